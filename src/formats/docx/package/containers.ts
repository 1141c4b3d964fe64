import type { XmlElement } from '../../../xml/element';
import { wordAttribute } from './canonical';
import { itemsIn } from './custom-xml';
import type { Package } from './package';

export const GLOSSARY = 'part:main:glossaryDocument';

/** A detail that is itself a list of entries: the variables, the building blocks, or the fields or sources in custom XML. */
export interface Container {
  part: string;
  element: XmlElement;
  /** By their keys among the details. */
  entries: Map<string, XmlElement>;
}

function nameOf(entry: XmlElement): string {
  const ofBlock = wordAttribute(entry.element('docPartPr')?.element('name'));
  return wordAttribute(entry, 'name') ?? ofBlock ?? entry.element('Tag')?.text() ?? entry.name;
}

export function containersIn(docx: Package): Map<string, Container> {
  const containers = new Map<string, Container>();
  function add(key: string, part: string | undefined, name: string, mayBeRoot = false): void {
    const root = docx.xml(part);
    const element = root?.element(name) ?? (mayBeRoot ? root : undefined);
    if (part === undefined || !element) return;
    const counts = new Map<string, number>();
    const entries = element.elements().map((entry) => {
      const count = counts.get(nameOf(entry)) ?? 0;
      counts.set(nameOf(entry), count + 1);
      return [`entry:${key}/${nameOf(entry)}/${count}`, entry] as const;
    });
    containers.set(key, { part, element, entries: new Map(entries) });
  }
  add('settings:docVars', docx.related(docx.main, 'settings')[0], 'docVars');
  add(GLOSSARY, docx.related(docx.main, 'glossaryDocument')[0], 'docParts');
  // SharePoint keeps its columns one level down.
  for (const [key, { name }] of itemsIn(docx)) add(key, name, 'documentManagement', true);
  return containers;
}
