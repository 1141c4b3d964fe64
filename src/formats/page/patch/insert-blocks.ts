import { type Block, type Paragraph, sameShape, type Shape } from '../../prose/model';
import { fixedIn, isSameAmbient } from '../markup/ambient';
import { CELLS } from '../markup/elements';
import {
  extentOf,
  type Page,
  type PageBlock,
  type PageParagraph,
  type Path,
  sharedDepth,
  type Wrapper,
} from '../model';
import { flowStart } from '../read/read-page';
import { lookalike } from './look';
import { MoveFinder } from './moves';
import { TablePatcher } from './patch-table';
import type { Home, Patching } from './patching';
import { containersFor, leafFor, type Neighbour, withoutLeaf } from './place';

/** A block that is in its old place, with the indexes of its first and last item. */
export interface Kept extends Neighbour {
  first: number;
  last: number;
  /** As in the source. */
  oldPath: Path;
  block: PageBlock;
}

export const PLAIN = { style: 'p' } as const;
export const shapeOf = (block: Block): Shape => ('rows' in block ? PLAIN : block);

export function keptAsItWas(block: PageBlock): Kept {
  if (!('rows' in block)) {
    const { path, index } = block;
    return { path, oldPath: path, shape: block, first: index, last: index, block, model: block };
  }
  const path = block.path.slice(0, -1);
  return { path, oldPath: path, shape: PLAIN, ...extentOf(block.path), block };
}

/** The gap between two blocks that stay. */
export interface Opening {
  previous: Kept | undefined;
  next: Kept | undefined;
  home: Home;
}

/** Puts new and moved blocks between those that stay, each into the elements that it belongs in. */
export class Inserter {
  private readonly moves: MoveFinder;

  constructor(
    private readonly patching: Patching,
    private readonly tables: TablePatcher,
  ) {
    this.moves = new MoveFinder(patching.page.blocks, (block) => this.originOf(block));
  }

  originOf(block: Block): PageBlock | undefined {
    return 'rows' in block ? this.tables.originOf(block) : this.patching.origins.get(block);
  }

  /** Gives the last block that is now before the gap's end. */
  fill(gap: Opening, blocks: Block[]): Neighbour | undefined {
    const { previous, next, home } = gap;
    if (blocks.length === 0) return previous;
    const joinsNext = this.joinsNext(gap, blocks);
    const anchor = joinsNext ? next : previous;
    let neighbour: Neighbour | undefined;
    let slot = previous ? previous.last + 1 : 0;
    // Outside all of the anchor's elements that the new block doesn't share.
    const slotIn = (containers: Path): number => {
      const left = anchor?.oldPath[sharedDepth(anchor.oldPath, containers)]?.items;
      const wanted = !anchor ? home.end : joinsNext ? (left?.first ?? anchor.first) : (left?.last ?? anchor.last) + 1;
      const nextsOwn = previous && !joinsNext && next?.oldPath[sharedDepth(previous.oldPath, next.oldPath)]?.items;
      return Math.max(slot, Math.min(wanted, (nextsOwn || next)?.first ?? Infinity));
    };
    for (let index = 0, block = blocks[0]; block; block = blocks[++index]) {
      const shape = shapeOf(block);
      const origin = this.originOf(block);
      const continues = neighbour && (!joinsNext || continuesFlow(neighbour.shape, shape));
      const beside = (continues ? neighbour : anchor && this.besideAnchor(anchor, gap, origin)) ?? {
        path: home.path,
        shape: PLAIN,
      };
      const moved = this.moveWhole(blocks, index, beside, slotIn);
      if (moved) {
        ({ neighbour, slot } = moved);
        index += moved.count - 1;
        continue;
      }
      const own = origin && !('rows' in origin) ? origin : undefined;
      const model = own ?? this.modelFor(block, neighbour ?? previous, gap, blocks.slice(index + 1, index + 50));
      const containers = containersFor(
        shape,
        beside,
        own,
        model && !own ? itemLike(this.patching.page, model) : undefined,
      );
      slot = slotIn(containers);
      if ('rows' in block) this.tables.insert(block, containers, slot);
      const path =
        'rows' in block
          ? containers
          : this.insertParagraph(block, containers, slot, model, !anchor && blocks.length === 1);
      neighbour = { path, shape, model };
    }
    return neighbour;
  }

  private joinsNext({ previous, next }: Opening, blocks: Block[]): boolean {
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!next || !previous || !first || !last) return next !== undefined;
    if (!('rows' in first) && this.patching.writer.isLaterHalf(first)) return false;
    const from = this.originOf(first)?.path;
    const nearer = from ? sharedDepth(next.oldPath, from) - sharedDepth(previous.oldPath, from) : 0;
    if (nearer !== 0 && !shapeOf(first).list) return nearer > 0;
    return sameShape(shapeOf(last), next.shape) && !sameShape(shapeOf(first), previous.shape);
  }

  /** A moved block doesn't enter the wrappers that are only its new neighbour's. */
  private besideAnchor(anchor: Kept, { previous, next }: Opening, origin: PageBlock | undefined): Neighbour {
    if (!origin || shapeOf(origin).list) return anchor;
    const { path, block } = anchor;
    const body = path.findLastIndex(({ name }) => name === 'body' || name === 'html') + 1;
    const floor = Math.max(flowStart(path), body, previous && next ? sharedDepth(previous.path, next.path) : 0);
    const shared = sharedDepth(path, origin.path);
    const wasSibling = origin.path
      .slice(shared + 1)
      .every((element) => this.moves.isAloneIn(origin.path[shared] ?? element, origin));
    const own = path.findIndex(
      (element, depth) => depth >= floor && ((wasSibling && depth >= shared) || this.moves.isAloneIn(element, block)),
    );
    const isTerm = /^d[td]$/.test(origin.path[shared]?.name ?? '');
    const depth = own >= 0 && (isTerm || !/^(dl|ul|ol|menu|dir)$/.test(path[own - 1]?.name ?? '')) ? own : path.length;
    return { ...anchor, path: path.slice(0, depth) };
  }

  /** Moves the outermost element that the blocks from `start` on make up, unless unbalanced tags tie it to its place. */
  private moveWhole(
    blocks: Block[],
    start: number,
    beside: Neighbour,
    slotIn: (containers: Path) => number,
  ): { neighbour: Neighbour; slot: number; count: number } | undefined {
    const { items, writer } = this.patching;
    for (const { element, members, shape } of this.moves.startingAt(blocks, start)) {
      const [, first] = members[0] ?? [];
      const model = first && !('rows' in first) ? first : undefined;
      const containers = containersFor(shape, beside, model);
      const parent = shape.list && element.name === 'li' ? containers.slice(0, -1) : containers;
      const slot = slotIn(parent);
      const from = first?.path.slice(0, first.path.indexOf(element)) ?? [];
      const { first: begin, last: end } = extentOf([element]);
      const there = items.ambientAt(slot, parent);
      const isFree =
        element.name === 'table' || [begin, end + 1].every((at) => isSameAmbient(items.ambientAt(at, from), there));
      const isHomeless =
        /^d[td]$/.test(element.name) !== (parent.at(-1)?.name === 'dl') || (element.name === 'li' && !shape.list);
      if (!isFree || isHomeless || parent.includes(element)) continue;
      if (members.some(([block]) => !('rows' in block) && writer.isSplit(block))) continue;
      items.move(element, parent, slot);
      for (const [block, old] of members) {
        if ('rows' in block && 'rows' in old) this.tables.patch(old, block);
        else if (!('rows' in block) && !('rows' in old)) items.put(old.index, writer.itemFor(block, old.path, old));
      }
      const path = element.name === 'li' ? [...parent, element] : parent;
      return { neighbour: { path, shape, model }, slot, count: members.length };
    }
    return undefined;
  }

  /** As in Word: the look of the paragraph before it, or else of the one after it, if that has the same style. */
  private modelFor(
    block: Block,
    before: Neighbour | undefined,
    { next, home }: Opening,
    following: Block[],
  ): PageParagraph | undefined {
    if ('rows' in block) return undefined;
    if (this.patching.writer.isLaterHalf(block)) return before?.model;
    const after = following.every((other) => sameShape(shapeOf(other), block)) ? next?.model : undefined;
    const hasWords = ({ spans }: PageParagraph): boolean => spans.some(({ object }) => !object);
    const fitting = [before?.model, after, home.model]
      .filter((model) => model !== undefined)
      .filter((model) => sameShape(model, block));
    return fitting.find(hasWords) ?? fitting[0];
  }

  private insertParagraph(
    paragraph: Paragraph,
    containers: Path,
    slot: number,
    model: PageParagraph | undefined,
    isOnly: boolean,
  ): Path {
    const { page, items, origins, writer } = this.patching;
    const origin = origins.get(paragraph);
    const [only, second] = paragraph.spans;
    const isLone = origin !== undefined && !second && only?.object !== undefined && !only.picture;
    const mayBeLoose = paragraph.list !== undefined || isLone || (isOnly && CELLS.has(containers.at(-1)?.name ?? ''));
    const inner = paragraph.list && model && !origin ? this.withinItem(model) : [];
    const fixed = fixedIn(page.items[slot - 1]?.openTags ?? [], containers);
    const path = [...containers, ...inner, ...leafFor(page, paragraph, model?.path, { mayBeLoose, isCopy: !origin })];
    items.insert(slot, writer.itemFor(paragraph, path, origin, { ambient: items.ambientAt(slot, path), fixed, model }));
    return path;
  }

  /** The wrappers between an item and its first paragraph. One that holds more goes on in the new item, with that content. */
  private withinItem(model: PageParagraph): Path {
    const path = withoutLeaf(model.path);
    return path
      .slice(path.findLastIndex(({ name }) => name === 'li') + 1)
      .map((element) => (this.moves.isAloneIn(element, model) ? lookalike(this.patching.page, element) : element));
  }
}

function continuesFlow(before: Shape, after: Shape): boolean {
  return Boolean(before.list && after.list) || (before.style === 'quote' && after.style === 'quote');
}

function itemLike(page: Page, { list, path }: PageParagraph): Wrapper | undefined {
  const item = list && path.findLast(({ name }) => name === 'li');
  return item && lookalike(page, item);
}
