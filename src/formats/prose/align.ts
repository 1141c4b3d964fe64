import { diffArrays } from 'diff';

/** Beyond this many differences the search for the shortest script takes quadratic time. */
const MAX_EDITS = 600;

/** How many items two lists share at their start, and then at their end. */
export function commonEnds(before: string[] | string, after: string[] | string): [number, number] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [head, tail];
}

/** For the items of `after` that stayed, their index in `before`. */
export function commonSubsequence(before: string[], after: string[]): Map<number, number> {
  const [head, tail] = commonEnds(before, after);
  const pairs = new Map<number, number>();
  let [from, to] = [0, 0];
  const keep = (count: number): void => {
    for (let step = 0; step < count; step++) pairs.set(to++, from++);
  };
  keep(head);
  const [older, newer] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  const changes = diffArrays(older, newer, { maxEditLength: MAX_EDITS });
  for (const { added, removed, count } of changes ?? []) {
    if (added) to += count;
    else if (removed) from += count;
    else keep(count);
  }
  if (!changes) for (const [at, origin] of byOccurrence(older, newer)) pairs.set(head + at, head + origin);
  [from, to] = [before.length - tail, after.length - tail];
  keep(tail);
  return pairs;
}

/** The quick way: the nth occurrence of an item is taken for the nth. */
function byOccurrence(before: string[], after: string[]): Map<number, number> {
  const places = groupBy([...before.keys()].reverse(), (index) => before[index]);
  return longestRising(after.map((item) => places.get(item)?.pop()));
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

interface Link {
  index: number;
  value: number;
  previous: Link | undefined;
}

/** The most values that are in rising order, by their index. The others have moved. */
export function longestRising(values: (number | undefined)[]): Map<number, number> {
  const ends: Link[] = [];
  values.forEach((value, index) => {
    if (value === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.value ?? 0) < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = { index, value, previous: ends[low - 1] };
  });
  const pairs: [number, number][] = [];
  for (let link = ends.at(-1); link; link = link.previous) pairs.push([link.index, link.value]);
  return new Map(pairs.reverse());
}

export interface Gap<A, B> {
  removed: A[];
  added: B[];
  /** The pair that ends the gap. The last gap has none. */
  pair?: [A, B];
}

export function gapsBetween<A, B>(before: A[], after: B[], pairs: Map<number, number>): Gap<A, B>[] {
  const gaps: Gap<A, B>[] = [];
  let [from, to] = [0, 0];
  for (const [at, origin] of pairs) {
    gaps.push({
      removed: before.slice(from, origin),
      added: after.slice(to, at),
      pair: [before[origin] as A, after[at] as B],
    });
    [from, to] = [origin + 1, at + 1];
  }
  return [...gaps, { removed: before.slice(from), added: after.slice(to) }];
}

export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}\p{M}]+(?:[.,]\p{N}+)*|./gsu) ?? [];
}
