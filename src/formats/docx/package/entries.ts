import type { XmlElement } from '../../../xml/element';
import { wordAttribute } from './canonical';
import type { Package, Relationship } from './package';
import { inSettingsOrder } from './settings';
import { withValue } from './tree';

/** A part that is a list of entries, each of which is accounted for by itself. */
export interface EntryPart {
  prefix: string;
  kind: RegExp;
  ofMainPart?: true;
  keyOf: (entry: XmlElement) => string | undefined;
  arrange?: (entries: XmlElement[]) => XmlElement[];
}

/** Word translates the ids of styles, but not their names. */
export function styleName(style: XmlElement): string {
  return (wordAttribute(style.element('name')) ?? wordAttribute(style, 'styleId') ?? '').toLowerCase();
}

export const PROPERTY_PARTS: EntryPart[] = [
  { prefix: 'core', kind: /^core-properties$/, keyOf: ({ name }) => name },
  { prefix: 'app', kind: /^extended-?properties$/i, keyOf: ({ name }) => name },
  {
    prefix: 'custom',
    kind: /^custom-?properties$/i,
    keyOf: ({ attributes }) => attributes.name,
    arrange: (properties) => properties.map((property, index) => withValue(property, 'pid', String(index + 2))),
  },
];

export const SETTINGS: EntryPart = {
  prefix: 'settings',
  kind: /^settings$/,
  ofMainPart: true,
  keyOf: ({ name }) => name,
  arrange: inSettingsOrder,
};

export const FONTS: EntryPart = {
  prefix: 'font',
  kind: /^fontTable$/,
  ofMainPart: true,
  keyOf: (font) => wordAttribute(font, 'name') ?? font.name,
};

const styleRank = ({ name }: XmlElement): number => ({ docDefaults: 0, latentStyles: 1 })[name] ?? 2;

export const STYLES: EntryPart = {
  prefix: 'style',
  kind: /^styles$/,
  ofMainPart: true,
  keyOf: (entry) => (entry.name === 'style' ? styleName(entry) : `#${entry.name}`),
  arrange: (entries) => entries.toSorted((a, b) => styleRank(a) - styleRank(b)),
};

export const ENTRY_PARTS = [...PROPERTY_PARTS, SETTINGS, FONTS, STYLES];

export function sourceOf(docx: Package, part: EntryPart): string {
  return part.ofMainPart ? docx.main : '';
}

export function linkTo(docx: Package, part: EntryPart): Relationship | undefined {
  return docx.relationships(sourceOf(docx, part)).find(({ kind, target }) => part.kind.test(kind) && docx.xml(target));
}

/** Some entries occur several times. */
export function entriesIn(docx: Package, part: EntryPart): Map<string, XmlElement[]> {
  const entries = new Map<string, XmlElement[]>();
  for (const entry of docx.xml(linkTo(docx, part)?.target)?.elements() ?? []) {
    const key = `${part.prefix}:${part.keyOf(entry) ?? ''}`;
    entries.set(key, [...(entries.get(key) ?? []), entry]);
  }
  return entries;
}
