import type { Stretch } from './change';
import { PARAGRAPH_END, type Slice } from './edits';
import { type Passage, PICTURE, textOf } from './outline';
import { isSameRow, runsOf } from './pairing';

const CONTEXT_LENGTH = 70;
const PLACE_LENGTH = 60;

const readable = (text: string): string => text.replaceAll(PICTURE, '▣');

export function beginningOf(text: string): string {
  const characters = Array.from(readable(text.trim().slice(0, 3 * PLACE_LENGTH)));
  return characters.slice(0, PLACE_LENGTH).join('') + (characters.length > PLACE_LENGTH ? '…' : '');
}

/** How a paragraph begins, to say where something is. */
export function placeOf(passage: Passage | undefined): string {
  return passage ? beginningOf(textOf(passage)) : '';
}

const successors = new WeakMap<Passage[], Map<Passage, Passage | undefined>>();

function successorsIn(passages: Passage[]): Map<Passage, Passage | undefined> {
  const known = successors.get(passages) ?? new Map(passages.map((passage, at) => [passage, passages[at + 1]]));
  successors.set(passages, known);
  return known;
}

/** `passages` are those of the slice's side, which tell a paragraph's end from a cell's and from the last one. */
export function stretchOf({ text, piece, passage }: Slice, change: Stretch['change'], passages: Passage[]): Stretch {
  if (piece !== PARAGRAPH_END)
    return { text: readable(text), change, ...(piece.emphasis.length > 0 && { emphasis: piece.emphasis }) };
  const next = successorsIn(passages).get(passage);
  if (next && isSameRow(passage, next) && next.cell?.column !== passage.cell?.column) return { text: ' | ', change };
  const isUnseen = change !== 'same' && !passage.cell && textOf(passage).trim() === '';
  return { text: (isUnseen ? '¶' : '') + (next ? '\n' : ''), change };
}

/** The first `length` characters of some stretches, or the last ones for a negative length. */
function cut(stretches: Stretch[], length: number): Stretch[] {
  let left = Math.abs(length);
  const kept = (length > 0 ? stretches : stretches.toReversed()).flatMap((stretch) => {
    if (left <= 0) return [];
    const characters = Array.from(length > 0 ? stretch.text.slice(0, 2 * left) : stretch.text.slice(-2 * left));
    const text = (length > 0 ? characters.slice(0, left) : characters.slice(-left)).join('');
    left -= stretch.text.length;
    return [{ ...stretch, text }];
  });
  return length > 0 ? kept : kept.reverse();
}

const isContext = ({ change, gained, lost }: Stretch): boolean => change === 'same' && !gained && !lost;
const lookOf = ({ change, emphasis, gained, lost }: Stretch): string => [change, emphasis, gained, lost].join('/');

/** Joins neighbours that are alike, and leaves out the middle of a long unchanged text. */
export function tidy(stretches: Stretch[]): Stretch[] {
  const shortened = runsOf(stretches, (a, b) => isContext(a) === isContext(b)).flatMap((run): Stretch[] =>
    isContext(run[0]) && run.reduce((sum, { text }) => sum + text.length, 0) > 3 * CONTEXT_LENGTH
      ? [...cut(run, CONTEXT_LENGTH), { text: ' … ', change: 'same' }, ...cut(run, -CONTEXT_LENGTH)]
      : run,
  );
  return runsOf(
    shortened.filter(({ text }) => text !== ''),
    (a, b) => lookOf(a) === lookOf(b),
  ).map((run) => ({ ...run[0], text: run.map(({ text }) => text).join('') }));
}

/** One value in place of another, between two texts that stay. */
export function replacement(lead: string, removed = '', added = '', trail = ''): Stretch[] {
  return tidy([
    { text: lead, change: 'same' },
    { text: removed, change: 'removed' },
    { text: added, change: 'added' },
    { text: trail, change: 'same' },
  ]);
}
