import { type Block, type Paragraph, sameLook, type Shape } from '../../prose/model';
import { fixedIn, isSameAmbient } from '../markup/ambient';
import { CELLS, CONTENT_BLOCKS, LISTS } from '../markup/elements';
import { extentOf, type PageBlock, type PageParagraph, type Path, sharedDepth, type Wrapper } from '../model';
import { flowStart } from '../read/read-page';
import { hasCaveat, type RegionPart } from '../regions/regions';
import { type Gap, PLAIN, shapeOf, type Side, SideChooser } from './gaps';
import { hasWords } from './kin';
import { lookalike, lookKey } from './look';
import { MoveFinder } from './moves';
import type { TablePatcher } from './patch-table';
import type { Patching } from './patching';
import { containersFor, leafFor, type Lookalikes, type Neighbour, withoutLeaf } from './place';

/** How far the filling of one side of a gap has come. */
interface Progress extends Side {
  gap: Gap;
  /** The block that was placed last. */
  neighbour?: Neighbour;
  /** The index of the item before which it went. */
  slot: number;
  /** Set once a new heading has begun a section, which the blocks after it go into. */
  inSection?: boolean;
}

/** Puts new and moved blocks between those that stay, each into the elements that it belongs in. */
export class Inserter {
  readonly placed = new Map<Block, RegionPart[]>();
  private readonly moves: MoveFinder;
  private readonly sides: SideChooser;

  constructor(
    private readonly patching: Patching,
    private readonly tables: TablePatcher,
  ) {
    this.moves = new MoveFinder(patching.page.blocks, (block) => this.originOf(block));
    this.sides = new SideChooser(patching, this.moves, tables, (block) => this.originOf(block));
  }

  originOf(block: Block): PageBlock | undefined {
    return 'rows' in block ? this.tables.originOf(block) : this.patching.origins.get(block);
  }

  /** Gives the last block that is now before the gap's end. */
  fill(gap: Gap, blocks: Block[]): Neighbour | undefined {
    let last: Neighbour | undefined = gap.previous;
    if (blocks.length === 0) return last;
    let slot = gap.previous ? gap.previous.last + 1 : 0;
    for (const block of blocks) this.placed.set(block, this.patching.placement.partsShowing(block));
    for (const side of this.sides.sidesOf(gap, blocks)) {
      const progress: Progress = { ...side, gap, slot };
      for (let index = 0; index < side.blocks.length;)
        index += this.moveWhole(progress, index) || this.insert(progress, index);
      ({ slot, neighbour: last } = progress);
    }
    return last;
  }

  /** Outside all of the anchor's elements that the new block doesn't share. */
  private slotIn({ anchor, isBefore, slot, gap: { previous, next, home } }: Progress, containers: Path): number {
    const left = anchor?.oldPath[sharedDepth(anchor.oldPath, containers)]?.items;
    const wanted = !anchor ? home.end : isBefore ? (left?.first ?? anchor.first) : (left?.last ?? anchor.last) + 1;
    const nextsOwn = previous && anchor !== next && next?.oldPath[sharedDepth(previous.oldPath, next.oldPath)]?.items;
    return Math.max(slot, Math.min(wanted, (isBefore ? next : nextsOwn || next)?.first ?? Infinity));
  }

  /** The block that the one at `index` follows or precedes. `moved` is the element that comes with it. */
  private beside(progress: Progress, index: number, moved?: Wrapper): Neighbour {
    const { anchor, neighbour, isBefore, inSection, gap, blocks } = progress;
    const block = blocks[index] as Block;
    const goesOn = neighbour && (!isBefore || inSection || continuesFlow(neighbour.shape, shapeOf(block)));
    const near = goesOn ? neighbour : (anchor ?? { path: gap.home.path, shape: PLAIN });
    if (!anchor || shapeOf(block).list || this.patching.writer.isLaterHalf(block)) return near;
    const { previous, next } = gap;
    // One region doesn't go into another, unless it lands in the middle of that.
    const outside = moved && this.isPlace(moved) ? sharedDepth(previous?.path ?? [], next?.path ?? []) : Infinity;
    const floor = Math.min(this.floorOf(progress), Math.max(outside, flowStart(near.path)));
    const isAvoided = this.avoidedBy(block, anchor.block, moved, !goesOn);
    const endsTerms = isOfTerms(near.shape) && !isOfTerms(shapeOf(block));
    const depth = near.path.findIndex(
      (element, at) =>
        at >= floor &&
        (isAvoided(element, at) ||
          (endsTerms && element.name === 'dl') ||
          isClosedTo(block, element, near.path, isBefore)),
    );
    const isTerm = /^d[td]$/.test(moved?.name ?? '');
    const parent = near.path[depth - 1]?.name ?? '';
    const leavesItem =
      (!isTerm && (parent === 'dl' || LISTS.has(parent))) ||
      (parent === 'li' && near.path[depth]?.isSection && !moved?.isSection);
    return depth < 0 || leavesItem ? near : { ...near, path: near.path.slice(0, depth) };
  }

  private isPlace(element: Wrapper): boolean {
    return !CONTENT_BLOCKS.has(element.name) && this.patching.placement.regions.isPlace(element);
  }

  /** An element of the anchor's that an earlier block has entered can't be left before the anchor. */
  private floorOf({ anchor, isBefore, floor, slot }: Progress): number {
    const isEntered = ({ name, items }: Wrapper): boolean => !CONTENT_BLOCKS.has(name) && (items?.first ?? slot) < slot;
    return isBefore && anchor ? Math.max(floor, anchor.oldPath.findLastIndex(isEntered) + 1) : floor;
  }

  /** A block stays out of the elements that are only its neighbour's, and out of those that it stood beside or is one of. */
  private avoidedBy(
    block: Block,
    anchor: PageBlock,
    moved: Wrapper | undefined,
    isFirst: boolean,
  ): (element: Wrapper, depth: number) => boolean {
    const origin = this.originOf(block);
    const isAnchors = (element: Wrapper): boolean =>
      isFirst && anchor.path.includes(element) && this.moves.isAloneIn(element, anchor);
    if (!origin) {
      const isAlike = !('rows' in anchor) && sameLook(shapeOf(block), anchor);
      return (element) => !isAlike && !CONTENT_BLOCKS.has(element.name) && isAnchors(element);
    }
    const shared = sharedDepth(anchor.path, origin.path);
    const outermost = origin.path[shared];
    const wasSibling = !outermost || outermost === moved || this.moves.isAloneIn(outermost, origin);
    const look = moved && !CONTENT_BLOCKS.has(moved.name) ? lookKey(this.patching.page, moved) : undefined;
    return (element, depth) =>
      (wasSibling && depth >= shared && isFirst) ||
      isAnchors(element) ||
      (look !== undefined && lookKey(this.patching.page, element) === look);
  }

  /** Moves the outermost element that the blocks from `start` on make up, unless it is tied to its place. Gives their number. */
  private moveWhole(progress: Progress, start: number): number {
    const { items, writer, placement } = this.patching;
    for (const { element, members, shape } of this.moves.startingAt(progress.blocks, start)) {
      const [, first] = members[0] ?? [];
      if (!first || !placement.mayMove(element, first)) continue;
      const model = 'rows' in first ? undefined : first;
      const containers = containersFor(shape, this.beside(progress, start, element), model);
      const isEntry = shape.list ? element.name === 'li' : shape.variant !== undefined && /^d[td]$/.test(element.name);
      const parent = isEntry
        ? containers.slice(
            0,
            containers.findLastIndex(({ name }) => name === element.name),
          )
        : containers;
      const slot = this.slotIn(progress, parent);
      const from = first.path.slice(0, first.path.indexOf(element));
      const { first: begin, last: end } = extentOf([element]);
      const there = items.ambientAt(slot, parent);
      const isFree =
        element.name === 'table' || [begin, end + 1].every((at) => isSameAmbient(items.ambientAt(at, from), there));
      const isHomeless =
        /^d[td]$/.test(element.name) !== (parent.at(-1)?.name === 'dl') || (element.name === 'li' && !shape.list);
      if (!isFree || isHomeless || parent.includes(element)) continue;
      if (members.some(([block]) => !('rows' in block) && writer.isSplitOrJoined(block))) continue;
      items.move(element, parent, slot);
      for (const [block, old] of members) {
        if (this.isPlace(element)) this.placed.delete(block);
        if ('rows' in block && 'rows' in old) this.tables.patch(old, block);
        else if (!('rows' in block) && !('rows' in old)) items.put(old.index, writer.itemFor(block, old.path, old));
      }
      Object.assign(progress, { neighbour: { path: isEntry ? [...parent, element] : parent, shape, model }, slot });
      return members.length;
    }
    return 0;
  }

  /** Gives the number of blocks that it placed. */
  private insert(progress: Progress, index: number): 1 {
    const { blocks, anchor } = progress;
    const block = blocks[index] as Block;
    const shape = shapeOf(block);
    const wanted =
      isInQuotedTable(progress, index) && shape.style === 'p' ? { ...shape, style: 'quote' as const } : shape;
    if ('rows' in block) {
      const path = containersFor(wanted, this.beside(progress, index));
      progress.slot = this.slotIn(progress, path);
      this.tables.insert(block, path, progress.slot, anchor && this.patching.kin.tableLike(anchor.block));
      progress.neighbour = { path, shape };
      return 1;
    }
    const own = this.patching.origins.get(block);
    const model = own ?? this.modelFor(block, progress, index);
    const beside = (own ? undefined : this.newSection(block, progress, index)) ?? this.beside(progress, index);
    const containers = containersFor(wanted, beside, own, model && this.lookalikesOf(model));
    progress.slot = this.outsideFormatting(block, progress, containers);
    // The first list of a region is set in the font of its paragraphs.
    const font = model ?? (block.list && this.patching.kin.paragraphLike({ ...block, list: undefined }, anchor?.block));
    const path = this.insertParagraph(
      block,
      containers,
      progress.slot,
      { model, font },
      !anchor && blocks.length === 1,
    );
    progress.neighbour = { path, shape, model };
    return 1;
  }

  /** A paragraph without the link or the bold that spans its neighbour goes beyond that element's tag, if only filler is between. */
  private outsideFormatting({ spans: [first] }: Paragraph, progress: Progress, containers: Path): number {
    const { items, page } = this.patching;
    const slot = this.slotIn(progress, containers);
    const isUnwanted = ({ link, textStyle }: Wrapper): boolean =>
      link === undefined
        ? textStyle !== undefined && !first?.textStyles.includes(textStyle)
        : first?.link === undefined;
    const isFree = (at: number): boolean => !items.ambientAt(at, containers).some(isUnwanted);
    const step = progress.isBefore ? -1 : 1;
    for (let at = slot; at >= progress.slot; at += step) {
      if (isFree(at)) return at;
      const passed = page.items[at + Math.min(step, 0)];
      if (!passed || passed.isText || passed.path.at(-1) !== containers.at(-1)) break;
    }
    return slot;
  }

  /** Where each heading of its style begins a box, a new one at the edge of such a box begins one too. */
  private newSection(heading: Paragraph, progress: Progress, index: number): Neighbour | undefined {
    const { kin, page, writer } = this.patching;
    const { anchor, neighbour, isBefore, blocks } = progress;
    if (!anchor || !heading.style.startsWith('h') || heading.list || writer.isLaterHalf(heading)) return undefined;
    if (isBefore && blocks.slice(index).every((block) => shapeOf(block).style === heading.style)) return undefined;
    const floor = this.floorOf(progress);
    const depth = anchor.path.findLastIndex((element, at) => at >= floor && kin.isSection(element, heading));
    const { path } = (isBefore && !progress.inSection ? undefined : neighbour) ?? anchor;
    const model = anchor.path[depth];
    if (!model || sharedDepth(path, anchor.path) < depth) return undefined;
    progress.inSection = true;
    return { path: [...path.slice(0, depth), lookalike(page, model)], shape: PLAIN };
  }

  /** As in Word, the paragraph that it was typed from, if that has the same style. Else the usual one of its style. */
  private modelFor(paragraph: Paragraph, progress: Progress, index: number): PageParagraph | undefined {
    const { writer, kin, hintedBy, placement } = this.patching;
    const { anchor, neighbour, isBefore, gap, blocks } = progress;
    const before = neighbour ?? (isBefore ? undefined : anchor);
    const inRegion = (model: PageParagraph | undefined): PageParagraph | undefined =>
      model && (!anchor || placement.regions.of(model) === placement.regions.of(anchor.block)) ? model : undefined;
    const reachesNext = blocks.slice(index + 1, index + 50).every((other) => sameLook(shapeOf(other), paragraph));
    const after = reachesNext ? inRegion((isBefore ? anchor : gap.next)?.model) : undefined;
    const source = writer.sourceOf(paragraph);
    // The look of a hidden paragraph would hide its copy too.
    const fitting = [
      source && hasCaveat(placement.regions.of(source)) ? inRegion(source) : source,
      inRegion(hintedBy(paragraph)),
      before?.model,
      after,
      gap.home.model,
    ]
      .filter((model) => model !== undefined)
      .filter((model) => sameLook(model, paragraph));
    const near = anchor?.block ?? gap.parts[0]?.blocks[0];
    return fitting.find(hasWords) ?? kin.paragraphLike(paragraph, near) ?? fitting[0];
  }

  /** For a paragraph that became an item. */
  listLike(paragraph: Paragraph, old: PageParagraph): Lookalikes | undefined {
    const model = paragraph.list && !old.list ? this.patching.kin.paragraphLike(paragraph, old) : undefined;
    return model && this.lookalikesOf(model);
  }

  private lookalikesOf({ path }: PageParagraph): Lookalikes {
    return (name) => {
      const model = path.findLast((element) => (LISTS.has(name) ? LISTS.has(element.name) : element.name === name));
      return model?.name === name ? lookalike(this.patching.page, model) : undefined;
    };
  }

  private insertParagraph(
    paragraph: Paragraph,
    containers: Path,
    slot: number,
    { model, font }: Record<'model' | 'font', PageParagraph | undefined>,
    isOnly: boolean,
  ): Path {
    const { page, items, origins, writer } = this.patching;
    const origin = origins.get(paragraph);
    const [only, second] = paragraph.spans;
    const isLone =
      writer.standsAlone(paragraph) ||
      (writer.isCode(paragraph) && writer.isLaterHalf(paragraph)) ||
      (origin !== undefined && !second && only?.object !== undefined && !only.picture);
    const inner =
      paragraph.list && model?.list && !origin ? this.withinItem(model) : this.boxesOfHalf(paragraph, containers);
    const holder = containers.at(-1);
    const fillsHolder = CELLS.has(holder?.name ?? '') ? isOnly : /^d[td]$/.test(holder?.name ?? '') && !holder?.items;
    const mayBeLoose = paragraph.list !== undefined || isLone || fillsHolder;
    const fixed = fixedIn(page.items[slot - 1]?.openTags ?? [], containers);
    const path = [...containers, ...inner, ...leafFor(page, paragraph, model?.path, { mayBeLoose, isCopy: !origin })];
    items.insert(
      slot,
      writer.itemFor(paragraph, path, origin, { ambient: items.ambientAt(slot, path), fixed, model: font }),
    );
    return path;
  }

  /** A half that other text has parted from its first gets boxes like those that the paragraph had to itself. */
  private boxesOfHalf(paragraph: Paragraph, containers: Path): Path {
    const { page, writer, placement } = this.patching;
    const source = writer.isLaterHalf(paragraph) && !paragraph.list ? writer.sourceOf(paragraph) : undefined;
    if (!source) return [];
    return source.path
      .slice(sharedDepth(source.path, containers))
      .filter(
        (element) =>
          !CONTENT_BLOCKS.has(element.name) &&
          !placement.regions.isRegion(element) &&
          this.moves.isAloneIn(element, source),
      )
      .map((element) => lookalike(page, element));
  }

  /** The wrappers between an item and its first paragraph. One that holds more goes on in the new item, with that content. */
  private withinItem(model: PageParagraph): Path {
    const path = withoutLeaf(model.path);
    return path
      .slice(path.findLastIndex(({ name }) => name === 'li') + 1)
      .map((element) => (this.moves.isAloneIn(element, model) ? lookalike(this.patching.page, element) : element));
  }
}

/** A figure, a table's caption and what can be folded away take in no text from around them, and no new section. */
function isClosedTo(block: Block, { name }: Wrapper, path: Path, isBefore: boolean): boolean {
  if (name === 'table') return isBefore && path.some((element) => element.name === 'caption');
  if (name === 'details') return isBefore || shapeOf(block).style.startsWith('h');
  return /^(figure|summary|legend)$/.test(name);
}

/** Word doesn't show that a table is in a quote, so splitting the table must not end the quote. */
function isInQuotedTable({ anchor, blocks }: Side, index: number): boolean {
  if (!anchor || !('rows' in anchor.block) || !blocks.slice(index, index + 10).some((block) => 'rows' in block))
    return false;
  return anchor.path.slice(flowStart(anchor.path)).some(({ name }) => name === 'blockquote');
}

const isOfTerms = ({ variant }: Shape): boolean => variant === 'term' || variant === 'definition';

function continuesFlow(before: Shape, after: Shape): boolean {
  const both = (test: (shape: Shape) => unknown): boolean => Boolean(test(before) && test(after));
  return both(({ list }) => list) || both(({ style }) => style === 'quote') || both(isOfTerms);
}
