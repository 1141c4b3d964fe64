// Reads a page with parse5 alone, and finds each character and placeholder of a document in it.
import { parse, serializeOuter } from 'parse5';
import { isPlaceholder } from './document';

const CODE = /<%--[^]*?--%>|<%[^]*?%>|<\?(?!xml)[^]*?\?>|[$#]\{[^{}]*\}|\{\{[^{}]*\}\}|\{[A-Z][A-Z_]+\}/g;
const BLOCK =
  /^(html|body|p|div|h[1-6]|ul|ol|li|dl|dt|dd|pre|blockquote|table|caption|thead|tbody|tfoot|tr|td|th|center|form|fieldset|address|header|footer|nav|main|aside|section|article|figure|figcaption|hr)$/;
const OWN = /^(id|name|value|start|headers|colspan|rowspan|href)$/;
const isOwn = (node, name) => OWN.test(name) || (name === 'title' && isBlock(node));

export const isBlock = ({ nodeName }) => BLOCK.test(nodeName);
export const attributeOf = (node, name) => node?.attrs?.find((one) => one.name === name)?.value;
export const nearest = ({ around }, pattern) => around.findLast(({ nodeName }) => pattern.test(nodeName));
/** A tag with the attributes that its kin may share. */
export const tagOf = (node) =>
  node &&
  (node.tag ??= `<${[
    node.nodeName,
    ...node.attrs
      .filter(({ name }) => !isOwn(node, name))
      .map(({ name, value }) => `${name}="${value}"`)
      .sort(),
  ].join(' ')}>`);

/** Server-side code becomes a comment, which stays where it stands, or within markup a plain word. */
function masked(html) {
  return html
    .replace(CODE, (code) => `\ue000${Buffer.from(code).toString('hex')}\ue001`)
    .replace(
      /<(script|style|title|textarea)\b[^]*?<\/\1>|<!--[^]*?-->|<[a-z](?:"[^"]*"|[^<>])*>|\ue000\w*\ue001/gi,
      (found) =>
        found[0] === '\ue000' ? `<!--${found}-->` : found.replace(/^<(\w+:[\w.-]+)([^]*)\/>$/, '<$1$2></$1>'),
    );
}
const unmasked = (text) => text.replace(/\ue000(\w*)\ue001/g, (_, hex) => Buffer.from(hex, 'hex').toString());
const codeOf = ({ data }) => (/^\ue000\w*\ue001$/.test(data ?? '') ? unmasked(data) : undefined);
const squeezed = (text) => text.replace(/\s+/g, '');

function standsFor({ text }, node) {
  const label = text.replace(/^⟦| ?#\w+⟧?$/g, '');
  if (label.startsWith('🖼')) return node.nodeName === 'img';
  if (node.attrs) return label.toLowerCase().startsWith(`<${node.nodeName.toLowerCase()}>`);
  return squeezed(codeOf(node) ?? '').startsWith(squeezed(label).replace(/….*/, ''));
}

export const markupOf = (node) =>
  node.nodeName === 'img'
    ? node.attrs
        .filter(({ name }) => !/^(alt|id|name)$/.test(name))
        .map(({ value }) => value)
        .join()
    : squeezed(serializeOuter(node));

/**
 * Gives a spot for each of the items, in their order: the elements around it, its line, and the gap before it.
 * `difference` says where the page's text departs from theirs.
 */
export function readPage(html, items) {
  const source = masked(html);
  const page = { source, spots: [], elements: [], unseen: [], difference: undefined };
  let [line, gap] = [0, ''];

  function put(around, node?) {
    page.spots.push({ around, line, gap, index: page.spots.length, node });
    gap = '';
  }
  // A damaged placeholder may count as kept or as deleted.
  function skipDamaged() {
    while (items[page.spots.length]?.isDamaged) page.spots.push(undefined);
  }
  function readText(text, around) {
    const isPre = nearest({ around }, /^pre$/);
    let offset = 0;
    for (const character of text) {
      if (page.difference) return;
      if (character.trim() === '') gap = isPre && character === '\n' ? '\n' : gap || ' ';
      else {
        skipDamaged();
        if (items[page.spots.length]?.text === character) put(around);
        else page.difference = `the page has "${text.slice(offset, offset + 30)}"`;
      }
      offset += character.length;
    }
  }
  function readObject(node, around) {
    for (let at = page.spots.length; items[at] && isPlaceholder(items[at]); at++) {
      const known = items[at].origin ?? items[at].like;
      if (standsFor(items[at], node) && !(items[at].isDamaged && markupOf(known.node) !== markupOf(node))) {
        while (page.spots.length < at) page.spots.push(undefined);
        put(around, node);
        return true;
      }
      if (!items[at].isDamaged) break;
    }
    return false;
  }
  function visit(node, around, isShown) {
    if (node.nodeName === '#text') return isShown && readText(node.value, around);
    if (node.attrs) page.elements.push(node);
    // Word has no place for code between a table's rows.
    const isBetweenRows = node.data !== undefined && /^(table|tbody|thead|tr)$/.test(node.parentNode.nodeName);
    if (isShown && !isBetweenRows && !page.difference && readObject(node, around)) return undefined;
    if (node.data !== undefined) return page.unseen.push(unmasked(node.data));
    if (/^(script|style)$/.test(node.nodeName)) page.unseen.push(unmasked(markupOf(node)));
    if (node.nodeName === 'br') gap = '\n';
    if (node.nodeName === 'img' && isShown) page.difference ??= 'the page has a picture';
    if (isBlock(node)) line++;
    const inside = node.attrs ? [...around, node] : around;
    for (const child of node.childNodes ?? [])
      visit(child, inside, isShown && !/^(head|title|script|style)$/.test(node.nodeName));
    if (isBlock(node)) line++;
    return undefined;
  }

  visit(parse(source), [], true);
  if (!page.difference) skipDamaged();
  if (page.spots.length < items.length) page.difference ??= 'the page ends';
  for (const spot of page.spots) for (const node of spot?.around ?? []) (node.spots ??= []).push(spot);
  return page;
}
