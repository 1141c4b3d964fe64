// The worst that is documented of Word's insertFileFromBase64, without the product's code.
import { posix } from 'node:path';
import { appendXml, Parts, partsWith } from './docx';

const MAIN = 'word/document.xml';
const SETTINGS = 'word/settings.xml';
/** The parts that come along although the text doesn't point at them. */
const MERGED = /^(footnotes|endnotes|comments\w*|people|numbering|styles|fontTable)$/;
const STYLE = /<w:style [^>]*?(?:\/>|>.*?<\/w:style>)/gs;
const STYLE_USE = /(<w:(?:[pr]Style|tblStyle|basedOn|link|next|numStyleLink|styleLink) w:val=")([^"]*)/g;
const PROPERTY = /<(?:\w+:)?property .*?<\/(?:\w+:)?property>/gs;

const attribute = (xml, name) => new RegExp(`\\s${name}="([^"]*)"`).exec(xml)?.[1];
const relsOf = (name) => name.replace(/[^/]*$/, (file) => `_rels/${file}.rels`);

/** The relationships of a part, or with '' of the package. */
export function linksOf(parts: Parts, source) {
  return (parts.text(relsOf(source)).match(/<Relationship [^>]*>/g) ?? []).map((xml) => {
    const [type, to] = [attribute(xml, 'Type'), attribute(xml, 'Target')];
    const target = xml.includes('"External"') ? undefined : posix.resolve('/', posix.dirname(source), to).slice(1);
    return { xml, id: attribute(xml, 'Id'), type, kind: type.split('/').pop(), target };
  });
}

export const partOfKind = (parts, kind, source = MAIN) =>
  linksOf(parts, source).find((link) => link.kind === kind)?.target;

export function contentTypeOf(parts: Parts, name) {
  const entries = parts.text('[Content_Types].xml').match(/<(Override|Default) [^>]*>/g) ?? [];
  const entry =
    entries.find((xml) => attribute(xml, 'PartName') === `/${name}`) ??
    entries.find((xml) => attribute(xml, 'Extension')?.toLowerCase() === name.split('.').pop().toLowerCase());
  return entry ? attribute(entry, 'ContentType') : 'application/xml';
}

/** Drops the relationships that `matches` picks, and every part that nothing leads to any more. */
export function dropLinks(parts: Parts, matches) {
  for (const source of ['', MAIN])
    for (const link of linksOf(parts, source)) if (matches(link, source)) parts.edit(relsOf(source), link.xml, '');
  const reached = new Set(['']);
  for (const name of reached) for (const { target } of linksOf(parts, name)) if (target) reached.add(target);
  const kept = new Set(['[Content_Types].xml', ...reached, ...[...reached].map(relsOf)]);
  for (const name of parts.names()) if (!kept.has(name)) delete parts.files[name];
  return parts.edit('[Content_Types].xml', /<Override [^>]*>/g, (xml) =>
    kept.has(attribute(xml, 'PartName').slice(1)) ? xml : '',
  );
}

/** Copies a linked part with all that it leads to, under a name that is free. */
function copyLink(from: Parts, to: Parts, source, { type, target, id, xml }, keepsId = false) {
  if (!target) return keepsId && to.edit(relsOf(source), '</Relationships>', (end) => xml + end);
  if (!from.files[target]) return;
  let name = target;
  for (let number = 1; to.files[name]; number++) name = target.replace(/\d*(\.\w+)$/, `${number}$1`);
  to.add(source, type, name, from.files[target], contentTypeOf(from, target), keepsId ? id : undefined);
  if (from.files[relsOf(target)]) to.set(relsOf(name), from.text(relsOf(target)).replace(/<Relationship [^>]*>/g, ''));
  for (const link of linksOf(from, target)) copyLink(from, to, name, link, true);
}

function asTransitional(parts: Parts) {
  if (!parts.text('_rels/.rels').includes('purl.oclc.org')) return parts;
  for (const name of parts.names(/\.(xml|rels)$/))
    parts
      .edit(name, /http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\//g, 'http://schemas.openxmlformats.org/$1/2006/')
      .edit(name, /(2006\/(?:relationships\/)?(?:extended|custom))Properties/g, '$1-properties')
      .edit(name, /( w:\w+=")(-?[\d.]+)pt"/g, (_, start, points) => `${start}${Math.round(points * 20)}"`)
      .edit(name, ' w:conformance="strict"', '');
  return parts;
}

/** Only styles in use arrive, and one that the open document has by name keeps its look and its id. */
function mergeStyles(merged: Parts, open: Parts, options) {
  const [name, openXml] = [partOfKind(merged, 'styles'), open.text(partOfKind(open, 'styles'))];
  if (!name) return;
  const idOf = (style) => attribute(style, 'w:styleId');
  const nameOf = (style) => (/<w:name w:val="([^"]*)/.exec(style)?.[1] ?? idOf(style))?.toLowerCase();
  const xml = merged.text(name);
  const [theirs, ours] = [xml, openXml].map((styles) => styles.match(STYLE) ?? []);
  const stories = merged.names(/^word\/[^/]*\.xml$/).filter((story) => story !== name);
  const usedIn = (text) => [...text.matchAll(STYLE_USE)].map((match) => match[2]);
  const used = new Set(stories.flatMap((story) => usedIn(merged.text(story))));
  for (const style of theirs) if (attribute(style, 'w:default') === '1') used.add(idOf(style));
  for (const id of used) usedIn(theirs.find((style) => idOf(style) === id) ?? '').forEach((base) => used.add(base));

  const openIds = new Map(ours.map((style) => [nameOf(style), idOf(style)]));
  const newIds = new Map(theirs.map((style) => [idOf(style), openIds.get(nameOf(style))]));
  const renamed = (text) => text.replace(STYLE_USE, (_, start, id) => start + (newIds.get(id) ?? id));
  const arriving = theirs.filter(
    (style) =>
      options.importStyles &&
      used.has(idOf(style)) &&
      !openIds.has(nameOf(style)) &&
      !ours.some((own) => idOf(own) === idOf(style)),
  );
  if ([...newIds].some(([id, newId]) => newId && newId !== id))
    for (const story of stories) merged.set(story, renamed(merged.text(story)));

  const piece = (text, tag) => new RegExp(`<w:${tag}>.*?</w:${tag}>`, 's').exec(text)?.[0] ?? '';
  const defaults =
    piece(openXml || xml, 'rPrDefault') + piece(options.importParagraphSpacing ? xml : openXml, 'pPrDefault');
  const root = (text) => /<w:styles\b[^>]*?(?=\/?>)/.exec(text)?.[0] ?? '';
  const namespaces = (root(openXml).match(/ xmlns:\w+="[^"]*"/g) ?? []).filter(
    (declaration) => !root(xml).includes(`${declaration.split('=')[0]}=`),
  );
  const inner = `${defaults && `<w:docDefaults>${defaults}</w:docDefaults>`}${ours.join('')}${renamed(arriving.join(''))}`;
  merged.set(name, `${root(xml)}${namespaces.join('')}>${inner}</w:styles>`);
}

/** A sensitivity label is kept in custom properties, and never arrives. */
function mergeCustomProperties(merged: Parts, source: Parts) {
  const link = linksOf(source, '').find(({ kind }) => kind === 'custom-properties');
  if (!link) return;
  const own = merged.text(partOfKind(merged, link.kind, '')).match(PROPERTY) ?? [];
  const arriving = (source.text(link.target).match(PROPERTY) ?? []).filter((xml) => {
    const name = attribute(xml, 'name');
    return !name.startsWith('MSIP_Label_') && !own.some((other) => attribute(other, 'name') === name);
  });
  if (arriving.length === 0) return;
  if (own.length === 0)
    copyLink(
      source,
      dropLinks(merged, ({ kind }) => kind === link.kind),
      '',
      link,
    );
  const all = [...own, ...arriving].map((xml, index) => xml.replace(/pid="\d+"/, `pid="${index + 2}"`));
  merged.edit(partOfKind(merged, link.kind, ''), new RegExp(`${PROPERTY.source}(?:\\s*${PROPERTY.source})*`, 's'), () =>
    all.join(''),
  );
}

// The settings that the schema puts after each switch, as far as files have them.
const AFTER = {
  trackRevisions: 'doNotTrack|documentProtection|defaultTabStop|autoHyphenation|hyphenationZone|evenAndOddHeaders|',
  evenAndOddHeaders: '',
};
export const hasSetting = (parts: Parts, name) =>
  new RegExp(`<w:${name}\\b(?! w:val="(0|false|off)")`).test(parts.text(SETTINGS));

export function switchSetting(parts: Parts, name: keyof typeof AFTER, on) {
  parts.edit(SETTINGS, new RegExp(`<w:${name}\\b[^>]*>`), '');
  const next = new RegExp(
    `<w:(${AFTER[name]}drawingGrid|characterSpacingControl|footnotePr|compat|rsids)|</w:settings>`,
  );
  if (on) parts.edit(SETTINGS, next, `<w:${name}/>$&`);
}

/** The open document after `bytes` replaced its content. An option that isn't given is off. */
export function mergeInto(open: Parts, bytes: Uint8Array, options) {
  const source = asTransitional(new Parts(bytes));
  const merged = Object.assign(new Parts(), { files: { ...source.files } });
  const text = source.text(MAIN);
  const takesTheme = options.importTheme && partOfKind(source, 'theme');
  const arrives = ({ kind, id }, from) =>
    from === ''
      ? kind === 'officeDocument'
      : kind === 'theme'
        ? takesTheme
        : kind !== 'settings' && (MERGED.test(kind) || text.includes(`"${id}"`));
  dropLinks(merged, (link, from) => !arrives(link, from));
  if (!options.importPageColor) merged.edit(MAIN, /<w:background [^>]*?(\/>|>.*?<\/w:background>)/s, '');
  mergeStyles(merged, open, options);

  const openText = open.text(MAIN);
  for (const link of linksOf(open, ''))
    if (!/officeDocument|webextension/.test(link.kind)) copyLink(open, merged, '', link);
  for (const link of linksOf(open, MAIN)) {
    const stays = /^(styles|theme|fontTable)$/.test(link.kind)
      ? !partOfKind(merged, link.kind)
      : link.kind === 'settings' || (!MERGED.test(link.kind) && !openText.includes(`"${link.id}"`));
    if (stays) copyLink(open, merged, MAIN, link);
  }
  if (!merged.files[SETTINGS]) copyLink(partsWith(''), merged, MAIN, linksOf(partsWith(''), MAIN)[0]);

  if (options.importCustomProperties) mergeCustomProperties(merged, source);
  if (options.importCustomXmlParts) {
    const items = (parts) => linksOf(parts, MAIN).filter(({ kind }) => kind === 'customXml');
    const idOf = (parts, { target }) =>
      attribute(parts.text(partOfKind(parts, 'customXmlProps', target)), '\\w+:itemID') ?? parts.text(target);
    const present = items(merged).map((link) => idOf(merged, link));
    for (const link of items(source)) if (!present.includes(idOf(source, link))) copyLink(source, merged, MAIN, link);
  }
  switchSetting(merged, 'trackRevisions', options.importChangeTrackingMode && hasSetting(source, 'trackRevisions'));
  if (options.importDifferentOddEvenPages)
    switchSetting(merged, 'evenAndOddHeaders', hasSetting(source, 'evenAndOddHeaders'));
  return appendXml(withLastStyleOf(merged, openText), '<w:p/>');
}

/** The last paragraph takes the properties of the open document's last one. */
function withLastStyleOf(merged: Parts, openText) {
  const properties = /^<w:p(?: [^>]*)?>(<w:pPr>.*?<\/w:pPr>)?/s;
  const lastIn = (text) => [...text.matchAll(/<w:p[ />]/g)].at(-1)?.index ?? 0;
  const text = merged.text(MAIN);
  const [last, inherited = ''] = [text.slice(lastIn(text)), properties.exec(openText.slice(lastIn(openText)))?.[1]];
  if (
    /<\/w:(tc|txbxContent|sdtContent)>|<w:sectPr.*<\/w:pPr>/s.test(last) ||
    /^<w:p( [^>]*)?\/>/.test(last) ||
    /sectPr|numPr|pStyle/.test(inherited)
  )
    return merged;
  return merged.set(
    MAIN,
    text.slice(0, lastIn(text)) +
      last.replace(properties, (start, own = '') => start.slice(0, start.length - own.length) + inherited),
  );
}

/** As LibreOffice does: the open document's paper and margins stay, and so does its header, beside the file's. */
export function keepPage(merged: Parts, open: Parts) {
  for (const pattern of [/<w:pgSz [^>]*>/, /<w:pgMar [^>]*>/])
    merged.edit(MAIN, pattern, pattern.exec(open.text(MAIN))?.[0] ?? '');
  const header = /<w:p>.*<\/w:p>/s.exec(open.text(partOfKind(open, 'header')))?.[0] ?? '';
  merged.edit(partOfKind(merged, 'header'), '</w:hdr>', `${header}$&`);
}
