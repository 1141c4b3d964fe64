import { XmlElement } from '../../xml/element';
import { hashOf } from '../hash';
import { blankEnding, trimBlankEnding } from './blank-ending';
import { canonical } from './canonical';
import { addCustomXml, type CustomXmlItem, customXmlItems, removeCustomXml } from './custom-xml';
import type { Package, Relationship } from './package';

/** A hash for each property, restriction and custom XML item: the things that inserting a file leaves behind. */
export type DetailHashes = Record<string, string>;

/** A part whose child elements are details. */
interface DetailPart {
  prefix: string;
  kind: RegExp;
  ofMainPart?: true;
  keyOf: (element: XmlElement) => string | undefined;
  arrange?: (children: XmlElement[]) => XmlElement[];
}

// Word refuses settings that are out of order. These come before documentProtection, and these after docVars.
const EARLY_SETTINGS =
  /^(view|zoom|remove.*|doNotDisplayPageBoundaries|displayBackgroundShape|print(PostScript|Fractional|Forms).*|embed.*|save(Subset|Forms).*|mirrorMargins|alignBorders.*|borders.*|gutterAtTop|hide.*Errors|activeWritingStyle|proofState|formsDesign|attachedTemplate|linkStyles|stylePane.*|documentType|mailMerge|revisionView|trackRevisions|doNotTrack.*)$/;
const LATE_SETTINGS =
  /^(rsids|mathPr|attachedSchema|themeFontLang|clrSchemeMapping|doNot(IncludeSubdocs|AutoCompress|EmbedSmart).*|forceUpgrade|captions|readModeInkLockDown|smartTagType|schemaLibrary|shapeDefaults|decimalSymbol|listSeparator)$/;

function settingRank({ name, ns }: XmlElement): number {
  if (LATE_SETTINGS.test(name) || ns.includes('microsoft.com')) return 5;
  return { writeProtection: 0, documentProtection: 2, docVars: 4 }[name] ?? (EARLY_SETTINGS.test(name) ? 1 : 3);
}

function renumberProperties(properties: XmlElement[]): XmlElement[] {
  return properties.map(
    ({ tag, attributes, scope, children }, index) =>
      new XmlElement(tag, { ...attributes, pid: String(index + 2) }, scope, children),
  );
}

const DETAIL_PARTS: DetailPart[] = [
  { prefix: 'core', kind: /^core-properties$/, keyOf: ({ name }) => name },
  { prefix: 'app', kind: /^extended-?properties$/i, keyOf: ({ name }) => name },
  {
    prefix: 'custom',
    kind: /^custom-?properties$/i,
    keyOf: ({ attributes }) => attributes.name,
    arrange: renumberProperties,
  },
  {
    prefix: 'settings',
    kind: /^settings$/,
    ofMainPart: true,
    keyOf: ({ name }) => (/^(documentProtection|writeProtection|docVars)$/.test(name) ? name : undefined),
    arrange: (settings) => settings.toSorted((a, b) => settingRank(a) - settingRank(b)),
  },
];

function linkTo(docx: Package, part: DetailPart): Relationship | undefined {
  return docx
    .relationships(part.ofMainPart ? docx.main : '')
    .find(({ kind, target }) => part.kind.test(kind) && docx.xml(target));
}

function detailsIn(docx: Package, part: DetailPart): Map<string, XmlElement> {
  const elements = docx.xml(linkTo(docx, part)?.target)?.elements() ?? [];
  return new Map(
    elements.filter(part.keyOf).map((element) => [`${part.prefix}:${String(part.keyOf(element))}`, element]),
  );
}

function itemsIn(docx: Package): Map<string, CustomXmlItem> {
  return new Map(
    customXmlItems(docx)
      .filter((item) => !item.isBinding)
      .map((item) => [`xml:${item.id}`, item]),
  );
}

export function detailHashes(docx: Package): DetailHashes {
  const elements = [
    ...DETAIL_PARTS.flatMap((part) => [...detailsIn(docx, part)]),
    ...[...itemsIn(docx)].map(([key, { name }]) => [key, docx.xml(name)] as const),
  ];
  const hashes = elements.map(
    ([key, element]) =>
      [key, hashOf(element ? canonical(element).replace(/ pid="\d+"/, '') : '').slice(0, 12)] as const,
  );
  return { ...Object.fromEntries(hashes), blankEnding: String(blankEnding(docx).length) };
}

/**
 * Gives `edited` the original's details, except those that the user changed since they were as in `inherited`.
 * In an export that is not `complete`, a missing detail was not removed by the user.
 */
export function restoreDetails(edited: Package, original: Package, inherited: DetailHashes, complete: boolean): void {
  const now = detailHashes(edited);
  const isUsers = (key: string): boolean => now[key] !== inherited[key] && (complete || key in now);
  const added = Math.min(Number(inherited.blankEnding ?? 0), Number(now.blankEnding)) - blankEnding(original).length;
  trimBlankEnding(edited, Math.min(added, 1));
  for (const part of DETAIL_PARTS) restorePart(edited, original, part, isUsers);
  for (const [key, item] of itemsIn(edited)) if (!isUsers(key)) removeCustomXml(edited, item);
  for (const [key, item] of itemsIn(original)) if (!isUsers(key)) addCustomXml(edited, item);
}

function restorePart(edited: Package, original: Package, part: DetailPart, isUsers: (key: string) => boolean): void {
  const [editedLink, originalLink] = [linkTo(edited, part), linkTo(original, part)];
  const root = edited.xml(editedLink?.target) ?? original.xml(originalLink?.target);
  if (!root) return;
  const restored = [...detailsIn(original, part)].filter(([key]) => !isUsers(key)).map(([, element]) => element);
  const leftBehind = new Set(
    [...detailsIn(edited, part)].filter(([key]) => !isUsers(key)).map(([, element]) => element),
  );
  const kept = editedLink ? root.elements().filter((element) => !leftBehind.has(element)) : [];
  const children = [...restored, ...kept];
  const xml = root.toXml(part.arrange?.(children) ?? children);
  if (editedLink) edited.set(editedLink.target, xml);
  else if (originalLink && children.length > 0) {
    edited.attach(
      part.ofMainPart ? edited.main : '',
      originalLink.type,
      originalLink.target,
      xml,
      original.contentType(originalLink.target),
    );
  }
}
