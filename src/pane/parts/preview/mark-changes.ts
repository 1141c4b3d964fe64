import { wordMarks, type WordMarks } from './word-marks';

/** These can't hold a mark, or are not the page's own text. */
const UNMARKED = 'head, style, title, svg, math, select, textarea, [role=note]';
const BLOCKS =
  'p, div, li, dt, dd, td, th, caption, figcaption, h1, h2, h3, h4, h5, h6, pre, blockquote, address, section';

/** Not by colour alone, and not underlined like a link. */
const LOOKS = {
  ins: 'display:inline;color:#000;background:#c9f0c9;outline:1px solid #0e700e;text-decoration:none',
  del: 'display:inline;color:#000;background:#fbd5d8;margin:0 2px;text-decoration:line-through;white-space:pre-line',
  picture: 'outline:3px solid #0e700e;outline-offset:1px',
};

/** On the element and important, so that a page's own styles don't undo it. */
function dress({ style }: HTMLElement, look: string): void {
  style.cssText += `;${look.replaceAll(';', '!important;')}!important`;
}

function markOf(root: HTMLElement, name: 'ins' | 'del', text: string): HTMLElement {
  const mark = root.ownerDocument.createElement(name);
  mark.textContent = text;
  dress(mark, LOOKS[name]);
  return mark;
}

/** The text with a line for each paragraph, and where each node begins in it. */
function textOf(root: HTMLElement): { text: string; nodes: [Text, number][] } {
  const nodes: [Text, number][] = [];
  let text = '';
  let lastBlock: Element | null | undefined;
  const walker = root.ownerDocument.createTreeWalker(root);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.nodeName === 'BR') text += '\n';
    if (!(node instanceof Text) || node.parentElement?.closest(UNMARKED)) continue;
    const block = node.parentElement?.closest(BLOCKS);
    if (block !== lastBlock) text += '\n';
    lastBlock = block;
    nodes.push([node, text.length]);
    text += block?.matches('pre') ? node.data : node.data.replaceAll('\n', ' ');
  }
  return { text, nodes };
}

function markNode(root: HTMLElement, node: Text, start: number, marks: WordMarks): void {
  const end = start + node.length;
  const added = marks.added.filter(({ from, to }) => from < end && to > start);
  const removed = marks.removed
    .filter(({ at }) => at >= start && at < end)
    .map((it) => ({ ...it, at: it.side === 'after' ? it.at + 1 : it.at }));
  if (added.length + removed.length === 0) return;
  const edges = [start, end, ...added.flatMap(({ from, to }) => [from, to]), ...removed.map(({ at }) => at)];
  const cuts = [...new Set(edges)].filter((at) => at >= start && at <= end).sort((a, b) => a - b);
  const pieces = cuts.flatMap((at, index) => {
    const gone = removed
      .filter((it) => it.at === at)
      .map(({ text, side }) => markOf(root, 'del', side === 'line' ? `${text}\n` : text));
    const text = node.data.slice(at - start, (cuts[index + 1] ?? end) - start);
    const isNew = added.some(({ from, to }) => from <= at && at < to);
    return [...gone, isNew && text.trim() ? markOf(root, 'ins', text) : text];
  });
  node.replaceWith(...pieces);
}

/** Marks in one sanitised page the words and pictures in which it differs from another. False if it can't. */
export function markChanges(root: HTMLElement, older: HTMLElement): boolean {
  const { text, nodes } = textOf(root);
  const marks = text.trim() ? wordMarks(textOf(older).text, text) : undefined;
  if (!marks) return false;
  for (const [node, start] of nodes) if (node.data.trim()) markNode(root, node, start, marks);
  const known = new Set([...older.querySelectorAll('img')].map((picture) => picture.getAttribute('src')));
  for (const picture of root.querySelectorAll('img'))
    if (!known.has(picture.getAttribute('src'))) dress(picture, LOOKS.picture);
  return true;
}
