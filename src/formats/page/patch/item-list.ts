import type { Piece } from '../../text/source-text';
import { CONTENT_BLOCKS } from '../markup/elements';
import { type Item, newElement, type Page, type Path, sharedDepth } from '../model';
import { writeItems } from '../markup/serialize';

function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && sharedDepth(a, b) === a.length;
}

/** A page's items under edit. Filler stays unless its element goes; a paragraph stays only if it is put back. */
export class ItemList {
  private readonly kept: (Item | undefined)[];
  private readonly inserted = new Map<number, Item[]>();
  private readonly displaced = new Set<Item | undefined>();

  constructor(private readonly page: Page) {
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

  write(): Piece[] {
    const items = [...this.kept, undefined].flatMap((item, index) => [
      ...(this.inserted.get(index) ?? []),
      ...(item ? [item] : []),
    ]);
    const { source } = this.page;
    let indent = '';
    return writeItems(this.separated(this.pruned(items)), (written, previous, next) => {
      const last = written.at(-1) ?? '\n';
      const tail = typeof last === 'string' ? last : source.text.slice(Math.max(last.start, last.end - 80), last.end);
      const lineStart = /[\r\n]([ \t]*)$/.exec(tail);
      if (lineStart) indent = lineStart[1] ?? '';
      else if (this.displaced.has(previous) || this.displaced.has(next)) written.push(source.lineEnd + indent);
    });
  }

  private isBlank({ pieces, isText }: Item): boolean {
    return !isText && pieces.every((piece) => !/[^ \t\r\n]/.test(this.page.source.textOf(piece)));
  }

  /** Takes filler out of the elements that lost their text. Comments and the like move outwards; white space goes. */
  private pruned(items: Item[]): Item[] {
    const following: Path[] = [];
    for (let index = items.length - 1, path: Path = []; index >= 0; index--)
      following[index] = path = items[index]?.isText ? (items[index]?.path ?? []) : path;
    const result: Item[] = [];
    const original = new Map(this.page.items.map((item, index) => [item, index]));
    let preceding: Path = [];
    items.forEach((item, index) => {
      if (item.isText) preceding = item.path;
      const alive = Math.max(sharedDepth(item.path, preceding), sharedDepth(item.path, following[index] ?? []));
      const dead = item.path.findIndex(
        ({ name, holdsText }, depth) => depth >= alive && holdsText && CONTENT_BLOCKS.has(name),
      );
      if (dead >= 0 && this.isBlank(item)) return;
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
      if (around > inside) result.push({ ...item, path: [...preceding.slice(0, around), ...path.slice(inside)] });
      else result.push(dead < 0 ? item : { ...item, path });
    });
    return result;
  }

  /** Two loose texts that now touch would run into one. */
  private separated(items: Item[]): Item[] {
    let loose: Item | undefined;
    return items.map((item) => {
      const together = loose && isSamePath(loose.path, item.path);
      const result =
        item.isText && together && !item.standsAlone ? { ...item, path: [...item.path, newElement('p')] } : item;
      if (item.isText || !together) loose = result === item && item.isText && !item.standsAlone ? item : undefined;
      return result;
    });
  }
}
