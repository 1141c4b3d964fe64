import { resolveName, XmlElement } from '../../../xml/element';
import { RELATIONSHIP_NAMESPACES, WORD_NAMESPACES } from './namespaces';

/** What Word rewrites at each save without the user doing anything. */
const NOISE_ELEMENTS = new Set([
  'proofErr',
  'lastRenderedPageBreak',
  'bookmarkEnd',
  'rsid',
  'rsids',
  'latentStyles',
  'zoom',
  'view',
  'proofState',
  'docId',
  'activeWritingStyle',
  'shapeDefaults',
  'hdrShapeDefaults',
  'nsid',
]);
const NOISE_ATTRIBUTE = /^(rsid.*|paraId|textId|anchorId|editId|durableId|Ignorable|gfxdata)$/;
const TEXT_ELEMENTS = new Set(['t', 'delText', 'instrText']);

export function isWord(element: XmlElement): boolean {
  return WORD_NAMESPACES.includes(element.ns);
}

export function wordAttribute(element: XmlElement | undefined, name = 'val'): string | undefined {
  return element?.attribute(name, WORD_NAMESPACES);
}

/** Whether a switch such as `<w:b/>` is on. */
export function isOn(element: XmlElement | undefined): boolean {
  return element !== undefined && !/^(0|false|off|none)$/.test(wordAttribute(element) ?? '');
}

function isNoise(element: XmlElement): boolean {
  if (element.name === 'bookmarkStart') return wordAttribute(element, 'name') === '_GoBack';
  return NOISE_ELEMENTS.has(element.name) && element.ns.includes('word');
}

/** A text that is equal for two elements that mean the same. `follow` tells what a relationship's id leads to. */
export function canonical(element: XmlElement, follow: (id: string) => string = String): string {
  const content = canonicalChildren(element, follow);
  const attributes = canonicalAttributes(element, follow);
  if (!content && !attributes && /^[rp]Pr$/.test(element.name)) return '';
  return `<${element.name}${attributes}>${content}</>`;
}

function canonicalAttributes(element: XmlElement, follow: (id: string) => string): string {
  const pairs: string[] = [];
  for (const [key, value] of Object.entries(element.attributes)) {
    const { ns, name } = resolveName(key, element.scope);
    if (key === 'xml:space' || NOISE_ATTRIBUTE.test(name)) continue;
    if (key !== name && RELATIONSHIP_NAMESPACES.includes(ns)) pairs.push(` ${name}=${follow(value)}`);
    // Word renumbers bookmarks and revisions.
    else if (name !== 'id' || !/^(bookmarkStart|ins|del|docPr)$/.test(element.name))
      pairs.push(` ${name}=${JSON.stringify(value)}`);
  }
  return pairs.sort().join('');
}

/** Word splits and joins runs freely, so their formatting is written only where it changes. */
function canonicalChildren(parent: XmlElement, follow: (id: string) => string): string {
  const children = parent.elements();
  if (children.length === 0) return isWord(parent) && parent.text().trim() === '' ? '' : escapeText(parent.text());
  let text = '';
  let formatting: string | undefined;
  for (const child of parent.children) {
    if (!(child instanceof XmlElement)) text += escapeText(child.toString().trim());
    else if (child.name === 'r' && isWord(child)) {
      const properties = child.element('rPr');
      const runFormatting = properties ? canonical(properties, follow) : '';
      const content = child
        .elements()
        .filter((piece) => piece !== properties && !isNoise(piece))
        .map((piece) => (TEXT_ELEMENTS.has(piece.name) ? escapeText(piece.text()) : canonical(piece, follow)))
        .join('');
      if (content) text += (runFormatting === formatting ? '' : `<r>${runFormatting}`) + content;
      if (content) formatting = runFormatting;
    } else if (!isNoise(child)) {
      text += canonical(child, follow);
      formatting = undefined;
    }
  }
  return text;
}

function escapeText(text: string): string {
  return text.replaceAll('<', '<<');
}
