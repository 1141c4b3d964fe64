import type { Block, Paragraph } from '../../prose/model';
import type { PageParagraph } from '../model';
import { holdsRestOf, overlap, spareWordsIn } from './origins';

/** Paragraphs of the document, and those of the page that were split and joined to give them. */
export interface Lineage {
  paragraphs: [Paragraph, ...Paragraph[]];
  sources: PageParagraph[];
}

export interface Relatives {
  isNew: (paragraph: Paragraph) => boolean;
  /** The page's paragraphs after or before this one that live on nowhere else, the nearest first. */
  unclaimed: (from: PageParagraph, step: 1 | -1) => PageParagraph[];
}

function asOne(paragraphs: Paragraph[]): Paragraph {
  const spans = paragraphs.flatMap((paragraph) => [...paragraph.spans, { text: ' ', textStyles: '' }]);
  return { style: 'p', spans, hints: paragraphs.flatMap(({ hints }) => hints) };
}

/** Whether `piece` has what `whole` has more than `known`. Where they share a bookmark, a few words are enough. */
function completes(whole: Paragraph, known: Paragraph, piece: Paragraph, isAdjacent: boolean): boolean {
  if (isAdjacent && holdsRestOf(whole, known, piece)) return true;
  if (!piece.hints.some((hint) => whole.hints.includes(hint))) return false;
  // One without words, such as a dash, has only its bookmark to go by.
  if (piece.spans.length > 0 && overlap(piece, piece) === 0) return true;
  const { found, spare } = spareWordsIn(whole, known, piece);
  return found >= 3 || (found > 0 && 2 * found >= spare);
}

/** Grows the pair of the paragraph at `index` and its origin by the neighbours that hold the words which either side lacks. */
export function lineageOf(
  blocks: Block[],
  index: number,
  origin: PageParagraph,
  { isNew, unclaimed }: Relatives,
): Lineage {
  const ends = { from: index, to: index };
  const paragraphs = (): Paragraph[] => blocks.slice(ends.from, ends.to + 1) as Paragraph[];
  let sources = [origin];
  const isHalf = (block: Block | undefined): boolean =>
    block !== undefined &&
    !('rows' in block) &&
    isNew(block) &&
    (block.style === 'pre') === (origin.style === 'pre') &&
    completes(asOne(sources), asOne(paragraphs()), block, true);
  const joined = (step: 1 | -1): PageParagraph | undefined =>
    unclaimed(sources.at(step > 0 ? -1 : 0) ?? origin, step).find((other, distance) =>
      completes(asOne(paragraphs()), asOne(sources), other, distance === 0),
    );
  for (;;) {
    if (isHalf(blocks[ends.to + 1])) ends.to++;
    else if (isHalf(blocks[ends.from - 1])) ends.from--;
    else {
      const later = joined(1);
      const earlier = later ? undefined : joined(-1);
      if (!later && !earlier) return { paragraphs: paragraphs() as Lineage['paragraphs'], sources };
      sources = [earlier, ...sources, later].filter((source) => source !== undefined);
    }
  }
}
