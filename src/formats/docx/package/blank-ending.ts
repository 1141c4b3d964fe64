import type { XmlElement, XmlNode } from '../../../xml/element';
import type { Package } from './package';
import { withChildren, withReplaced } from './tree';

function isEmptyParagraph(element: XmlElement): boolean {
  return element.name === 'p' && element.elements().every((child) => child.name === 'pPr' && !child.element('sectPr'));
}

/** The empty paragraphs at the end of the body, the last first. Word's insertion may add one each time. */
export function blankEnding(docx: Package): XmlElement[] {
  const blocks = (docx.xml(docx.main)?.element('body')?.elements() ?? []).filter(({ name }) => name !== 'sectPr');
  return blocks.slice(blocks.findLastIndex((block) => !isEmptyParagraph(block)) + 1).reverse();
}

export function trimBlankEnding(docx: Package, count: number): void {
  const root = docx.xml(docx.main);
  const body = root?.element('body');
  if (!root || !body || count <= 0) return;
  const surplus = new Set<XmlNode>(blankEnding(docx).slice(0, count));
  const kept = body.children.filter((child) => !surplus.has(child));
  docx.set(docx.main, withReplaced(root, new Map([[body, withChildren(body, kept)]])).toXml());
}
