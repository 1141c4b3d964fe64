import { resolveName, XmlElement } from '../../../xml/element';
import { type Noise, UNHASHED_NOISE } from '../noise';
import { RELATIONSHIP_NAMESPACES, WORD_NAMESPACES } from './namespaces';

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

/** A text that is equal for two elements that mean the same. `follow` tells what a relationship's id leads to. */
export function canonical(
  element: XmlElement,
  follow: (id: string) => string = String,
  noise = UNHASHED_NOISE,
): string {
  const content = canonicalChildren(element, follow, noise);
  const attributes = canonicalAttributes(element, follow, noise);
  if (!content && !attributes && /^[rp]Pr$/.test(element.name)) return '';
  return `<${element.name}${attributes}>${content}</>`;
}

function canonicalAttributes(element: XmlElement, follow: (id: string) => string, noise: Noise): string {
  const pairs: string[] = [];
  for (const [key, value] of Object.entries(element.attributes)) {
    const { ns, name } = resolveName(key, element.scope);
    if (key === 'xml:space' || noise.has('attribute', name)) continue;
    if (key !== name && RELATIONSHIP_NAMESPACES.includes(ns)) pairs.push(` ${name}=${follow(value)}`);
    else if (name !== 'id' || !noise.hasAttribute(element, name)) pairs.push(` ${name}=${JSON.stringify(value)}`);
  }
  return pairs.sort().join('');
}

/** Word splits and joins runs freely, so their formatting is written only where it changes. */
function canonicalChildren(parent: XmlElement, follow: (id: string) => string, noise: Noise): string {
  const children = parent.elements();
  if (children.length === 0) return isWord(parent) && parent.text().trim() === '' ? '' : escapeText(parent.text());
  let text = '';
  let formatting: string | undefined;
  for (const child of parent.children) {
    if (!(child instanceof XmlElement)) text += escapeText(child.toString().trim());
    else if (child.name === 'r' && isWord(child)) {
      const properties = child.element('rPr');
      const runFormatting = properties ? canonical(properties, follow, noise) : '';
      const content = child
        .elements()
        .filter((piece) => piece !== properties && !noise.hasElement(piece))
        .map((piece) => (TEXT_ELEMENTS.has(piece.name) ? escapeText(piece.text()) : canonical(piece, follow, noise)))
        .join('');
      if (content) text += (runFormatting === formatting ? '' : `<r>${runFormatting}`) + content;
      if (content) formatting = runFormatting;
    } else if (!noise.hasElement(child)) {
      text += canonical(child, follow, noise);
      formatting = undefined;
    }
  }
  return text;
}

function escapeText(text: string): string {
  return text.replaceAll('<', '<<');
}
