import type { Range } from '../../text/source-text';
import { type Block, type Paragraph, paragraphsIn, sameListing, sameShape } from '../../prose/model';
import type { Piece } from '../../text/source-text';
import { extentOf, type Page, type PageBlock, type PageParagraph, type Path, sharedDepth } from '../model';
import { Anchors } from './anchors';
import { Inserter, type Kept, keptAsItWas, PLAIN, shapeOf } from './insert-blocks';
import { ItemList } from './item-list';
import { findOrigins, overlap, pairUp } from './origins';
import { ParagraphWriter } from './paragraph-writer';
import { TablePatcher } from './patch-table';
import type { Home, Patching } from './patching';
import { containersFor, leafFor, listDepths, type Neighbour, withoutLeaf } from './place';
import { halvesAround } from './splits';
import { EditedBlocks } from './edited-blocks';

/** A page's new source, and the stretches of the old one that the editor moved. */
export interface Patch {
  pieces: Piece[];
  moved: Range[];
}

/** Applies a document's blocks to a page's source. */
export class PagePatcher implements Patching {
  readonly items: ItemList;
  readonly origins: Map<Paragraph, PageParagraph>;
  readonly writer: ParagraphWriter;
  private readonly paragraphs: PageParagraph[];
  private readonly taken: Set<PageParagraph>;
  private readonly tables: TablePatcher;
  private readonly inserter: Inserter;

  constructor(
    readonly page: Page,
    edited: EditedBlocks,
    private readonly blocks: Block[],
  ) {
    const anchors = new Anchors(page);
    this.items = new ItemList(page, anchors);
    this.paragraphs = paragraphsIn(page.blocks);
    this.origins = findOrigins(this.paragraphs, paragraphsIn(blocks));
    this.taken = new Set(this.origins.values());
    this.writer = new ParagraphWriter(page, edited, anchors, this.paragraphs, this.taken);
    this.tables = new TablePatcher(this, blocks);
    this.inserter = new Inserter(this, this.tables);
  }

  /** Each of the document's blocks gets its place first. Then the old paragraphs that have none leave what Word didn't show. */
  patch(): Patch {
    this.patchBlocks(this.page.blocks, this.blocks, this.body());
    for (const paragraph of this.paragraphs) {
      const pieces = this.writer.remainsOf(paragraph);
      if (pieces) this.items.put(paragraph.index, { path: paragraph.path, pieces });
    }
    return { pieces: this.items.write(), moved: this.movedRanges() };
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
      ...[...moved, ...joined].flatMap(({ index }) => around(items[index]?.pieces ?? [])),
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
    let previous: Kept | undefined;
    let added: Block[] = [];
    for (const block of after) {
      const old = pairs.get(block);
      if (!old) {
        added.push(block);
        continue;
      }
      const next = keptAsItWas(old);
      const last = this.inserter.fill({ previous, next, home }, added);
      if ('rows' in block && 'rows' in old) this.tables.patch(old, block);
      const path = 'rows' in old || 'rows' in block ? next.path : this.keep(old, block, last);
      previous = { ...next, path, shape: shapeOf(block) };
      added = [];
    }
    this.inserter.fill({ previous, next: undefined, home }, added);
  }

  /** The blocks that stay in their place. Of a paragraph that was split, that is the first half. */
  private pair(before: PageBlock[], after: Block[]): Map<Block, PageBlock> {
    const pairs = pairUp<PageBlock, Block>(before, after, {
      originOf: (block) => this.inserter.originOf(block),
      isTaken: (block) => ('rows' in block ? this.tables.isTaken(block) : this.taken.has(block)),
      likeness: (old, block) => this.likeness(old, block, before.length === 1),
    });
    for (const [block, old] of pairs) {
      if ('rows' in block || 'rows' in old) continue;
      this.origins.set(block, old);
      this.taken.add(old);
    }
    const halves = new Set<Block>();
    after.forEach((block, index) => {
      const origin = 'rows' in block || halves.has(block) ? undefined : this.origins.get(block);
      if (!origin || 'rows' in block) return;
      const [first = block, ...others] = halvesAround(
        after,
        index,
        origin,
        (other) => !this.origins.has(other) && !halves.has(other),
      );
      if (others.length === 0) return;
      for (const half of [first, ...others]) halves.add(half);
      this.writer.noteSplit(first, others);
      this.origins.delete(block);
      this.origins.set(first, origin);
      if (pairs.delete(block)) pairs.set(first, origin);
    });
    return pairs;
  }

  /** Below 0 where two can't be the same. With no word in common, a paragraph is the old one retyped only if it has its shape. */
  private likeness(old: PageBlock, block: Block, isOnly: boolean): number {
    if ('rows' in old && 'rows' in block) return 0;
    if ('rows' in old || 'rows' in block) return -1;
    const share = Math.max(overlap(block, old), overlap(old, block));
    const mayBeRetyped = isOnly || (sameShape(old, block) && !this.page.items[old.index]?.standsAlone);
    return share >= 0.5 || mayBeRetyped ? share : -1;
  }

  private keep(old: PageParagraph, paragraph: Paragraph, previous: Neighbour | undefined): Path {
    const isOrphan = this.isOrphan(old, previous);
    const path = sameShape(old, paragraph) && !isOrphan ? old.path : this.reshaped(old, paragraph, previous, isOrphan);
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

  private reshaped(old: PageParagraph, paragraph: Paragraph, previous: Neighbour | undefined, isOrphan: boolean): Path {
    const flowDepth = listDepths(old.path)[0] ?? withoutLeaf(old.path).length;
    const goesOnList = paragraph.list && previous?.shape.list && sharedDepth(previous.path, old.path) >= flowDepth;
    const onlyLeaf = sameListing(old, paragraph) && !isOrphan && old.style !== 'quote' && paragraph.style !== 'quote';
    const neighbour = goesOnList ? previous : { path: old.path, shape: old };
    return [
      ...(onlyLeaf ? withoutLeaf(old.path) : containersFor(paragraph, neighbour, old)),
      ...leafFor(this.page, paragraph, old.path, { mayBeLoose: paragraph.list !== undefined, isCopy: false }),
    ];
  }
}
