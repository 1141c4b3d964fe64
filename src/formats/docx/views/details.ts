import type { XmlElement } from '../../../xml/element';
import { hashOf } from '../../hash';
import { NOISE } from '../noise';
import { blankEnding } from '../package/blank-ending';
import { canonical, wordAttribute } from '../package/canonical';
import { customXmlItems, itemsIn } from '../package/custom-xml';
import { entriesIn, ENTRY_PARTS, type EntryPart, linkTo, PROPERTY_PARTS, SETTINGS, STYLES } from '../package/entries';
import { listsIn } from '../model/lists';
import { linkHasher, looseParts } from '../package/loose-parts';
import type { Package } from '../package/package';
import { containersIn } from '../package/containers';
import { isHeaderReference, PAGE_SETUP, sectionsOf } from '../package/sections';
import { withChildren } from '../package/tree';

/** A hash for each property, setting, style and part: the things that inserting a file leaves behind. */
export type DetailHashes = Record<string, string>;

/** The details of version 1, which has no `version`. Their hashes are part of the fingerprint and must not change. */
export const FIRST_DETAILS = /^(core:|app:|custom:|xml:|settings:(documentProtection|writeProtection|docVars)$)/;
export const LABEL = /^(custom:MSIP_Label_|part::classificationlabels$)/;

function short(text: string): string {
  return hashOf(text).slice(0, 12);
}

function plain(element: XmlElement | undefined, follow?: (id: string) => string): string {
  return element ? canonical(element, follow).replace(/ pid="\d+"/, '') : '';
}

/** `asReleased` knows the bibliography by its id, as earlier releases did. */
export function firstDetailHashes(docx: Package, asReleased = false): DetailHashes {
  const byId = customXmlItems(docx).flatMap((item) => (item.isBinding ? [] : [[`xml:${item.id}`, item] as const]));
  const elements = [
    ...[...PROPERTY_PARTS, SETTINGS]
      .flatMap((part) => [...entriesIn(docx, part)])
      .filter(([key]) => FIRST_DETAILS.test(key) && key !== 'custom:')
      .map(([key, entries]) => [key, entries.at(-1)] as const),
    ...[...(asReleased ? new Map(byId) : itemsIn(docx))].map(([key, { name }]) => [key, docx.xml(name)] as const),
  ];
  const hashes = elements.map(([key, element]) => [key, short(plain(element))] as const);
  return { ...Object.fromEntries(hashes), blankEnding: String(blankEnding(docx, true).length) };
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

/** The details that version 3 added. */
export const THIRD_DETAILS = /^(entry:|page:|headers$|xml:bibliography)/;

function pageHashes(docx: Package, ofLink: ReturnType<typeof linkHasher>): [string, string][] {
  const sections = sectionsOf(docx);
  const links = docx.relationships(docx.main);
  const follow = (id: string): string => links.flatMap((link) => (link.id === id ? ofLink(link) : [])).join();
  const references = sections.flatMap((section) => section.elements().filter(isHeaderReference));
  return [
    ['headers', short(references.map((reference) => plain(reference, follow)).join())],
    ['page:blankEnding', String(blankEnding(docx).length)],
    ['page:sections', String(sections.length)],
    ...sections.flatMap((section, index) =>
      section
        .elements()
        .filter(({ name }) => PAGE_SETUP.includes(name))
        .map((setting): [string, string] => [`page:${index}/${setting.name}`, short(plain(setting))]),
    ),
  ];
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
    ...Object.fromEntries(
      [...containersIn(docx).values()].flatMap(({ entries }) =>
        [...entries].map(([key, entry]) => [key, short(plain(entry))]),
      ),
    ),
    ...Object.fromEntries(pageHashes(docx, ofLink)),
    ...firstDetailHashes(docx),
  };
  return { ...hashes, labels: labelsOf(docx, Object.keys(hashes)), version: '3' };
}
