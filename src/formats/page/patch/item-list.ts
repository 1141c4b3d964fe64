import type { Piece, Range } from '../../text/source-text';
import { ambientIn } from '../markup/ambient';
import { BLOCKS, CONTENT_BLOCKS, LISTS } from '../markup/elements';
import { CODE_START } from '../markup/server-code';
import { writeItems } from '../markup/serialize';
import { extentOf, type Item, newElement, type Page, type Path, sharedDepth, type Wrapper } from '../model';
import { Anchors } from './anchors';
import { mendInterruptedItems } from './interrupted-items';
import { renumber } from './numbering';

const FRAME = /^(ul|ol|dl|table|thead|tbody|tfoot|tr)$/;

function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && sharedDepth(a, b) === a.length;
}

/** A page's items under edit. Filler stays unless its element goes; a paragraph stays only if it is put back. */
export class ItemList {
  private readonly kept: (Item | undefined)[];
  private readonly inserted = new Map<number, Item[]>();
  private readonly displaced = new Set<Item | undefined>();
  private readonly startsLine = new Set<Item | undefined>();
  private readonly endsLine = new Set<Item | undefined>();
  private frame: Set<Wrapper> | undefined;

  /** Elements that move whole, each with the item that holds its new place. */
  private readonly moves = new Map<Wrapper, Item>();

  /** Elements that stay, each with the one whose tags it gets. */
  readonly retagged = new Map<Wrapper, Wrapper>();

  constructor(
    private readonly page: Page,
    private readonly anchors: Anchors,
  ) {
    this.kept = page.items.map((item) => (item.isText ? undefined : item));
  }

  put(index: number, item: Item): void {
    this.kept[index] = item;
    if (item.isText && item.path !== this.page.items[index]?.path) this.displaced.add(item);
  }

  /** Before the item at `index`, and after any inserted there already. */
  insert(index: number, item: Item): void {
    if (!this.inserted.get(index)?.push(item)) this.inserted.set(index, [item]);
    this.displaced.add(item);
  }

  /** Writes other pieces for a tag that Word doesn't show, such as a `<col>` of this table. */
  replace(tag: Range, within: Path, replacement: Piece[]): void {
    const { first, last } = extentOf(within);
    const replaced = (piece: Piece): Piece[] =>
      typeof piece === 'object' && piece.start <= tag.start && tag.end <= piece.end
        ? [{ start: piece.start, end: tag.start }, ...replacement, { start: tag.end, end: piece.end }]
        : [piece];
    for (let index = first; index <= last; index++) {
      const item = this.kept[index];
      const pieces = item && !item.isText ? item.pieces.flatMap(replaced) : undefined;
      if (!item || !pieces || pieces.length === item.pieces.length) continue;
      this.kept[index] = { ...item, pieces };
      return;
    }
  }

  /** Moves an element with all that is in it, or is put into it, before the item at `index`. */
  move(element: Wrapper, parent: Path, index: number): void {
    const place = { path: parent, pieces: [] };
    this.moves.set(element, place);
    this.insert(index, place);
  }

  get movedElements(): Wrapper[] {
    return [...this.moves.keys()];
  }

  /** The formatting that unbalanced tags give to what is put before the item at `index`. */
  ambientAt(index: number, path: Path): Path {
    return ambientIn(this.page.items[index - 1]?.openTags ?? [], path);
  }

  private afterMoves(items: Item[]): Item[] {
    let list = items;
    for (const [element, place] of this.moves) {
      // What was put into the element at its new place follows its own content.
      const added = new Set([...this.inserted.values()].find((some) => some.includes(place)));
      const inside = list
        .filter(({ path }) => path.includes(element))
        .sort((a, b) => Number(added.has(a)) - Number(added.has(b)));
      // The places of later moves must stay the same objects.
      for (const [index, item] of inside.entries()) {
        const path = [...place.path, ...item.path.slice(item.path.indexOf(element))];
        const isOwn = this.displaced.has(item);
        inside[index] = isOwn ? Object.assign(item, { path }) : { ...item, path };
      }
      this.startsLine.add(inside[0]);
      this.endsLine.add(inside.at(-1));
      const gone = new Set(list.filter(({ path }) => path.includes(element)));
      list = list.flatMap((item) => (item === place ? inside : gone.has(item) ? [] : [item]));
    }
    return list;
  }

  write(): Piece[] {
    const placed = [...this.kept, undefined].flatMap((item, index) => [
      ...(this.inserted.get(index) ?? []),
      ...(item ? [item] : []),
    ]);
    const { source, version } = this.page;
    const living = this.pruned(this.afterMoves(placed));
    const mended = mendInterruptedItems(living, this.page.items);
    const items = this.separated(mended.every((item, index) => item === living[index]) ? living : this.pruned(mended));
    let indent = '';
    const beforeOpening = (written: Piece[], previous: Item | undefined, next: Item): void => {
      const last = written.at(-1) ?? '\n';
      const tail = typeof last === 'string' ? last : source.text.slice(Math.max(last.start, last.end - 80), last.end);
      const lineStart = /[\r\n]([ \t]*)$/.exec(tail);
      if (lineStart) indent = lineStart[1] ?? '';
      else if (this.isSeam(previous, next)) written.push(source.lineEnd + indent);
    };
    // The first version showed every list from 1, so its numbers say nothing.
    return writeItems(version > 1 ? renumber(source, items) : items, beforeOpening, this.retagged);
  }

  private isSeam(previous: Item | undefined, next: Item): boolean {
    return (
      this.displaced.has(previous) ||
      this.displaced.has(next) ||
      this.endsLine.has(previous) ||
      this.startsLine.has(next)
    );
  }

  private isBlank({ pieces, isText }: Item): boolean {
    return !isText && pieces.every((piece) => !/[^ \t\r\n]/.test(this.page.source.textOf(piece)));
  }

  /** A plain box goes with its last text. One with an id or with server-side code stays, since scripts may rely on it. */
  private goesWithText(element: Wrapper): boolean {
    if (CONTENT_BLOCKS.has(element.name)) return true;
    const isFrame = (one: Wrapper): boolean =>
      !CONTENT_BLOCKS.has(one.name) &&
      (!BLOCKS.has(one.name) ||
        /^(html|body)$/.test(one.name) ||
        one.tag?.attributes.id !== undefined ||
        this.page.masked.slice(one.tag?.start, one.tag?.end ?? 0).includes(CODE_START));
    this.frame ??= new Set(
      this.page.items.flatMap(({ path, pieces }) => (pieces.length === 0 && path.slice(-1).some(isFrame) ? path : [])),
    );
    return !this.frame.has(element);
  }

  /** Takes filler out of the elements that lost their text. Comments and the like move outwards; white space goes. */
  private pruned(items: Item[]): Item[] {
    const following: Path[] = [];
    for (let index = items.length - 1, path: Path = []; index >= 0; index--)
      following[index] = path = items[index]?.isText ? (items[index]?.path ?? []) : path;
    const result: Item[] = [];
    const original = new Map(this.page.items.map((item, index) => [item, index]));
    let preceding: Path = [];
    const homeless: Piece[] = [];
    const living = new Set(items.flatMap(({ isText, path }) => (isText ? path.map(({ tag }) => tag) : [])));
    items.forEach((filler, index) => {
      let item = filler;
      if (item.isText) preceding = item.path;
      const alive = Math.max(sharedDepth(item.path, preceding), sharedDepth(item.path, following[index] ?? []));
      const dead = item.path.findIndex(
        (element, depth) => depth >= alive && element.holdsText && this.goesWithText(element),
      );
      const element = item.path.at(-1);
      if (dead >= 0 && element && !living.has(element.tag)) {
        living.add(element.tag);
        item = { ...item, pieces: [...this.anchors.remainsOf(element), ...item.pieces] };
      }
      if (dead >= 0 && this.isBlank(item)) return;
      // A list or a table can't hold an anchor between its entries.
      if (dead > 0 && FRAME.test(item.path[dead - 1]?.name ?? '') && this.holdsAnchor(item)) {
        homeless.push(...item.pieces);
        return;
      }
      if (item.isText && homeless.length > 0) item = this.withPieces(item, [...homeless.splice(0), ...item.pieces]);
      const last = result.at(-1);
      // The line of a deleted block goes with it.
      const closesGap =
        last &&
        isSamePath(last.path, item.path) &&
        last.pieces.length > 0 &&
        original.get(last) !== (original.get(item) ?? 0) - 1;
      if (closesGap && this.isBlank(last) && this.isBlank(item)) result.pop();
      const path = dead < 0 ? item.path : item.path.slice(0, dead);
      // Between two texts that share an element now, it must not end that element.
      const [inside, around] = [
        sharedDepth(path, preceding),
        item.isText ? 0 : sharedDepth(preceding, following[index] ?? []),
      ];
      const intoItem = Number(LISTS.has(preceding[around - 1]?.name ?? '') && !this.isBlank(item));
      if (around > inside)
        result.push({ ...item, path: [...preceding.slice(0, around + intoItem), ...path.slice(inside)] });
      else result.push(dead < 0 ? item : { ...item, path });
    });
    const last = homeless.length > 0 ? result.findLast(({ isText }) => isText) : undefined;
    return last ? result.with(result.indexOf(last), this.withPieces(last, [...last.pieces, ...homeless])) : result;
  }

  private holdsAnchor({ pieces }: Item): boolean {
    return /^\s*<a\s/i.test(pieces.map((piece) => this.page.source.textOf(piece)).join(''));
  }

  private withPieces(item: Item, pieces: Piece[]): Item {
    const changed = { ...item, pieces };
    if (this.displaced.has(item)) this.displaced.add(changed);
    return changed;
  }

  /** Two loose texts that now touch would run into one. */
  private separated(items: Item[]): Item[] {
    const result = [...items];
    let loose: number | undefined;
    items.forEach((item, index) => {
      const before = items[loose ?? -1];
      const together = before && isSamePath(before.path, item.path);
      const wrapped =
        item.isText && together && !item.standsAlone
          ? [index, loose].find((at) => !items[at ?? -1]?.isCode)
          : undefined;
      const text = items[wrapped ?? -1];
      if (wrapped !== undefined && text) result[wrapped] = { ...text, path: [...text.path, newElement('p')] };
      if (item.isText || item.standsAlone || !together)
        loose = wrapped !== index && item.isText && !item.standsAlone ? index : undefined;
    });
    return result;
  }
}
