import { type Block, type Paragraph, paragraphsIn, sameListing, sameLook, sameShape } from '../../prose/model';
import type { Piece, Range } from '../../text/source-text';
import { CELLS } from '../markup/elements';
import { extentOf, type Page, type PageBlock, type PageParagraph, type Path, sharedDepth } from '../model';
import { hasCaveat, type RegionPart, type Regions } from '../regions/regions';
import { signatureOf } from '../spans';
import { Anchors } from './anchors';
import { type Kept, keptAsItWas, PLAIN, shapeOf } from './gaps';
import { Inserter } from './insert-blocks';
import { hasWords, Kin } from './kin';
import { lineageOf } from './lineage';
import { type Guess, Placement } from './placement';
import { tidied } from './tidy';
import { ItemList } from './item-list';
import { findOrigins, overlap, pairUp } from './origins';
import { ParagraphWriter } from './paragraph-writer';
import { TablePatcher } from './patch-table';
import type { Home, Patching } from './patching';
import { containersFor, leafFor, listDepths, type Neighbour, withoutLeaf } from './place';
import { EditedBlocks } from './edited-blocks';

/** A page's new source, and the stretches of the old one that the editor moved. */
export interface Patch {
  pieces: Piece[];
  moved: Range[];
  /** The new and moved blocks, each with the parts of the page that the document may be showing it in. */
  placed?: Map<Block, RegionPart[]>;
  borrowed?: Range[];
  regions?: Regions;
  guesses?: Guess[];
}

/** Applies a document's blocks to a page's source. */
export class PagePatcher implements Patching {
  readonly items: ItemList;
  readonly origins: Map<Paragraph, PageParagraph>;
  readonly writer: ParagraphWriter;
  readonly placement: Placement;
  readonly kin: Kin;
  readonly hintedBy: Patching['hintedBy'];
  private readonly paragraphs: PageParagraph[];
  private readonly taken: Set<PageParagraph>;
  /** Paragraphs that stay in their place, but as items of another list. */
  private readonly relisted: PageParagraph[] = [];
  private readonly tables: TablePatcher;
  private readonly inserter: Inserter;

  constructor(
    readonly page: Page,
    regions: Regions,
    private readonly edited: EditedBlocks,
    private readonly blocks: Block[],
  ) {
    const anchors = new Anchors(page);
    this.items = new ItemList(page, anchors);
    this.placement = new Placement(regions, edited, (block) => this.inserter.originOf(block));
    this.kin = new Kin(page, regions);
    this.hintedBy = (paragraph) => edited.hintedBy(paragraph);
    this.paragraphs = paragraphsIn(page.blocks);
    this.origins = findOrigins(this.paragraphs, paragraphsIn(blocks));
    this.taken = new Set(this.origins.values());
    this.writer = new ParagraphWriter(page, edited, anchors, this.paragraphs, this.taken, this.origins);
    this.tables = new TablePatcher(this, blocks);
    this.inserter = new Inserter(this, this.tables);
  }

  /** Each of the document's blocks gets its place first. Then the old paragraphs that have none leave what Word didn't show. */
  patch(): Patch {
    if (this.edited.putIntoLayout) this.placement.tell(this.edited.putIntoLayout, this.placement.regions.main);
    this.patchBlocks(this.page.blocks, this.blocks, this.body());
    for (const paragraph of this.paragraphs) {
      const pieces = this.writer.remainsOf(paragraph);
      if (pieces) this.items.put(paragraph.index, { path: paragraph.path, pieces });
    }
    const { regions, guesses } = this.placement;
    const pieces = tidied(this.page, this.items.write());
    return {
      pieces,
      moved: this.movedRanges(),
      borrowed: this.writer.movedWords.borrowed,
      placed: this.inserter.placed,
      regions,
      guesses,
    };
  }

  private body(): Home {
    const { blocks, items } = this.page;
    const first = blocks[0] && keptAsItWas(blocks[0]);
    if (first) return { path: containersFor(PLAIN, first), end: first.first };
    const holder = (name: string): Path | undefined => items.find(({ path }) => path.at(-1)?.name === name)?.path;
    const path = holder('body') ?? holder('html') ?? [];
    return { path, end: path.length > 0 ? extentOf(path).last + 1 : items.length };
  }

  private movedRanges(): Range[] {
    const { items } = this.page;
    const { moved, joined } = this.writer;
    const around = (pieces: Piece[]): Range[] => {
      const ranges = pieces.filter((piece) => typeof piece === 'object');
      return ranges[0] ? [{ start: ranges[0].start, end: ranges.at(-1)?.end ?? 0 }] : [];
    };
    return [
      ...[...moved, ...joined, ...this.relisted].flatMap(({ index }) => around(items[index]?.pieces ?? [])),
      ...this.items.movedElements.flatMap((element) => {
        const { first, last } = extentOf([element]);
        return around([
          ...element.open,
          ...items.slice(first, last + 1).flatMap(({ pieces }) => pieces),
          ...(element.close ?? []),
        ]);
      }),
    ];
  }

  /** Patches the blocks of the body or of one cell. Those that stay keep their elements; the rest go into the gaps. */
  patchBlocks(before: PageBlock[], after: Block[], home: Home): void {
    const pairs = this.pair(before, after);
    const parts = this.placement.regions.partsOf(before);
    let previous: Kept | undefined;
    let added: Block[] = [];
    for (const block of after) {
      const old = pairs.get(block);
      if (!old) {
        added.push(block);
        continue;
      }
      const next = keptAsItWas(old);
      const last = this.inserter.fill({ previous, next, home, parts }, added);
      if ('rows' in block && 'rows' in old) this.tables.patch(old, block);
      const path = 'rows' in old || 'rows' in block ? next.path : this.keep(old, block, last);
      previous = { ...next, path, shape: shapeOf(block) };
      added = [];
    }
    this.inserter.fill({ previous, next: undefined, home, parts }, added);
  }

  /** The blocks that stay in their place. Of a paragraph that was split, that is the first half. */
  private pair(before: PageBlock[], after: Block[]): Map<Block, PageBlock> {
    // First, or a half would be taken for a deleted neighbour that was retyped.
    this.findLineages(after, new Map(), (paragraph) => this.origins.has(paragraph));
    const pairs = new Map(
      this.placement.divide(before, after).flatMap((stretch) => [
        ...pairUp<PageBlock, Block>(stretch.before, stretch.after, {
          originOf: (block) => this.inserter.originOf(block),
          isTaken: (block) =>
            'rows' in block ? this.tables.isTaken(block) : this.taken.has(block) || this.writer.joined.has(block),
          likeness: (old, block) => this.likeness(old, block, before.length === 1),
          retypable: (removed, added) => this.retypable(removed, added),
        }),
      ]),
    );
    const guessed = new Set<Paragraph>();
    for (const [block, old] of pairs) {
      if ('rows' in block || 'rows' in old || this.origins.has(block)) continue;
      this.origins.set(block, old);
      this.taken.add(old);
      guessed.add(block);
    }
    if (guessed.size > 0) this.findLineages(after, pairs, (paragraph) => guessed.has(paragraph));
    return pairs;
  }

  private findLineages(
    after: Block[],
    pairs: Map<Block, PageBlock>,
    isWanted: (paragraph: Paragraph) => boolean,
  ): void {
    const { origins, writer } = this;
    const isNew = (block: Block): boolean => !this.inserter.originOf(block) && !writer.isLaterHalf(block);
    after.forEach((block, index) => {
      if ('rows' in block || !isWanted(block)) return;
      const origin = origins.get(block);
      if (!origin || signatureOf(origin.spans) === signatureOf(block.spans)) return;
      const lineage = lineageOf(after, index, origin, { isNew, unclaimed: writer.unclaimed });
      const [first] = lineage.paragraphs;
      if (lineage.paragraphs.length + lineage.sources.length === 2) return;
      // A paragraph that a picture was joined to keeps its own element.
      const [start = origin] = lineage.sources;
      const isLed = pairs.size === 0 && !hasWords(origin) && hasWords(start) && sameLook(start, first);
      const own = isLed ? start : origin;
      writer.noteLineage(lineage, own);
      this.taken.delete(origin);
      this.taken.add(own);
      origins.delete(block);
      origins.set(first, own);
      if (pairs.delete(block)) pairs.set(first, own);
    });
  }

  /** Text that replaces that of several regions goes into one of them. */
  private retypable(removed: PageBlock[], added: Block[]): PageBlock[] {
    const { placement } = this;
    const parts = [...new Set(removed.flatMap((block) => placement.partOf(block) ?? []))];
    const fresh = added.filter((block) => !this.writer.isLaterHalf(block));
    if (fresh[0] === undefined || placement.partsShowing(fresh[0]).length <= 1) return removed;
    const part = placement.choose(parts, fresh, []);
    if (part && parts.length === 1 && hasCaveat(part.region)) return [];
    return removed.filter((block) => placement.partOf(block) === part);
  }

  /** Below 0 where two can't be the same. With no word in common, a paragraph is the old one retyped only if it has its shape. */
  private likeness(old: PageBlock, block: Block, isOnly: boolean): number {
    if ('rows' in old && 'rows' in block) return 0;
    if ('rows' in old || 'rows' in block || this.writer.isLaterHalf(block)) return -1;
    if (old.spans.length === 0 && !CELLS.has(old.path.at(-1)?.name ?? '')) return -1;
    const share = Math.max(overlap(block, old), overlap(old, block));
    const mayBeRetyped = isOnly || (sameLook(old, block) && !this.page.items[old.index]?.standsAlone);
    return share >= 0.5 || mayBeRetyped ? share : -1;
  }

  private keep(old: PageParagraph, paragraph: Paragraph, previous: Neighbour | undefined): Path {
    const isOrphan = this.isOrphan(old, previous);
    const isRecast = old.variant !== paragraph.variant && /^(term|definition)$/.test(paragraph.variant ?? '');
    const stays = sameShape(old, paragraph) && !isOrphan && !isRecast;
    if (stays && paragraph.spans.length > 0 && !sameLook(old, paragraph)) this.edited.dropped.add('styles');
    const path = stays ? old.path : this.reshaped(old, paragraph, previous, isOrphan || isRecast);
    if (!stays && paragraph.list) this.relisted.push(old);
    this.items.put(old.index, this.writer.itemFor(paragraph, path, old));
    return path;
  }

  /** A nested item whose parent was deleted or moved belongs to the item before it now. */
  private isOrphan(old: PageParagraph, previous: Neighbour | undefined): boolean {
    const [outermost = 0, ...inner] = old.list ? listDepths(old.path) : [];
    if (!previous || inner.length === 0) return false;
    const parentDepth = (inner.at(-1) ?? 0) - 1;
    const shared = sharedDepth(previous.path, old.path);
    const followedItsParent = sharedDepth(this.writer.previousOf(old)?.path ?? [], old.path) > parentDepth;
    return shared > outermost && shared <= parentDepth && followedItsParent;
  }

  private reshaped(
    old: PageParagraph,
    paragraph: Paragraph,
    previous: Neighbour | undefined,
    changesHolder: boolean,
  ): Path {
    const flowDepth = listDepths(old.path)[0] ?? withoutLeaf(old.path).length;
    const shared = sharedDepth(previous?.path ?? [], old.path);
    const isBoxed = previous && shared < (listDepths(previous.path)[0] ?? 0);
    const goesOnList = paragraph.list && previous?.shape.list && shared >= flowDepth && !isBoxed;
    const onlyLeaf =
      sameListing(old, paragraph) && !changesHolder && old.style !== 'quote' && paragraph.style !== 'quote';
    const neighbour = goesOnList ? previous : { path: old.path, shape: old };
    return [
      ...(onlyLeaf
        ? withoutLeaf(old.path)
        : containersFor(paragraph, neighbour, old, this.inserter.listLike(paragraph, old))),
      ...leafFor(this.page, paragraph, old.path, {
        mayBeLoose: paragraph.list !== undefined || this.writer.standsAlone(paragraph),
        isCopy: false,
      }),
    ];
  }
}
