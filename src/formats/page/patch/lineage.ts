import { type Block, type Paragraph, textOf } from '../../prose/model';
import type { PageParagraph } from '../model';
import { holdsRestOf, sharedEdge, spareWordsIn } from './origins';

/** Paragraphs of the document, and those of the page that were split and joined to give them. */
export interface Lineage {
  paragraphs: [Paragraph, ...Paragraph[]];
  sources: PageParagraph[];
}

export interface Relatives {
  isNew: (block: Block) => boolean;
  /** The page's paragraphs after or before this one that live on nowhere else, the nearest first. */
  unclaimed: (from: PageParagraph, step: 1 | -1) => PageParagraph[];
}

const MAX_TYPED_BETWEEN = 10;

function asOne(paragraphs: Paragraph[]): Paragraph {
  const spans = paragraphs.flatMap((paragraph) => [{ text: ' ', textStyles: '' }, ...paragraph.spans]).slice(1);
  return { style: 'p', spans, hints: paragraphs.flatMap(({ hints }) => hints) };
}

/** Whether `piece` has what `whole` has more than `known`. Where they share a bookmark, a few words are enough. */
function completes(whole: Paragraph, known: Paragraph, piece: Paragraph, needsNoHint: boolean): boolean {
  if (needsNoHint && holdsRestOf(whole, known, piece)) return true;
  if (!piece.hints.some((hint) => whole.hints.includes(hint))) return false;
  const [all = '', some = '', had = ''] = [whole, piece, known].map(({ spans }) => textOf(spans));
  const shared = (all.includes(some) ? some : sharedEdge(whole, piece)).trim();
  const isTelling =
    shared.length >= Math.min(some.trim().length, 4) && all.split(shared).length > had.split(shared).length;
  if (shared && isTelling) return true;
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
  let halves = [index];
  let sources = [origin];
  const paragraphs = (): Paragraph[] => halves.map((at) => blocks[at] as Paragraph);
  /** Other text may have been typed or pasted between two halves. */
  const half = (step: 1 | -1): number | undefined => {
    const from = halves.at(step > 0 ? -1 : 0) ?? index;
    let isBeside = true;
    for (let at = from + step, block = blocks[at]; block; block = blocks[(at += step)]) {
      if (Math.abs(at - from) > MAX_TYPED_BETWEEN) break;
      isBeside &&= isNew(block);
      if ('rows' in block || !isNew(block) || (block.style === 'pre') !== (origin.style === 'pre')) continue;
      if (completes(asOne(sources), asOne(paragraphs()), block, isBeside)) return at;
    }
    return undefined;
  };
  // Words that were cut out of a neighbour are no join.
  const livesBeside = (other: PageParagraph | undefined): boolean =>
    [blocks[index - 1], blocks[index + 1]].some(
      (block) => block && 'hints' in block && block.hints.includes(other?.hints[0] ?? ''),
    );
  const joined = (step: 1 | -1): PageParagraph | undefined => {
    const others = unclaimed(sources.at(step > 0 ? -1 : 0) ?? origin, step);
    const fits = (other: PageParagraph | undefined, isAdjacent: boolean): boolean =>
      other !== undefined && completes(asOne(paragraphs()), asOne(sources), other, isAdjacent);
    return (
      others.find((other) => fits(other, false)) ??
      (!livesBeside(others[0]) && fits(others[0], true) ? others[0] : undefined)
    );
  };
  for (;;) {
    const at = half(1) ?? half(-1);
    const later = at === undefined ? joined(1) : undefined;
    const earlier = at === undefined && !later ? joined(-1) : undefined;
    if (at === undefined && !later && !earlier) return { paragraphs: paragraphs() as Lineage['paragraphs'], sources };
    if (at !== undefined) halves = [...halves, at].sort((a, b) => a - b);
    sources = [earlier, ...sources, later].filter((source) => source !== undefined);
  }
}
