import { groupBy } from '../prose/align';
import type { CellPlace, Change } from './change';
import { editsOf } from './edits';
import type { Detail, Passage, Piece, Story } from './outline';
import { isSameRow, pairPassages, type Segment } from './pairing';
import { shownChanges } from './shown';
import { placeOf, stretchOf, tidy } from './stretches';
import { differing, Subtraction } from './subtraction';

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

export function announcements(details: Detail[], place: string): Change[] {
  return [...groupBy(details, ({ kind }) => kind)].map(([kind, ofKind]) => ({
    about: 'unshown',
    stretches: [],
    reformatted: false,
    kind,
    names: [...new Set(ofKind.flatMap(({ name }) => name ?? []))],
    places: place ? [place] : [],
  }));
}

/** Adds a change to the one before it where they tell one thing: items that were renumbered, or one announcement in many places. */
function append(changes: Change[], change: Change): void {
  const last = changes.at(-1);
  if (last?.about === 'numbering' && change.about === 'numbering' && !last.cell && !change.cell)
    last.stretches.push({ text: '\n', change: 'same' }, ...change.stretches);
  else if (last?.kind && last.kind === change.kind) {
    for (const name of change.names ?? []) if (!last.names?.includes(name)) last.names?.push(name);
    for (const place of change.places ?? []) if (last.places?.at(-1) !== place) last.places?.push(place);
    delete last.cell;
  } else changes.push(change);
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
    return [...shown, ...announcements(new Subtraction(older).remainderOf(segment, edits, shown), placeOf(passage))];
  });
  return [{ about: 'move', stretches, reformatted: false, places: follows ? [follows] : [] }, ...within];
}

/** Each difference between two stories is shown, or else announced with its place. */
export function compareStory(older: Story, newer: Story): Change[] {
  const subtraction = new Subtraction(older);
  const [oldCell, newCell] = [cellFinder(older), cellFinder(newer)];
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
    const place = placeOf(after[0] ?? before[0]) || placeOf(lastWithText);
    return [...shown, ...announcements(subtraction.remainderOf(segment, edits, shown), place)];
  }

  for (const segment of pairPassages(older.passages, newer.passages)) {
    if (subtraction.isSettled && isUnchanged(segment)) subtraction.skip();
    else {
      const found = changesIn(segment);
      const cell = found.length > 0 && (segment.after.length > 0 ? newCell(segment.after) : oldCell(segment.before));
      for (const change of found) append(changes, cell ? { ...change, cell } : change);
    }
    lastWithText = segment.after.findLast(({ pieces }) => pieces.some(({ text }) => text.trim())) ?? lastWithText;
  }
  for (const change of announcements(subtraction.remainderAtEnd(newer), placeOf(lastWithText))) append(changes, change);
  return changes;
}
