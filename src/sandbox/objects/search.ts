import { type Filter, formatLocale, type Locale, type Sort, type Version } from '../../wcm';
import { fault } from '../call';

type Comparable = string | number;
type Read<T> = (item: T, key: string) => unknown;
export type Predicate<T> = (item: T) => boolean;

/** How to search one kind of thing. */
export interface Searchable<T> {
  keys: readonly string[];
  read: Read<T>;
  /** Compiles the filters that only this kind has. */
  special: (filter: Filter) => Predicate<T> | undefined;
}

const MAX_CONDITIONS = 2000;

/** Reduces attribute values and filter values alike to something that `<` can order. */
function comparables(value: unknown): Comparable[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap(comparables);
  if (typeof value === 'string') return [value === 'pending_release' ? 'release_at' : value];
  if (typeof value !== 'object' || value instanceof Date) return [Number(value)];
  if ('major' in value)
    return [((value as Version).major * 1e5 + (value as Version).minor) * 1e5 + (value as Version).micro];
  if ('language' in value) return [formatLocale(value as Locale)];
  return comparables('name' in value ? value.name : Object.entries(value).find(([key]) => key !== '$type')?.[1]);
}

const collator = new Intl.Collator('de', { numeric: true });

function order(a: Comparable | undefined, b: Comparable | undefined): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a ?? ''), String(b ?? ''));
}

function isLike(text: string, pattern: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return text === first;
  let position = text.startsWith(first) ? first.length : Infinity;
  for (const piece of rest)
    position = text.includes(piece, position) ? text.indexOf(piece, position) + piece.length : Infinity;
  return text.endsWith(last) && position <= text.length - last.length;
}

const COMPARISONS: Partial<Record<Filter['$type'], (actual: Comparable, wanted: Comparable) => boolean>> = {
  EqualFilter: (actual, wanted) => actual === wanted,
  NotEqualFilter: (actual, wanted) => actual !== wanted,
  GreaterFilter: (actual, wanted) => order(actual, wanted) > 0,
  GreaterOrEqualFilter: (actual, wanted) => order(actual, wanted) >= 0,
  LessFilter: (actual, wanted) => order(actual, wanted) < 0,
  LessOrEqualFilter: (actual, wanted) => order(actual, wanted) <= 0,
  LikeFilter: (actual, wanted) => isLike(String(actual), String(wanted)),
  StringContainsFilter: (actual, wanted) => String(actual).includes(String(wanted)),
};

function reader<T>(kind: Searchable<T>, key: unknown): (item: T) => Comparable[] {
  // The manual's example "QAEMail*" names its attribute by a pattern.
  const keys = kind.keys.filter((candidate) => isLike(candidate, String(key)));
  if (keys.length === 0)
    throw fault('AttributeException', `The attribute '${String(key)}' can't be searched or sorted by.`);
  return (item) => keys.flatMap((name) => comparables(kind.read(item, name)));
}

function compile<T>(kind: Searchable<T>, operand: unknown, budget: { left: number }): Predicate<T> {
  const filter = operand as Filter | null;
  if (!filter) throw fault('VipApiException', 'A filter lacks an operand.');
  if (--budget.left < 0) throw fault('VipApiException', `A filter may have at most ${MAX_CONDITIONS} conditions.`);
  if (filter.$type === 'AndFilter' || filter.$type === 'OrFilter') {
    const [left, right] = [compile(kind, filter.left, budget), compile(kind, filter.right, budget)];
    return filter.$type === 'AndFilter' ? (item) => left(item) && right(item) : (item) => left(item) || right(item);
  }
  if (filter.$type !== 'NotFilter') return kind.special(filter) ?? compileTest(kind, filter);
  const inner = compile(kind, filter.operand, budget);
  return (item) => !inner(item);
}

function compileTest<T>(kind: Searchable<T>, filter: Filter): Predicate<T> {
  const read = reader(kind, filter.$type === 'JoinFilter' ? filter.left : filter.key);
  if (filter.$type === 'IsNullFilter') return (item) => read(item).length === 0;
  if (filter.$type === 'JoinFilter') {
    const readOther = reader(kind, filter.right);
    return (item) => read(item).some((value) => readOther(item).includes(value));
  }
  const compare = COMPARISONS[filter.$type];
  if (!compare) throw fault('VipApiException', `A ${filter.$type} can't be used here.`);
  const fold = (value: Comparable): Comparable =>
    typeof value === 'string' && !filter.caseSensitive ? value.toLowerCase() : value;
  const wanted = comparables(filter.value).map(fold);
  return (item) =>
    read(item).some((actual) =>
      wanted.some((value) => {
        if (typeof value !== typeof actual)
          throw fault('AttributeException', `The value has the wrong type for '${String(filter.key)}'.`);
        return compare(fold(actual), value);
      }),
    );
}

export function search<T>(kind: Searchable<T>, items: T[], filter: Filter | null, sortList: Sort[] | null): T[] {
  const hits = filter ? items.filter(compile(kind, filter, { left: MAX_CONDITIONS })) : [...items];
  for (const { stringValue, descending } of (sortList ?? []).toReversed()) {
    const read = reader(kind, stringValue);
    const values = new Map(hits.map((item) => [item, read(item)[0]]));
    hits.sort((a, b) => order(values.get(a), values.get(b)) * (descending ? -1 : 1));
  }
  return hits;
}
