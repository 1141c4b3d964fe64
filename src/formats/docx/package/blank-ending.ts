import { XmlElement, type XmlNode } from '../../../xml/element';
import { NOISE } from '../noise';
import type { Package } from './package';
import { withChildren, withReplaced } from './tree';

/**
 * The empty paragraphs at the end of the body, the last first. Word's insertion may add one each time.
 * `asReleased` takes Word's own bookmark for content, as the fingerprint always has.
 */
export function blankEnding(docx: Package, asReleased = false): XmlElement[] {
  const isNothing = (child: XmlElement, hasStart: boolean): boolean =>
    child.name === 'pPr'
      ? !child.element('sectPr')
      : !asReleased && NOISE.hasElement(child) && (child.name !== 'bookmarkEnd' || hasStart);
  const isEmptyParagraph = (block: XmlElement): boolean =>
    block.name === 'p' &&
    block.elements().every((child) => isNothing(child, block.element('bookmarkStart') !== undefined));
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

function lastParagraph(docx: Package): XmlElement | undefined {
  return docx
    .xml(docx.main)
    ?.element('body')
    ?.elements()
    .findLast(({ name }) => name === 'p' || name === 'tbl');
}

/** Word gives the last inserted paragraph the look of the open document's. Where that would show, an empty one takes it. False otherwise. */
export function shieldLastParagraph(docx: Package, open: Package): boolean {
  const [root, last] = [docx.xml(docx.main), lastParagraph(docx)];
  const body = root?.element('body');
  if (!root || !body || last?.name !== 'p' || !(last.element('pPr') ?? lastParagraph(open)?.element('pPr')))
    return false;
  const ending = body.elements('sectPr');
  const blocks = body.elements().filter((child) => !ending.includes(child));
  const shielded = withChildren(body, [...blocks, new XmlElement(last.tag, {}, body.scope, []), ...ending]);
  docx.set(docx.main, withReplaced(root, new Map([[body, shielded]])).toXml());
  return true;
}
