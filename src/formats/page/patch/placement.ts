import { longestRising } from '../../prose/align';
import { type Block, paragraphsIn, plainText } from '../../prose/model';
import { CONTENT_BLOCKS } from '../markup/elements';
import { type PageBlock, sharedDepth, type Wrapper } from '../model';
import { flowStart } from '../read/read-page';
import { chainOf, hasCaveat, type Region, type RegionPart, type Regions } from '../regions/regions';
import type { EditedBlocks, Mark } from './edited-blocks';

/** What lies between two marks that stand in their place: in the page, and in the document. */
export interface Stretch {
  before: PageBlock[];
  after: Block[];
}

/** Text whose region the editor should be told. */
export interface Guess {
  text: string;
  region: Region;
}

const MAX_GUESSES = 10;
const EXCERPT = 40;

/** Tells from a document's marks which region each of its blocks is in. */
export class Placement {
  readonly guesses: Guess[] = [];
  /** More than one part where marks are missing. */
  private readonly shownIn = new Map<Block, RegionPart[]>();
  private readonly parts = new Map<PageBlock, RegionPart>();
  private readonly marked = new Set<Region>();

  constructor(
    readonly regions: Regions,
    private readonly edited: EditedBlocks,
    private readonly originOf: (block: Block) => PageBlock | undefined,
  ) {}

  /** No block stays in its place if the document has it on the other side of a mark. */
  divide(before: PageBlock[], after: Block[]): Stretch[] {
    const parts = this.regions.partsOf(before);
    for (const part of parts) for (const block of part.blocks) this.parts.set(block, part);
    const borders = [{ part: 0, at: 0 }, ...(parts.length > 1 ? this.standingMarks(parts, after) : [])];
    return borders.map(({ part, at }, index) => {
      const end = borders[index + 1];
      const [own, blocks] = [parts.slice(part, end?.part), after.slice(at, end?.at)];
      if (index > 0 && own[0]) this.marked.add(own[0].region);
      for (const block of blocks) this.shownIn.set(block, own);
      return { before: own.flatMap((one) => one.blocks), after: blocks };
    });
  }

  /** Those that the text around them bears out come first, since another may be a copy or have moved with its region. */
  private standingMarks(parts: RegionPart[], after: Block[]): { part: number; at: number }[] {
    const places = new Map<PageBlock | string | undefined, number>();
    for (const { id, blocks } of parts) for (const entry of [id, ...blocks]) places.set(entry, places.size);
    const numbers = new Map(parts.map(({ id }, number) => [id, number]));
    const marks = this.edited.marksIn(after).filter(({ id }) => numbers.has(id));
    const entries: (Mark | Block)[] = [...after];
    for (const mark of marks.toReversed()) entries.splice(mark.at, 0, mark);
    const rising = longestRising(entries.map((entry) => places.get('id' in entry ? entry.id : this.originOf(entry))));
    const sure = new Set([...rising.keys()].map((index) => entries[index]));
    const numberOf = (mark: Mark | undefined): number => numbers.get(mark?.id ?? '') ?? Infinity;
    let last = -1;
    return marks.flatMap((mark, index) => {
      const part = numberOf(mark);
      const fits =
        sure.has(mark) || (part > last && part < numberOf(marks.slice(index).find((other) => sure.has(other))));
      if (fits) last = part;
      return fits ? [{ part, at: mark.at }] : [];
    });
  }

  partOf(block: PageBlock | undefined): RegionPart | undefined {
    return block && this.parts.get(block);
  }

  partsShowing(block: Block): RegionPart[] {
    return this.shownIn.get(block) ?? [];
  }

  /** The one part for blocks that could be in any of these. Without a clue it is the main text, and the editor is told. */
  choose(candidates: RegionPart[], blocks: Block[], clues: (RegionPart | undefined)[]): RegionPart | undefined {
    const clued = candidates.length > 1 ? clues.find((clue) => clue && candidates.includes(clue)) : candidates[0];
    if (clued) return clued;
    const rank = ({ region }: RegionPart): number =>
      Number(region === this.regions.main) * 4 +
      Number(!hasCaveat(region)) * 2 +
      Number(chainOf(region).includes(this.regions.main));
    const [part] = candidates.toSorted((a, b) => rank(b) - rank(a));
    if (part) this.tell(blocks, part.region);
    return part;
  }

  tell(blocks: Block[], region: Region): void {
    const text = Array.from(paragraphsIn(blocks).map(plainText).find(Boolean) ?? '');
    const excerpt = text.slice(0, EXCERPT).join('') + (text.length > EXCERPT ? '…' : '');
    if (excerpt && this.guesses.length < MAX_GUESSES && !this.guesses.some((guess) => guess.text === excerpt))
      this.guesses.push({ text: excerpt, region });
  }

  /** How many elements of its blocks' paths a new block must be in to be in this part. */
  depthOf({ blocks }: RegionPart): number {
    const [first = [], last = []] = [blocks[0]?.path, blocks.at(-1)?.path];
    const shared = first.slice(0, sharedDepth(first, last));
    const frame = shared.findLastIndex(({ name }) => !CONTENT_BLOCKS.has(name)) + 1;
    return Math.max(frame, flowStart(shared), this.regions.depthIn(first));
  }

  /** A region goes along with its text if its mark did. Without a mark, only what hides the text does. */
  mayMove(element: Wrapper, first: PageBlock): boolean {
    const region = chainOf(this.regions.of(first)).find(({ holder }) => holder === element);
    if (!region) return true;
    const isCaveat = 'caveat' in region.landmark;
    if (CONTENT_BLOCKS.has(element.name) && !isCaveat) return true;
    return !this.marked.has(region) && (isCaveat || this.edited.objects.has(this.partOf(first)?.id ?? ''));
  }
}
