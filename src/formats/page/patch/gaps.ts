import { type Block, sameLook, type Shape } from '../../prose/model';
import { CONTENT_BLOCKS } from '../markup/elements';
import { extentOf, type PageBlock, type Path, sharedDepth } from '../model';
import type { RegionPart } from '../regions/regions';
import { hasWords } from './kin';
import type { MoveFinder } from './moves';
import type { TablePatcher } from './patch-table';
import type { Home, Patching } from './patching';
import type { Neighbour } from './place';

/** A block that is in its old place, with the indexes of its first and last item. */
export interface Kept extends Neighbour {
  first: number;
  last: number;
  /** As in the source. */
  oldPath: Path;
  block: PageBlock;
}

/** The room between two blocks that stay. `parts` are those of the whole flow. */
export interface Gap {
  previous: Kept | undefined;
  next: Kept | undefined;
  home: Home;
  parts: RegionPart[];
}

/** New and moved blocks that go after the same block, or before it. They stay inside the first `floor` elements of its path. */
export interface Side {
  blocks: Block[];
  anchor: Kept | undefined;
  isBefore: boolean;
  floor: number;
}

export const PLAIN = { style: 'p' } as const;
export const shapeOf = (block: Block): Shape => ('rows' in block ? PLAIN : block);
/** If this many paragraphs change their region at once, it is more likely that a mark was moved. */
const MANY_MOVED = 3;

export function keptAsItWas(block: PageBlock): Kept {
  if (!('rows' in block)) {
    const { path, index } = block;
    return { path, oldPath: path, shape: block, first: index, last: index, block, model: block };
  }
  const path = block.path.slice(0, -1);
  return { path, oldPath: path, shape: PLAIN, ...extentOf(block.path), block };
}

/** Text that is typed at the start of a paragraph is inside that paragraph's bookmark. */
function sharesHint(block: Block | undefined, kept: Kept | undefined): boolean {
  const hint = kept && 'hints' in kept.block ? kept.block.hints[0] : undefined;
  return hint !== undefined && block !== undefined && 'hints' in block && block.hints.includes(hint);
}

/** Decides for the blocks in a gap which region they go into, and which neighbour they belong to. */
export class SideChooser {
  constructor(
    private readonly patching: Patching,
    private readonly moves: MoveFinder,
    private readonly tables: TablePatcher,
    private readonly originOf: (block: Block) => PageBlock | undefined,
  ) {}

  sidesOf(gap: Gap, blocks: Block[]): Side[] {
    const { placement } = this.patching;
    const { previous, next, parts } = gap;
    const [ofPrevious, ofNext] = [previous, next].map((kept) => placement.partOf(kept?.block));
    let possible = parts.slice(
      ofPrevious ? parts.indexOf(ofPrevious) : 0,
      ofNext ? parts.indexOf(ofNext) + 1 : undefined,
    );
    return this.groups(blocks, next).map((group) => {
      const part = this.partFor(group, gap, possible);
      if (part) possible = possible.slice(possible.indexOf(part));
      const [after, before] = [part === ofPrevious ? previous : undefined, part === ofNext ? next : undefined];
      const isBefore = before !== undefined && (!after || this.joinsNext(after, before, group));
      const anchor = isBefore ? before : after;
      const depth = part ? placement.depthOf(part) : 0;
      if (!anchor) return this.inEmptiedPart(group, gap, part, depth);
      const shared = previous && next ? sharedDepth(previous.path, next.path) : 0;
      const holdsHalf = group.some((block) => this.isHalfOf(anchor, block));
      return { blocks: group, anchor, isBefore, floor: Math.max(depth, shared, holdsHalf ? anchor.path.length : 0) };
    });
  }

  private isHalfOf(kept: Kept | undefined, block: Block): boolean {
    const { writer } = this.patching;
    if ('rows' in block) return kept !== undefined && this.tables.wholeOf(block) === kept.block;
    return writer.isLaterHalf(block) && writer.sourceOf(block) === kept?.block;
  }

  private groups(blocks: Block[], next: Kept | undefined): Block[][] {
    const { placement } = this.patching;
    const typedAtNext = blocks.findIndex((block) => sharesHint(block, next) || this.isHalfOf(next, block));
    const groups: Block[][] = [];
    blocks.forEach((block, index) => {
      const before = blocks[index - 1];
      if (before && index !== typedAtNext && placement.partsShowing(before) === placement.partsShowing(block))
        groups.at(-1)?.push(block);
      else groups.push([block]);
    });
    return groups;
  }

  private partFor(blocks: Block[], { previous, next }: Gap, possible: RegionPart[]): RegionPart | undefined {
    const { placement } = this.patching;
    const [first] = blocks;
    if (!first) return undefined;
    const shown = placement.partsShowing(first).filter((part) => possible.includes(part));
    const goesOn = (block: Block | undefined, kept: Kept | undefined): boolean =>
      sharesHint(block, kept) || (block !== undefined && (shapeOf(block).list?.id ?? NaN) === kept?.shape.list?.id);
    // Above the first mark, no region shows.
    const candidates = shown.length > 0 ? shown : possible.slice(0, 1);
    if (shown.length === 0 && candidates[0]) placement.tell(blocks, candidates[0].region);
    const part = placement.choose(candidates, blocks, [
      blocks.some((block) => this.isHalfOf(previous, block)) || goesOn(first, previous)
        ? placement.partOf(previous?.block)
        : undefined,
      goesOn(first, next) || goesOn(blocks.at(-1), next) ? placement.partOf(next?.block) : undefined,
      placement.partOf(this.originOf(first)),
    ]);
    const strangers = blocks.filter((block) => {
      const origin = this.originOf(block);
      return origin && placement.regions.of(origin) !== part?.region;
    });
    if (part && strangers.length >= MANY_MOVED) placement.tell(strangers, part.region);
    return part;
  }

  /** Where none of a region's text stays, the new text goes before the old. */
  private inEmptiedPart(blocks: Block[], { home, parts }: Gap, part: RegionPart | undefined, depth: number): Side {
    const old = part?.blocks.find((block) => !('rows' in block) && hasWords(block)) ?? part?.blocks[0];
    const isOwnPlace =
      old && (parts.length > 1 || this.patching.placement.regions.depthIn(old.path) > home.path.length);
    if (!isOwnPlace) return { blocks, anchor: undefined, isBefore: false, floor: home.path.length };
    const anchor = keptAsItWas(old);
    const path = anchor.shape.list ? anchor.path : anchor.path.slice(0, depth);
    return { blocks, anchor: { ...anchor, path }, isBefore: true, floor: depth };
  }

  private joinsNext(previous: Kept, next: Kept, blocks: Block[]): boolean {
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!first || !last || blocks.some((block) => this.isHalfOf(previous, block))) return false;
    if (this.isHalfOf(next, first)) return true;
    // A nested item belongs to the item before it.
    if (previous.shape.list && (shapeOf(first).list?.level ?? 0) > (next.shape.list?.level ?? 0)) return false;
    const from = this.originOf(first)?.path;
    const nearer = from ? sharedDepth(next.oldPath, from) - sharedDepth(previous.oldPath, from) : 0;
    if (nearer !== 0 && !shapeOf(first).list) return nearer > 0;
    if (sharesHint(first, next)) return true;
    // Enter leads to plain text from any paragraph, so that says nothing against the box that it ends.
    const box = previous.oldPath[sharedDepth(previous.oldPath, next.oldPath)];
    const endsBox = box && !CONTENT_BLOCKS.has(box.name) && !this.moves.isAloneIn(box, previous.block);
    if (endsBox && sameLook(shapeOf(first), PLAIN)) return false;
    return sameLook(shapeOf(last), next.shape) && !sameLook(shapeOf(first), previous.shape);
  }
}
