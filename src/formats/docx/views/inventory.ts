import { XmlElement } from '../../../xml/element';
import { isOn, isWord, wordAttribute } from '../package/canonical';
import { Formatting } from '../model/formatting';
import { labelOf, type List } from '../model/lists';
import { RELATIONSHIP_NAMESPACES } from '../package/namespaces';
import type { Package } from '../package/package';

export type Feature =
  | 'text'
  | 'headersAndFooters'
  | 'notes'
  | 'comments'
  | 'trackedChanges'
  | 'pictures'
  | 'tables'
  | 'contentControls'
  | 'sections'
  | 'lists';

/** For each feature, a description of each occurrence. */
export type Inventory = Record<Feature, string[]>;

const REVISION = /^(ins|del|moveFrom|moveTo|cellIns|cellDel|\w+PrChange)$/;
const PICTURE = /^(drawing|pict|object)$/;

/** Word's elements, without the copies that are there for older readers. */
function wordElements(root: XmlElement | undefined, found: XmlElement[] = []): XmlElement[] {
  for (const child of root?.children ?? []) {
    if (!(child instanceof XmlElement) || child.name === 'Fallback') continue;
    if (isWord(child)) found.push(child);
    wordElements(child, found);
  }
  return found;
}

function textOf(root: XmlElement | undefined): string {
  return wordElements(root)
    .map((element) => (element.name === 't' ? element.text() : ''))
    .join('')
    .trim();
}

function headersAndFooters(docx: Package, sections: XmlElement[]): string[] {
  const targets = new Map(docx.relationships(docx.main).map(({ id, target }) => [id, target]));
  const showsEven = isOn(docx.xml(docx.related(docx.main, 'settings')[0])?.element('evenAndOddHeaders'));
  return sections.flatMap((section) =>
    section
      .elements()
      .filter(({ name }) => name.endsWith('erReference'))
      .flatMap((reference) => {
        const type = wordAttribute(reference, 'type');
        const shown = type === 'even' ? showsEven : type !== 'first' || isOn(section.element('titlePg'));
        const part = docx.xml(targets.get(reference.attribute('id', RELATIONSHIP_NAMESPACES) ?? ''));
        const marks =
          wordElements(part).filter(({ name }) => PICTURE.test(name) || name === 'fldSimple' || name === 'instrText')
            .length > 0;
        return textOf(part) || marks ? [[reference.name, type, shown, marks, textOf(part)].join()] : [];
      }),
  );
}

/** For each numbered paragraph, its kind of label, and whether it starts a list. */
function listItems(docx: Package, paragraphs: XmlElement[]): string[] {
  const formatting = new Formatting(docx);
  const started = new Set<List>();
  return paragraphs.flatMap((paragraph) => {
    const item = formatting.listItem(paragraph.element('pPr'));
    if (!item || !textOf(paragraph)) return [];
    const label = labelOf(item.list, item.level);
    if (label.startsWith('bullet')) return ['bullet'];
    return [label + String(started.size < started.add(item.list).size)];
  });
}

/** Finds a feature when it is asked for. */
export function featureFinder(docx: Package): Record<Feature, () => string[]> {
  const partsOf = (...kinds: string[]): (XmlElement | undefined)[] =>
    kinds.flatMap((kind) => docx.related(docx.main, kind)).map((name) => docx.xml(name));
  const body = wordElements(docx.xml(docx.main));
  const asides = partsOf('header', 'footer', 'footnotes', 'endnotes', 'comments').flatMap((part) => wordElements(part));
  const inBody = (wanted: string): XmlElement[] => body.filter(({ name }) => name === wanted);
  const anywhere = (pattern: RegExp): XmlElement[] =>
    [body, asides].flatMap((elements) => elements.filter(({ name }) => pattern.test(name)));
  const entries = (...kinds: string[]): string[] =>
    partsOf(...kinds)
      .flatMap((part) => part?.elements() ?? [])
      .filter((entry) => (wordAttribute(entry, 'type') ?? 'normal') === 'normal')
      .map(textOf);
  const formulas = (): XmlElement[] => docx.xml(docx.main)?.descendants('oMath') ?? [];
  return {
    text: () => [...inBody('p').map(textOf), ...formulas().map((formula) => formula.text())].filter(Boolean),
    headersAndFooters: () => headersAndFooters(docx, inBody('sectPr')),
    notes: () => entries('footnotes', 'endnotes'),
    comments: () => entries('comments'),
    trackedChanges: () => anywhere(REVISION).map(({ name }) => name),
    pictures: () => anywhere(PICTURE).map(() => 'picture'),
    tables: () => anywhere(/^tbl$/).map((table) => String(table.elements('tr').length)),
    contentControls: () => anywhere(/^sdt$/).map(() => 'control'),
    sections: () => inBody('sectPr').map((section) => wordAttribute(section.element('pgSz'), 'orient') ?? 'portrait'),
    lists: () => listItems(docx, inBody('p')),
  };
}

export function takeInventory(docx: Package): Inventory {
  return Object.fromEntries(
    Object.entries(featureFinder(docx)).map(([feature, find]) => [feature, find()]),
  ) as Inventory;
}

/** The features that `copy` lacks. For those that a former document can leave behind, anything extra counts too. */
export function differences(original: Inventory, copy: Inventory): Feature[] {
  return (Object.keys(original) as Feature[]).filter((feature) => {
    const balance = new Map<string, number>();
    for (const entry of original[feature]) balance.set(entry, (balance.get(entry) ?? 0) - 1);
    for (const entry of copy[feature]) balance.set(entry, (balance.get(entry) ?? 0) + 1);
    const exact = feature === 'text' || feature === 'headersAndFooters' || feature === 'trackedChanges';
    return [...balance.values()].some((count) => count < 0 || (exact && count > 0));
  });
}

export function isBlank({ sections, ...content }: Inventory): boolean {
  return sections.length <= 1 && Object.values(content).every((entries) => entries.length === 0);
}
