import { type Block, type Paragraph, paragraphsIn, sameListing, sameShape, type Table } from '../../prose/model';
import type { Piece } from '../../text/source-text';
import { CELLS } from '../markup/elements';
import { ItemList } from './item-list';
import { extentOf, type Item, type Page, type PageBlock, type PageParagraph, type Path, sharedDepth } from '../model';
import { findOrigins, overlap, pairUp } from './origins';
import { InlinePatcher } from './patch-inline';
import { TablePatcher } from './patch-table';
import { containersFor, leafFor, listDepths, type Neighbour, withoutLeaf } from './place';
import { writeItems } from '../markup/serialize';
import { signatureOf } from '../spans';
import type { TypedPage } from './typed-page';

/** A block that is in its old place, with the indexes of its first and last item. */
interface Anchor extends Neighbour {
  first: number;
  last: number;
  /** As in the source. */
  oldPath: Path;
  origin?: PageParagraph;
}

const PLAIN = { style: 'p' } as const;
const shapeOf = (block: Block): Neighbour['shape'] => ('rows' in block ? PLAIN : block);

function anchorOf(block: PageBlock): Anchor {
  if (!('rows' in block))
    return {
      path: block.path,
      oldPath: block.path,
      shape: block,
      first: block.index,
      last: block.index,
      origin: block,
    };
  const path = block.path.slice(0, -1);
  return { path, oldPath: path, shape: PLAIN, ...extentOf(block.path) };
}

/** Applies a document's blocks to a page's source. */
export class PagePatcher {
  readonly items: ItemList;
  readonly origins: Map<Paragraph, PageParagraph>;
  private readonly paragraphs: PageParagraph[];
  private readonly places: Map<PageParagraph, number>;
  private readonly taken: Set<PageParagraph>;
  private readonly tables: TablePatcher;

  constructor(
    readonly page: Page,
    private readonly typed: TypedPage,
    private readonly blocks: Block[],
  ) {
    this.items = new ItemList(page);
    this.paragraphs = paragraphsIn(page.blocks);
    this.places = new Map(this.paragraphs.map((paragraph, index) => [paragraph, index]));
    this.origins = findOrigins(this.paragraphs, paragraphsIn(blocks));
    this.taken = new Set(this.origins.values());
    this.tables = new TablePatcher(this, blocks);
  }

  patch(): Piece[] {
    const holder = (name: string): Path | undefined =>
      this.page.items.find(({ path }) => path.at(-1)?.name === name)?.path;
    const [first] = this.page.blocks;
    const home = first ? containersFor(PLAIN, anchorOf(first)) : (holder('body') ?? holder('html') ?? []);
    const end = first ? anchorOf(first).first : home.length > 0 ? extentOf(home).last + 1 : this.page.items.length;
    this.patchBlocks(this.page.blocks, this.blocks, home, end);
    for (const { atoms, path, index } of this.paragraphs.filter((paragraph) => !this.taken.has(paragraph))) {
      // What Word didn't show, the user didn't delete.
      const unseen = atoms.filter(
        ({ text, source }) => !text && (source.start === source.end || this.page.source.textOf(source).trim()),
      );
      this.items.put(index, {
        path,
        pieces: writeItems(
          unseen.map((atom) => ({
            path: atom.source.start === atom.source.end ? atom.path.slice(-1) : [],
            pieces: [atom.source],
          })),
        ),
      });
    }
    return this.items.write();
  }

  /** Patches the blocks of the body or of one cell. If none of them stays, new ones go into `home`, before the item at `end`. */
  patchBlocks(before: PageBlock[], after: Block[], home: Path, end: number): void {
    const pairs = pairUp<PageBlock, Block>(before, after, {
      originOf: (block) => ('rows' in block ? this.tables.originOf(block) : this.origins.get(block)),
      isTaken: (block) => ('rows' in block ? this.tables.isTaken(block) : this.taken.has(block)),
      likeness: (old, block) =>
        'rows' in old || 'rows' in block
          ? 'rows' in old && 'rows' in block
            ? 0
            : -1
          : this.likeness(old, block, before.length === 1),
    });
    for (const [block, old] of pairs) {
      if ('rows' in block || 'rows' in old) continue;
      this.origins.set(block, old);
      this.taken.add(old);
    }
    let previous: Anchor | undefined;
    let added: Block[] = [];
    const fallback = { path: home, shape: PLAIN };
    for (const block of after) {
      const old = pairs.get(block);
      if (!old) {
        added.push(block);
        continue;
      }
      const next = anchorOf(old);
      const last = this.insertBetween(added, previous, next, fallback, end);
      if ('rows' in block && 'rows' in old) this.tables.patch(old, block);
      const path = next.origin && !('rows' in block) ? this.keep(next.origin, block, last) : next.path;
      previous = { ...next, path, shape: shapeOf(block) };
      added = [];
    }
    this.insertBetween(added, previous, undefined, fallback, end);
  }

  /** With no word in common, a paragraph is the old one retyped only if it has its shape. */
  private likeness(old: PageParagraph, paragraph: Paragraph, isOnly: boolean): number {
    const share = Math.max(overlap(paragraph, old), overlap(old, paragraph));
    return share >= 0.5 || isOnly || (sameShape(old, paragraph) && !this.page.items[old.index]?.standsAlone)
      ? share
      : -1;
  }

  private keep(old: PageParagraph, paragraph: Paragraph, previous: Neighbour | undefined): Path {
    const lists = listDepths(old.path);
    const sharesList = previous && lists[0] !== undefined && sharedDepth(previous.path, old.path) > lists[0];
    // A nested item whose parent was deleted or moved belongs to the item before it now.
    const parentDepth = (lists.at(-1) ?? 0) - 1;
    const isOrphan =
      sharesList &&
      lists.length > 1 &&
      old.list &&
      sharedDepth(previous.path, old.path) <= parentDepth &&
      this.followedItsParent(old, parentDepth);
    let path = old.path;
    if (!sameShape(old, paragraph) || isOrphan) {
      const sameFlow =
        previous?.shape.list && sharedDepth(previous.path, old.path) >= (lists[0] ?? withoutLeaf(old.path).length);
      const neighbour = paragraph.list && sameFlow ? previous : { path: old.path, shape: old };
      const onlyLeaf = sameListing(old, paragraph) && !isOrphan && old.style !== 'quote' && paragraph.style !== 'quote';
      path = onlyLeaf ? withoutLeaf(old.path) : containersFor(paragraph, neighbour, old);
      path = [
        ...path,
        ...leafFor(this.page.source, paragraph, old.path, { mayBeLoose: paragraph.list !== undefined, isCopy: false }),
      ];
    }
    this.items.put(old.index, this.itemFor(paragraph, path, old, []));
    return path;
  }

  private followedItsParent(old: PageParagraph, parentDepth: number): boolean {
    return sharedDepth(this.paragraphs[(this.places.get(old) ?? 0) - 1]?.path ?? [], old.path) > parentDepth;
  }

  /** Gives the last block that is now before `next`. */
  private insertBetween(
    blocks: Block[],
    previous: Anchor | undefined,
    next: Anchor | undefined,
    home: Neighbour,
    end: number,
  ): Neighbour | undefined {
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!first || !last) return previous;
    const joinsNext =
      next && (!previous || (sameShape(shapeOf(last), next.shape) && !sameShape(shapeOf(first), previous.shape)));
    const anchor = joinsNext ? next : previous;
    let neighbour: Neighbour | undefined;
    let slot = previous ? previous.last + 1 : 0;
    for (const block of blocks) {
      const shape = shapeOf(block);
      const follows =
        neighbour &&
        (!joinsNext ||
          (shape.list && neighbour.shape.list) ||
          (shape.style === 'quote' && neighbour.shape.style === 'quote'));
      const origin = 'rows' in block ? undefined : this.origins.get(block);
      const containers = containersFor(shape, (follows ? neighbour : anchor) ?? home, origin);
      // Outside all of the anchor's elements that it doesn't share.
      const left = anchor?.oldPath[sharedDepth(anchor.oldPath, containers)]?.items;
      const wanted = !anchor ? end : joinsNext ? (left?.first ?? anchor.first) : (left?.last ?? anchor.last) + 1;
      slot = Math.max(slot, Math.min(wanted, next?.first ?? Infinity));
      const path =
        'rows' in block
          ? this.insertTable(block, containers, slot)
          : this.insertParagraph(
              block,
              containers,
              slot,
              [previous?.origin, next?.origin],
              !anchor && blocks.length === 1,
            );
      neighbour = { path, shape };
    }
    return neighbour;
  }

  private insertTable(table: Table, containers: Path, slot: number): Path {
    this.tables.insert(table, containers, slot);
    return containers;
  }

  private insertParagraph(
    paragraph: Paragraph,
    containers: Path,
    slot: number,
    beside: (PageParagraph | undefined)[],
    isOnly: boolean,
  ): Path {
    const origin = this.origins.get(paragraph);
    // The other half of a paragraph that was split.
    const whole = origin
      ? undefined
      : beside.find((old) => old && paragraph.hints.includes(old.hints[0] ?? '') && overlap(paragraph, old) >= 0.6);
    const donor = whole ?? (origin ? undefined : beside.find((old) => old && overlap(paragraph, old) === 1));
    const isLone =
      paragraph.spans.length === 1 &&
      paragraph.spans[0]?.object !== undefined &&
      !paragraph.spans[0].picture &&
      origin !== undefined;
    const mayBeLoose = paragraph.list !== undefined || isLone || (isOnly && CELLS.has(containers.at(-1)?.name ?? ''));
    const path = [
      ...containers,
      ...leafFor(this.page.source, paragraph, (origin ?? whole)?.path, { mayBeLoose, isCopy: !origin }),
    ];
    this.items.insert(slot, this.itemFor(paragraph, path, origin, donor ? [donor] : []));
    return path;
  }

  private itemFor(paragraph: Paragraph, path: Path, own: PageParagraph | undefined, others: PageParagraph[]): Item {
    const old = own && this.page.items[own.index];
    const isSame =
      own &&
      (own.style === 'pre') === (paragraph.style === 'pre') &&
      signatureOf(own.spans) === signatureOf(paragraph.spans);
    if (old && isSame) return { ...old, path };
    const donors = own
      ? [...this.joinedTo(own, paragraph, -1).reverse(), own, ...this.joinedTo(own, paragraph, 1)]
      : others;
    return {
      path,
      isText: true,
      standsAlone: old?.standsAlone,
      pieces: new InlinePatcher(this.page.source, this.typed, paragraph).patch(own, donors),
    };
  }

  /** The neighbours of `own` whose text is in this paragraph now. */
  private joinedTo(own: PageParagraph, paragraph: Paragraph, step: 1 | -1): PageParagraph[] {
    const joined: PageParagraph[] = [];
    for (let at = (this.places.get(own) ?? 0) + step; ; at += step) {
      const other = this.paragraphs[at];
      if (
        !other ||
        this.taken.has(other) ||
        (!paragraph.hints.includes(other.hints[0] ?? '') && overlap(other, paragraph) < 0.6)
      )
        return joined;
      joined.push(other);
    }
  }
}
