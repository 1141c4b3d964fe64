import { commonSubsequence, gapsBetween } from '../prose/align';
import type { Change } from './change';
import { type Edit, inStep, isVisible, PARAGRAPH_END, type Slice, slicesOf } from './edits';
import type { Detail, Passage, Story } from './outline';
import type { Segment } from './pairing';

/** A detail that differs, with the paragraph that has it. After the last paragraph, there is none. */
export interface Leftover {
  detail: Detail;
  passage?: Passage;
  /** The newer text that it applies to, and where that starts in its segment. */
  words?: { text: string; start: number };
}

type Shown = Set<Detail['shownAs']>;

const keyOf = ({ key }: Detail): string => key;
const detailsOf = ({ piece, passage }: Slice): Detail[] => [...passage.details, ...piece.details];

function keysIn(passages: Passage[]): Set<string> {
  const lists = new Set(passages.flatMap(({ details, pieces }) => [details, ...pieces.map((piece) => piece.details)]));
  return new Set([...lists].flat().map(keyOf));
}

function differingBy<T>(before: readonly T[], after: readonly T[], key: (item: T) => string): T[] {
  if (before.length === after.length && before.every((item, at) => key(item) === key(after[at] as T))) return [];
  return gapsBetween([...before], [...after], commonSubsequence(before.map(key), after.map(key))).flatMap(
    ({ removed, added }) => [...removed, ...added],
  );
}

/** The details of either list that the other doesn't have in the same order. */
export function differing(before: readonly Detail[], after: readonly Detail[]): Detail[] {
  return differingBy(before, after, keyOf);
}

/** What differs between two slices that stand in each other's place. */
function leftoversOf(old: Slice, now: Slice, start: number): Leftover[] {
  return differing(detailsOf(old), detailsOf(now)).map((detail) => leftover(detail, now, start, old));
}

function leftover(detail: Detail, { text, piece, passage }: Slice, start: number, old?: Slice): Leftover {
  const isOfParagraph =
    piece === PARAGRAPH_END || passage.details.includes(detail) || old?.passage.details.includes(detail);
  return { detail, passage, ...(!isOfParagraph && { words: { text, start } }) };
}

/** What these changes put before the reviewer's eyes, in the terms of `Detail.shownAs`. */
function shownBy(changes: Change[], { before, after }: Segment): Shown {
  const shown: Shown = new Set(changes.length > 0 ? ['any'] : []);
  if (before.length !== after.length) shown.add('shape');
  for (const { about, stretches } of changes) {
    if (about === 'link' || about === 'picture') shown.add(about);
    if (about === 'style' || about === 'numbering') shown.add('shape');
    for (const { gained = [], lost = [] } of stretches)
      for (const name of [...gained, ...lost]) shown.add(name).add('emphasis');
    const [removed, added] = (['removed', 'added'] as const).map(
      (side) => new Set(stretches.flatMap(({ change, emphasis = [] }) => (change === side ? emphasis : []))),
    );
    for (const name of [...(removed ?? []), ...(added ?? [])])
      if (removed?.has(name) !== added?.has(name)) shown.add(name);
  }
  return shown;
}

/**
 * Walks both sides of one story in step, and keeps each detail that is neither equal in its place and order nor part of
 * a change that is shown. The place of an invisible thing is the last character that both sides share.
 */
export class Subtraction {
  private waiting: [Leftover[], Leftover[]] = [[], []];
  /** Whether text came or went since that character. */
  private isAtEdit = false;
  /** What was shown in the segments that the waiting details come from. */
  private shownEarlier: Shown = new Set();
  /** The keys of the details that those segments left waiting. */
  private fromEarlier = new Set<string>();
  private known: Set<string> | undefined;

  constructor(private readonly older: Story) {}

  /** Whether nothing is left over from the segments so far, so that one without any difference can be skipped. */
  get isSettled(): boolean {
    return !this.isAtEdit && this.waiting.every((details) => details.length === 0);
  }

  skip(): void {
    if (this.shownEarlier.size > 0) this.shownEarlier = new Set();
  }

  remainderOf(segment: Segment, edits: Edit[], changes: Change[]): Leftover[] {
    const shown = shownBy(changes, segment);
    const isOneToOne = segment.before.length === 1 && segment.after.length === 1;
    const left: Leftover[] = [];
    const keep = (found: Leftover[]): void => {
      for (const each of found) if (!shown.has(each.detail.shownAs)) left.push(each);
    };
    let start = 0;
    for (const edit of edits) {
      if (edit.kind !== 'same') {
        keep(this.ofEdit(edit, isOneToOne ? segment.before : undefined, start));
        for (const { text } of edit.after) start += text.length;
        continue;
      }
      for (const [old, now] of inStep(edit)) {
        if (!old || !now) this.wait(old ? [old] : [], now ? [now] : []);
        else {
          keep(this.settle());
          if (isOneToOne || old.piece !== PARAGRAPH_END) keep(leftoversOf(old, now, start));
          start += now.text.length;
        }
      }
    }
    this.carryOver(shown);
    return left;
  }

  /** The paragraphs' own details are compared where they arrive. */
  passMoved({ before, after }: Segment): void {
    this.wait(slicesOf(before), slicesOf(after));
    this.isAtEdit = true;
    this.carryOver(new Set(['any', 'shape']));
  }

  remainderAtEnd(newer: Story): Leftover[] {
    for (const [side, { ending }] of [this.older, newer].entries())
      for (const detail of ending) this.waiting[side]?.push({ detail });
    return this.settle();
  }

  private carryOver(shown: Shown): void {
    this.shownEarlier = new Set([...this.shownEarlier, ...shown]);
    this.fromEarlier = new Set(this.waiting.flat().map(({ detail }) => detail.key));
  }

  private wait(before: Slice[], after: Slice[]): void {
    for (const [side, slices] of [before, after].entries())
      for (const { text, piece, passage } of slices)
        if (text === '') for (const detail of piece.details) this.waiting[side]?.push({ detail, passage });
  }

  private settle(): Leftover[] {
    if (this.isSettled && this.shownEarlier.size === 0) return [];
    const { isAtEdit, shownEarlier } = this;
    const [before = [], after = []] = this.waiting.map((side) =>
      side.filter(({ detail }) => !isAtEdit || !detail.isBorder),
    );
    [this.waiting, this.isAtEdit, this.shownEarlier] = [[[], []], false, new Set()];
    // A change in one paragraph may bring tags at the start of the next, but doesn't stand for just anything there.
    return differingBy(before, after, ({ detail }) => detail.key).filter(
      ({ detail: { shownAs, isBorder, key } }) =>
        !shownEarlier.has(shownAs) || (shownAs === 'any' && !isBorder && !this.fromEarlier.has(key)),
    );
  }

  /** New text is shown, so only a look that is new too is left: new to its paragraph, or for a new paragraph to the story. */
  private ofEdit({ kind, before, after }: Edit, paragraph: Passage[] | undefined, start: number): Leftover[] {
    this.wait(before, after);
    if (kind === 'margin') return [];
    const [[gone, ...moreGone], added] = [before.filter(isVisible), after.filter(isVisible)];
    const [come, ...moreCome] = added;
    if (paragraph && gone && come && moreGone.length + moreCome.length === 0) {
      const found = leftoversOf(gone, come, start);
      this.isAtEdit ||= found.length > 0;
      return found;
    }
    this.isAtEdit = true;
    const known = paragraph ? keysIn(paragraph) : (this.known ??= keysIn(this.older.passages));
    let end = start;
    return added.flatMap((slice) => {
      end += slice.text.length;
      return detailsOf(slice)
        .filter(({ key, shownAs }) => (!shownAs || shownAs === 'emphasis') && !known.has(key))
        .map((detail) => leftover(detail, slice, end - slice.text.length));
    });
  }
}
