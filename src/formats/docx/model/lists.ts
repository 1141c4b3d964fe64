import type { XmlElement } from '../../../xml/element';
import { wordAttribute } from '../package/canonical';
import type { Package } from '../package/package';

/** A numbering definition as paragraphs refer to it. */
export interface List {
  instance: XmlElement;
  definition: XmlElement | undefined;
  /** The definition that has the levels, where its own only refers to a list style. Otherwise its own. */
  linked: XmlElement | undefined;
  /** Equal for lists that count and label alike, whichever program wrote them. */
  look: string;
}

type Defined = Pick<List, 'instance' | 'definition'>;

export function overrideOf({ instance }: Defined, level: string): XmlElement | undefined {
  return instance.elements('lvlOverride').find((each) => wordAttribute(each, 'ilvl') === level);
}

export function levelOf({ instance, definition }: Defined, level: string): XmlElement | undefined {
  return [...instance.descendants('lvl'), ...(definition?.elements('lvl') ?? [])].find(
    (each) => wordAttribute(each, 'ilvl') === level,
  );
}

/** How a level counts and what it shows. */
export function labelOf(list: Defined, level: string): string {
  const own = levelOf(list, level);
  const format = wordAttribute(own?.descendants('numFmt')[0]) ?? 'decimal';
  const text = wordAttribute(own?.element('lvlText')) ?? '';
  if (!own || (format === 'none' && !text)) return '';
  const override = overrideOf(list, level);
  const start = wordAttribute(override?.element('startOverride') ?? own.element('start')) ?? '0';
  return [format, text, format === 'bullet' ? '' : start].join();
}

export function listsIn(docx: Package): Map<string, List> {
  const root = docx.xml(docx.related(docx.main, 'numbering')[0]);
  const definitions = new Map(
    root?.elements('abstractNum').map((each) => [wordAttribute(each, 'abstractNumId'), each]),
  );
  const ofStyles = new Map(
    [...definitions.values()].reverse().map((each) => [wordAttribute(each.element('styleLink')), each]),
  );
  return new Map(
    root?.elements('num').map((instance) => {
      const list = { instance, definition: definitions.get(wordAttribute(instance.element('abstractNumId'))) };
      const look = Array.from({ length: 9 }, (_, level) => labelOf(list, String(level))).join(';');
      const style = wordAttribute(list.definition?.element('numStyleLink'));
      const linked = (style ? ofStyles.get(style) : undefined) ?? list.definition;
      return [wordAttribute(instance, 'numId') ?? '', { ...list, linked, look }];
    }),
  );
}

/** The main document and the other parts that hold its text. */
export function storiesOf(docx: Package): XmlElement[] {
  const names = ['header', 'footer', 'footnotes', 'endnotes', 'comments'].flatMap((kind) =>
    docx.related(docx.main, kind),
  );
  return [docx.main, ...names].flatMap((name) => docx.xml(name) ?? []);
}

export function listIdsIn(roots: (XmlElement | undefined)[]): Set<string | undefined> {
  return new Set(roots.flatMap((root) => root?.descendants('numId') ?? []).map((each) => wordAttribute(each)));
}
