import type { XmlElement } from '../../../xml/element';
import { hashOf } from '../../hash';
import { NOISE } from '../noise';
import { blankEnding } from '../package/blank-ending';
import { canonical, wordAttribute } from '../package/canonical';
import { type CustomXmlItem, customXmlItems } from '../package/custom-xml';
import { entriesIn, ENTRY_PARTS, type EntryPart, linkTo, PROPERTY_PARTS, SETTINGS, STYLES } from '../package/entries';
import { listsIn } from '../model/lists';
import { linkHasher, looseParts } from '../package/loose-parts';
import type { Package } from '../package/package';
import { withChildren } from '../package/tree';

/** A hash for each property, setting, style and part: the things that inserting a file leaves behind. */
export type DetailHashes = Record<string, string>;

/** The details of version 1, which has no `version`. Their hashes are part of the fingerprint and must not change. */
export const FIRST_DETAILS = /^(core:|app:|custom:|xml:|settings:(documentProtection|writeProtection|docVars)$)/;
export const LABEL = /^(custom:MSIP_Label_|part::classificationlabels$)/;

function short(text: string): string {
  return hashOf(text).slice(0, 12);
}

export function itemsIn(docx: Package): Map<string, CustomXmlItem> {
  return new Map(
    customXmlItems(docx)
      .filter((item) => !item.isBinding)
      .map((item) => [`xml:${item.id}`, item]),
  );
}

function plain(element: XmlElement | undefined, follow?: (id: string) => string): string {
  return element ? canonical(element, follow).replace(/ pid="\d+"/, '') : '';
}

export function firstDetailHashes(docx: Package): DetailHashes {
  const elements = [
    ...[...PROPERTY_PARTS, SETTINGS]
      .flatMap((part) => [...entriesIn(docx, part)])
      .filter(([key]) => FIRST_DETAILS.test(key) && key !== 'custom:')
      .map(([key, entries]) => [key, entries.at(-1)] as const),
    ...[...itemsIn(docx)].map(([key, { name }]) => [key, docx.xml(name)] as const),
  ];
  const hashes = elements.map(([key, element]) => [key, short(plain(element))] as const);
  return { ...Object.fromEntries(hashes), blankEnding: String(blankEnding(docx).length) };
}

/** The ids of the sensitivity labels, in either of the places that Word keeps them. */
function labelsOf(docx: Package, keys: string[]): string {
  const listed = docx
    .related('', 'classificationlabels')
    .flatMap((name) => docx.xml(name)?.elements('label') ?? [])
    .filter(({ attributes }) => !/^(1|true)$/.test(attributes.removed ?? ''))
    .map(({ attributes }) => attributes.id?.replace(/[{}]/g, ''));
  const ids = [...listed, ...keys.map((key) => /^custom:MSIP_Label_([^_]+)/.exec(key)?.[1])];
  return [...new Set(ids.flatMap((id) => id?.toLowerCase() ?? []))].sort().join();
}

export function detailHashes(docx: Package): DetailHashes {
  const ofLink = linkHasher(docx);
  const lists = listsIn(docx);
  // Word renumbers lists when it saves.
  const ofStyle = (style: XmlElement): string =>
    plain(
      withChildren(
        style,
        style.elements().filter(({ name }) => !NOISE.has('styleElement', name)),
      ),
    ).replace(/<numId val="\d+"/, () => lists.get(wordAttribute(style.descendants('numId')[0]) ?? '')?.look ?? '');

  function ofEntries(part: EntryPart): [string, string][] {
    const links = docx.relationships(linkTo(docx, part)?.target ?? '');
    const follow = (id: string): string => links.flatMap((link) => (link.id === id ? ofLink(link) : [])).join();
    return [...entriesIn(docx, part)].map(([key, entries]) => [
      key,
      short(entries.map((entry) => (part === STYLES ? ofStyle(entry) : plain(entry, follow))).join()),
    ]);
  }

  const hashes: DetailHashes = {
    ...Object.fromEntries(ENTRY_PARTS.flatMap(ofEntries)),
    ...Object.fromEntries(
      [...looseParts(docx)].map(([key, { links }]) => [key, short(links.map(ofLink).sort().join())]),
    ),
    ...firstDetailHashes(docx),
  };
  return { ...hashes, labels: labelsOf(docx, Object.keys(hashes)), version: '2' };
}
