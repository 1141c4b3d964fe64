import { diffArrays } from 'diff';

/** Beyond this the page is rewritten, and the search would hold the pane up. */
const MAX_EDITS = 3000;
const WORD = /[\p{L}\p{N}\p{M}]+|\S/gu;

/** Offsets are those of the new text. What went stands `before` or `after` the character at `at`, or on a `line` before it. */
export interface WordMarks {
  added: { from: number; to: number }[];
  removed: { at: number; side: 'before' | 'after' | 'line'; text: string }[];
}

const endOf = (word: RegExpExecArray): number => word.index + word[0].length;

/** In both texts, a line is a paragraph. Undefined if they differ too much. */
export function wordMarks(before: string, after: string): WordMarks | undefined {
  const [older, newer] = [[...before.matchAll(WORD)], [...after.matchAll(WORD)]];
  const runs = diffArrays(
    older.map(([word]) => word),
    newer.map(([word]) => word),
    { maxEditLength: MAX_EDITS },
  );
  if (!runs) return undefined;
  const marks: WordMarks = { added: [], removed: [] };
  const startsLine = (at: number): boolean => {
    const [previous, word] = [older[at - 1], older[at]];
    return !previous || !word || before.slice(endOf(previous), word.index).includes('\n');
  };
  let [inOld, inNew] = [0, 0];
  for (const [index, { added, removed, count }] of runs.entries()) {
    const [words, start] = removed ? [older, inOld] : [newer, inNew];
    const [first, last] = [words[start], words[start + count - 1]];
    if (!first || !last) continue;
    if (added) marks.added.push({ from: first.index, to: endOf(last) });
    if (removed) {
      const text = before.slice(first.index, endOf(last));
      const [previous, next] = [newer[inNew - 1], newer[inNew]];
      const isAtEnd = !runs[index + 1]?.added && startsLine(inOld + count);
      if (previous && (!next || (isAtEnd && !startsLine(inOld))))
        marks.removed.push({ at: endOf(previous) - 1, side: 'after', text: startsLine(inOld) ? `\n${text}` : text });
      else marks.removed.push({ at: next?.index ?? 0, side: isAtEnd ? 'line' : 'before', text });
    }
    if (!added) inOld += count;
    if (!removed) inNew += count;
  }
  return marks;
}
