import type { Numerals } from '../../prose/model';
import { SourceText } from '../../text/source-text';
import { type Item, type Path, sharedDepth, type Wrapper } from '../model';
import { LISTS } from './elements';

export interface ListEntry {
  element: Wrapper;
  /** The item at which the element opens. */
  opener: Item;
  /** The paragraph that shows its number. */
  text?: Item;
}

/** One `<ol>` as it is written. A list that was cut in two is two of these. */
export interface OrderedList extends ListEntry {
  entries: ListEntry[];
}

export function orderedLists(items: Item[]): OrderedList[] {
  const lists: OrderedList[] = [];
  const open = new Map<Wrapper | undefined, OrderedList>();
  let previous: Path = [];
  for (const item of items) {
    const { path } = item;
    for (let depth = sharedDepth(previous, path), element = path[depth]; element; element = path[++depth]) {
      const entry = { element, opener: item };
      if (element.name === 'li') open.get(listAround(path, depth))?.entries.push(entry);
      if (element.name !== 'ol') continue;
      const list = { ...entry, entries: [] };
      open.set(element, list);
      lists.push(list);
    }
    const entry = item.list && open.get(listAround(path, path.length))?.entries.at(-1);
    if (entry) entry.text ??= item;
    previous = path;
  }
  return lists;
}

function listAround(path: Path, depth: number): Wrapper | undefined {
  return path.findLast(({ name }, at) => at < depth && LISTS.has(name));
}

export function openingOf(source: SourceText, { open }: Wrapper): string {
  return open.map((piece) => source.textOf(piece)).join('');
}

export function numberIn(opening: string, name: 'start' | 'value'): number | undefined {
  const value = new RegExp(String.raw`\s${name}\s*=\s*["']?\s*([+-]?\d+)`, 'i').exec(opening)?.[1];
  return value === undefined ? undefined : Number(value);
}

export function numeralsIn(opening: string): Numerals | undefined {
  return /\s(?:type|TYPE|Type)\s*=\s*["']?([1aAiI])\b/.exec(opening)?.[1] as Numerals | undefined;
}

/** The first number of a list, and what each item adds. */
export function countingOf(opening: string, length: number): { start: number; step: number } {
  const isReversed = /\sreversed\b/i.test(opening);
  return { start: numberIn(opening, 'start') ?? (isReversed ? length : 1), step: isReversed ? -1 : 1 };
}

/** Notes on each item of an ordered list the number that a browser shows. */
export function noteNumbers(source: SourceText, items: Item[]): void {
  for (const { element, entries } of orderedLists(items)) {
    const opening = openingOf(source, element);
    const { start, step } = countingOf(opening, entries.length);
    let number = start - step;
    for (const entry of entries) {
      const own = openingOf(source, entry.element);
      number = numberIn(own, 'value') ?? number + step;
      // Word has no negative numbers.
      if (entry.text?.list && number >= 0)
        Object.assign(entry.text.list, { number, numerals: numeralsIn(own) ?? numeralsIn(opening) ?? '1' });
    }
  }
}
