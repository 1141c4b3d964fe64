import type { Block, Paragraph } from '../../prose/model';
import type { PageParagraph } from '../model';
import { holdsRestOf } from './origins';

/** The halves of the paragraph at `index`: itself, and the new ones beside it that hold the rest of its origin's words. */
export function halvesAround(
  blocks: Block[],
  index: number,
  origin: PageParagraph,
  isNew: (paragraph: Paragraph) => boolean,
): Paragraph[] {
  const halves = [blocks[index] as Paragraph];
  const fits = (block: Block | undefined): block is Paragraph => {
    if (!block || 'rows' in block || !isNew(block) || (block.style === 'pre') !== (origin.style === 'pre'))
      return false;
    const known = { ...origin, spans: halves.flatMap(({ spans }) => [...spans, { text: ' ', textStyles: '' }]) };
    return holdsRestOf(origin, known, block);
  };
  for (let at = index + 1, next = blocks[at]; fits(next); next = blocks[++at]) halves.push(next);
  for (let at = index - 1, next = blocks[at]; fits(next); next = blocks[--at]) halves.unshift(next);
  return halves;
}
