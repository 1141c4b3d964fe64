import { commonEnds, commonSubsequence, gapsBetween, groupBy } from '../prose/align';
import { type Passage, PICTURE } from './outline';

/** Paragraphs of the older and the newer content that stand in each other's place. One side may be empty. */
export interface Segment {
  before: Passage[];
  after: Passage[];
  /** On paragraphs that arrived by a move: what they were at their old place. */
  movedFrom?: Passage[];
  /** On the old place of such paragraphs. */
  hasMoved?: boolean;
}

/** One paragraph, or a table row with the paragraphs of each cell. */
interface Block {
  key: string;
  passages: Passage[];
  cells?: Passage[][];
}

/** How many new paragraphs may stand before an edited one. It keeps the search quick. */
const MAX_SKIPPED = 20;

function keyOf({ pieces }: Passage): string {
  return pieces.map(({ text, picture }) => (picture ? PICTURE + picture.identity : text)).join('');
}

const keyOfCell = (cell: Passage[] | undefined): string => cell?.map(keyOf).join('\u2029') ?? '';
const asParagraph = (passage: Passage): Block => ({ key: `p${keyOf(passage)}`, passages: [passage] });
const passagesOf = (blocks: Block[]): Passage[] => blocks.flatMap(({ passages }) => passages);

/** Cuts a list where neighbours don't belong together. */
export function runsOf<T>(items: T[], belongTogether: (a: T, b: T) => boolean): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && belongTogether(run.at(-1) as T, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

export function isSameRow({ cell: a }: Passage, { cell: b }: Passage): boolean {
  return a !== undefined && a.table === b?.table && a.row === b.row;
}

function blocksOf(passages: Passage[]): Block[] {
  return runsOf(passages, isSameRow).map((run) => {
    if (!run[0].cell) return asParagraph(run[0]);
    const cells = runsOf(run, (a, b) => a.cell?.column === b.cell?.column);
    return { key: `r${cells.map(keyOfCell).join('\0')}`, passages: run, cells };
  });
}

/** By position, unless a column came or went. So a cross that moves to the next column changes two cells. */
function pairCells(before: Passage[][], after: Passage[][]): Segment[] {
  const within = (older: Passage[] = [], newer: Passage[] = []): Segment[] =>
    older.length === 1 && newer.length === 1
      ? [{ before: older, after: newer }]
      : pairBlocks(older.map(asParagraph), newer.map(asParagraph));
  const byPosition = (older: Passage[][], newer: Passage[][]): Segment[] =>
    (older.length > newer.length ? older : newer).flatMap((_, at) => within(older[at], newer[at]));
  if (before.length === after.length) return byPosition(before, after);
  return gapsBetween(before, after, commonSubsequence(before.map(keyOfCell), after.map(keyOfCell))).flatMap(
    ({ removed, added, pair }) => [...byPosition(removed, added), ...(pair ? within(...pair) : [])],
  );
}

function pairTwins([before, after]: [Block, Block]): Segment[] {
  return before.cells && after.cells
    ? pairCells(before.cells, after.cells)
    : [{ before: before.passages, after: after.passages }];
}

/** Whether two texts begin or end alike for a good part of their length. */
function areAlike(before: string, after = ''): boolean {
  const [head, tail] = commonEnds(before.slice(1), after.slice(1));
  return 4 * (head + tail) >= Math.min(before.length, after.length);
}

/** Blocks that share most of their text, in their order: the older one's index by the newer one's. */
function editedPairs(removed: Block[], added: Block[]): Map<number, number> {
  const pairs = new Map<number, number>();
  let from = 0;
  for (const [at, { key, cells }] of removed.entries()) {
    const offset = added.slice(from, from + MAX_SKIPPED).findIndex((other) => {
      const [head, tail] = commonEnds(key.slice(1), other.key.slice(1));
      return !cells === !other.cells && 2 * (head + tail) >= Math.max(key.length, other.key.length);
    });
    if (offset < 0) continue;
    pairs.set(from + offset, at);
    from += offset + 1;
  }
  return pairs;
}

/** Neighbours that were each edited are compared one by one. Otherwise some were split, joined or replaced. */
function pairParagraphs(removed: Block[], added: Block[]): Segment[] {
  const alike = removed.length === added.length && removed.filter(({ key }, at) => areAlike(key, added[at]?.key));
  if (alike && 2 * alike.length >= removed.length)
    return removed.map(({ passages }, at) => ({ before: passages, after: added[at]?.passages ?? [] }));
  const lengthOf = (blocks: Block[]): number => blocks.reduce((sum, { key }) => sum + key.length, 0);
  const pairs = editedPairs(removed, added);
  // Where most was replaced, a comparison of all the words would take what an edited paragraph kept for chance.
  const isMostReplaced =
    2 * lengthOf(added.filter((_, at) => pairs.has(at))) < Math.min(lengthOf(removed), lengthOf(added));
  return gapsBetween(removed, added, isMostReplaced ? pairs : new Map<number, number>()).flatMap((gap) => [
    ...(gap.removed.length + gap.added.length > 0
      ? [{ before: passagesOf(gap.removed), after: passagesOf(gap.added) }]
      : []),
    ...(gap.pair ? pairTwins(gap.pair) : []),
  ]);
}

/** What rows are paired by, the surest first. Undefined pairs a row with none. */
const ROW_KEYS: ((cells: Passage[][], areAsMany: boolean) => string | undefined)[] = [
  ([first]) => keyOfCell(first),
  (_, areAsMany) => (areAsMany ? '' : undefined),
  ([, ...others]) => others.map(keyOfCell).join(' ').trim() || undefined,
];

/** Blocks that all differ. Rows are still paired: by their first cell, in order if there are as many, or by their other cells. */
function pairChanged(removed: Block[], added: Block[], [rowKey, ...weaker] = ROW_KEYS): Segment[] {
  const [oldRows, newRows] = [removed.filter(({ cells }) => cells), added.filter(({ cells }) => cells)];
  if (oldRows.length + newRows.length === 0) return pairParagraphs(removed, added);
  if (rowKey) {
    const keys = (blocks: Block[], side: string): string[] =>
      blocks
        .map(({ cells }) => cells && rowKey(cells, oldRows.length === newRows.length))
        .map((key) => (key === undefined ? side : `r${key}`));
    return gapsBetween(removed, added, commonSubsequence(keys(removed, 'old'), keys(added, 'new'))).flatMap((gap) => [
      ...pairChanged(gap.removed, gap.added, weaker),
      ...(gap.pair ? pairTwins(gap.pair) : []),
    ]);
  }
  const apart = (blocks: Block[]): Passage[][] => runsOf(blocks, (a, b) => !a.cells && !b.cells).map(passagesOf);
  return [
    ...apart(removed).map((before) => ({ before, after: [] })),
    ...apart(added).map((after) => ({ before: [], after })),
  ];
}

/** For each added block that was removed elsewhere, that one. Empty paragraphs are too alike to say so. */
function findMoves(removed: Block[], added: Block[]): Map<Block, Block> {
  const candidates = groupBy(removed.toReversed(), ({ key }) => key);
  return new Map(
    added.flatMap((block) => {
      const origin = /[^\s\0]/.test(block.key.slice(1)) && candidates.get(block.key)?.pop();
      return origin ? [[block, origin] as const] : [];
    }),
  );
}

function pairBlocks(before: Block[], after: Block[]): Segment[] {
  const keys = (blocks: Block[]): string[] => blocks.map(({ key }) => key);
  const gaps = gapsBetween(before, after, commonSubsequence(keys(before), keys(after)));
  const moves = findMoves(
    gaps.flatMap(({ removed }) => removed),
    gaps.flatMap(({ added }) => added),
  );
  const moved = new Set([...moves.keys(), ...moves.values()]);
  const staying = (blocks: Block[]): Block[][] => {
    const runs = runsOf(blocks, (a, b) => moved.has(a) === moved.has(b));
    // Those that stayed take the even places, and those that moved the odd ones.
    return runs[0] && moved.has(runs[0][0]) ? [[], ...runs] : runs;
  };
  // A move cuts its gap into runs, which would part an edited block from what it was. So those are paired first.
  const narrowed = gaps.flatMap((gap) => {
    if (![...gap.removed, ...gap.added].some((block) => moved.has(block))) return [gap];
    const masked = (blocks: Block[]): Block[] => blocks.map((it) => (moved.has(it) ? { ...it, key: 'p' } : it));
    const pairs = editedPairs(masked(gap.removed), masked(gap.added));
    return [...gapsBetween(gap.removed, gap.added, pairs), { removed: [], added: [], pair: gap.pair }];
  });
  return narrowed.flatMap(({ removed, added, pair }) => {
    const [older, newer] = [staying(removed), staying(added)];
    const segments = (older.length > newer.length ? older : newer).flatMap((_, at): Segment[] => {
      const [gone = [], come = []] = [older[at], newer[at]];
      if (at % 2 === 0) return pairChanged(gone, come);
      const movedFrom = come.flatMap((block) => moves.get(block)?.passages ?? []);
      return [
        ...(gone.length > 0 ? [{ before: passagesOf(gone), after: [], hasMoved: true }] : []),
        ...(come.length > 0 ? [{ before: [], after: passagesOf(come), movedFrom }] : []),
      ];
    });
    return pair ? [...segments, ...pairTwins(pair)] : segments;
  });
}

/** Each paragraph of both stories is in exactly one segment, and both keep their order. */
export function pairPassages(before: Passage[], after: Passage[]): Segment[] {
  return pairBlocks(blocksOf(before), blocksOf(after));
}
