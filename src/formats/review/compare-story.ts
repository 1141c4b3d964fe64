import { groupBy } from '../prose/align';
import { hasText, joinAnnouncements, locator, placedAnnouncements } from './announcements';
import type { CellPlace, Change } from './change';
import { columnsOnlyIn } from './columns';
import { editsOf } from './edits';
import type { Passage, Piece, Story } from './outline';
import { isSameRow, pairPassages, runsOf, type Segment } from './pairing';
import { shownChanges } from './shown';
import { placeOf, stretchOf, tidy } from './stretches';
import { differing, Subtraction } from './subtraction';

const MAX_RENUMBERED = 3;

function isSamePiece(a: Piece, b: Piece | undefined): boolean {
  if (a.text !== b?.text || a.link !== b.link || a.emphasis.join() !== b.emphasis.join()) return false;
  const isSamePicture = a.picture?.identity === b.picture?.identity && a.picture?.alt === b.picture?.alt;
  return isSamePicture && differing(a.details, b.details).length === 0;
}

/** Most paragraphs are, which spares the search for their words. */
function isUnchanged({ before: [a, ...older], after: [b, ...newer] }: Segment): boolean {
  if (!a || !b || older.length + newer.length > 0 || a.pieces.length !== b.pieces.length) return false;
  if (a.style !== b.style || a.label !== b.label || differing(a.details, b.details).length > 0) return false;
  return a.pieces.every((piece, at) => isSamePiece(piece, b.pieces[at]));
}

/** Finds the row and column of a story's paragraphs. A heading cell that holds several paragraphs is layout, and names nothing. */
function cellFinder({ passages }: Story): (found: Passage[]) => CellPlace | undefined {
  let cells: Map<string, Passage[]> | undefined;
  const nameAt = (...position: number[]): string | undefined => {
    cells ??= groupBy(passages, ({ cell }) => [cell?.table, cell?.row, cell?.column].join());
    const [only, second] = cells.get(position.join()) ?? [];
    return (!second && placeOf(only)) || undefined;
  };
  return (found) => {
    const [first] = found;
    if (!first?.cell || !found.every((other) => isSameRow(first, other))) return undefined;
    const { table, row, column } = first.cell;
    if (found.some(({ cell }) => cell?.column !== column)) return { row };
    const [rowName, columnName] = [column > 1 && nameAt(table, row, 1), row > 1 && nameAt(table, 1, column)];
    return { row, column, ...(rowName && { rowName }), ...(columnName && { columnName }) };
  };
}

/** How far an item's number moved. Not a number if anything else in its label changed. */
function shiftOf({ stretches: [old, now] }: Change): number {
  const [from, to] = [old, now].map((stretch) => /^(.*?)(\d+)(\D*)$/.exec(stretch?.text ?? ''));
  const isShift = now?.change === 'added' && from && to && from[1] === to[1] && from[3] === to[3];
  return isShift ? Number(to[2]) - Number(from[2]) : NaN;
}

/** Renumbered items are one change. Of many that moved equally far, the first and the last say it all. */
function renumbering(items: [Change, ...Change[]]): Change {
  const stretches = runsOf(items, (a, b) => shiftOf(a) === shiftOf(b)).flatMap((run) => {
    const isFolded = run.length > MAX_RENUMBERED;
    return (isFolded ? [run[0], ...run.slice(-1)] : run).flatMap((item, at): Change['stretches'] => [
      { text: isFolded && at > 0 ? '\n…\n' : '\n', change: 'same' },
      ...item.stretches,
    ]);
  });
  return { ...items[0], stretches: stretches.slice(1) };
}

/** Joins neighbours that tell one thing: items that were renumbered, or one announcement in many places. */
function joined(changes: Change[]): Change[] {
  const isItem = ({ about, cell }: Change): boolean => about === 'numbering' && !cell;
  const kept: Change[] = [];
  for (const run of runsOf(changes, (a, b) => isItem(a) && isItem(b))) {
    const last = kept.at(-1);
    if (run.length > 1) kept.push(renumbering(run));
    else if (!last || !joinAnnouncements(last, run[0])) kept.push(run[0]);
  }
  return kept;
}

/** The move itself, and all that differs in the paragraphs apart from what stands between them. */
function changesOfMove(older: Story, { after, movedFrom = [] }: Segment, follows: string): Change[] {
  const slices = editsOf([], after).flatMap((edit) => edit.after);
  const stretches = tidy(slices.map((slice) => stretchOf(slice, 'same', after)));
  const visible = (passage: Passage): Passage[] => [{ ...passage, pieces: passage.pieces.filter(({ text }) => text) }];
  const within = after.flatMap((passage, at) => {
    const segment = { before: visible(movedFrom[at] ?? passage), after: visible(passage) };
    const edits = editsOf(segment.before, segment.after);
    const shown = shownChanges(segment, edits);
    const left = new Subtraction(older).remainderOf(segment, edits, shown);
    return [...shown, ...placedAnnouncements(left, () => (hasText(passage) ? passage : undefined))];
  });
  return [{ about: 'move', stretches, reformatted: false, places: follows ? [follows] : [] }, ...within];
}

/** Each difference between two stories is shown, or else announced with its place. */
export function compareStory(older: Story, newer: Story): Change[] {
  const subtraction = new Subtraction(older);
  const [oldCell, newCell] = [cellFinder(older), cellFinder(newer)];
  const segments = pairPassages(older.passages, newer.passages);
  const locate = locator(segments, newer);
  const [gone, come] = [columnsOnlyIn('before', segments), columnsOnlyIn('after', segments)];
  const columns = new Set([...gone, ...come]);
  const oldTables = new Set(gone.map(({ before }) => before[0]?.cell?.table));
  const newTables = new Set(come.map(({ after }) => after[0]?.cell?.table));
  const changes: Change[] = [];
  let lastWithText: Passage | undefined;

  function changesIn(segment: Segment): Change[] {
    const { before, after, movedFrom, hasMoved } = segment;
    if (movedFrom ?? hasMoved) {
      subtraction.passMoved(segment);
      return movedFrom ? changesOfMove(older, segment, placeOf(lastWithText)) : [];
    }
    const edits = editsOf(before, after);
    const shown = shownChanges(segment, edits);
    const hasOtherColumns = oldTables.has(before[0]?.cell?.table) || newTables.has(after[0]?.cell?.table);
    const left = subtraction
      .remainderOf(segment, edits, shown)
      .filter(({ detail }) => !hasOtherColumns || !detail.isWidth);
    if (columns.has(segment)) {
      const words = shown[0]?.about ? undefined : shown.shift();
      const how = after.length > 0 ? 'added' : 'removed';
      shown.unshift({ stretches: [], reformatted: false, ...words, about: 'column', how });
    }
    return [...shown, ...placedAnnouncements(left, locate)];
  }

  for (const segment of segments) {
    if (subtraction.isSettled && isUnchanged(segment)) subtraction.skip();
    else {
      const found = changesIn(segment);
      const cell = found.length > 0 && (segment.after.length > 0 ? newCell(segment.after) : oldCell(segment.before));
      for (const change of found) changes.push(cell && !change.isInHead ? { ...change, cell } : change);
    }
    lastWithText = segment.after.findLast(hasText) ?? lastWithText;
  }
  return joined([...changes, ...placedAnnouncements(subtraction.remainderAtEnd(newer), locate)]);
}
