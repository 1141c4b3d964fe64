import type { XmlElement } from '../../../../xml/element';
import { type Detail, type DetailKind, EMPHASES, type Emphasis } from '../../../review/outline';
import type { Run } from '../../model/nodes';
import { wordAttribute } from '../../package/canonical';
import { type ContentKeys, misplacement } from './content-keys';

const TRACKED = /^(ins|del|move(From|To)\w*|cell(Ins|Del|Merge)|\w+Change)$/;

/** The visible change that each property comes with. Word sets the language by the keyboard, as one types. */
const SHOWN_AS = new Map<string, Detail['shownAs']>(
  (
    [
      ['bold', 'b bCs'],
      ['italic', 'i iCs'],
      ['underlined', 'u'],
      ['struck', 'strike dstrike'],
      ['hidden', 'vanish specVanish webHidden'],
      ['shape', 'pStyle numPr tblStyle tblW tblLook tblGrid tcW'],
      ['any', 'lang'],
    ] as const
  ).flatMap(([shown, names]) => names.split(' ').map((name) => [name, shown] as const)),
);

function shownAs(property: XmlElement, key: string): Detail['shownAs'] {
  if (property.name === 'vertAlign') return wordAttribute(property) === 'subscript' ? 'lowered' : 'raised';
  if (property.name !== 'rStyle') return SHOWN_AS.get(property.name);
  if (key.includes('"style hyperlink"')) return 'link';
  return /"style (footnote|endnote|annotation) reference"/.test(key) ? 'any' : undefined;
}

export function isTracked({ name }: XmlElement): boolean {
  return TRACKED.test(name);
}

export function propertyDetail(keys: ContentKeys, part: string, property: XmlElement, kind: DetailKind): Detail[] {
  const key = keys.of(property, part);
  const isWidth = /^(tblW|tblGrid|tcW)$/.test(property.name) && !property.element('tblGridChange');
  return key
    ? [{ kind: isTracked(property) ? 'trackedChange' : kind, key, shownAs: shownAs(property, key), isWidth }]
    : [];
}

/** One for each of the direct properties of a run, paragraph, cell, row or table, and one for any attributes. */
export function formattingDetails(
  keys: ContentKeys,
  part: string,
  { element, direct }: { element?: XmlElement; direct: XmlElement | undefined },
  kind: DetailKind,
): Detail[] {
  const details: Detail[] = [];
  for (const holder of [element, direct]) {
    const key = holder && keys.ofAttributes(holder, part);
    if (key) details.push({ kind, key: holder.name + key });
  }
  const place = element && direct && misplacement(element, direct);
  if (place) details.push({ kind, key: place });
  for (const property of direct?.elements() ?? []) {
    if (direct?.name === 'pPr' && property.name === 'sectPr') continue;
    if (direct?.name !== 'pPr' || property.name !== 'rPr') details.push(...propertyDetail(keys, part, property, kind));
    else
      for (const detail of formattingDetails(keys, part, { direct: property }, 'formatting'))
        details.push({ ...detail, key: `¶${detail.key}` });
  }
  return details;
}

export function emphasisOf(run: Run, isUnreadable: boolean): Emphasis[] {
  const { vertAlign, position, u } = run.properties;
  const has: Record<Emphasis, boolean> = {
    hidden: isUnreadable || run.isOn('vanish') || run.isOn('specVanish'),
    struck: run.isOn('strike') || run.isOn('dstrike'),
    raised: vertAlign === 'superscript' || Number(position) > 0,
    lowered: vertAlign === 'subscript' || Number(position) < 0,
    bold: run.isOn('b'),
    italic: run.isOn('i'),
    underlined: u !== undefined && u !== 'none',
  };
  return EMPHASES.filter((name) => has[name]);
}
