import { commonSubsequence, gapsBetween } from '../prose/align';
import type { Change } from './change';
import { type Edit, inStep, isVisible, PARAGRAPH_END, type Slice } from './edits';
import type { Detail, Passage, Story } from './outline';
import type { Segment } from './pairing';

type Shown = Set<Detail['shownAs']>;

const keyOf = ({ key }: Detail): string => key;
const detailsOf = ({ piece, passage }: Slice): Detail[] => [...passage.details, ...piece.details];

function keysIn(passages: Passage[]): Set<string> {
  const lists = new Set(passages.flatMap(({ details, pieces }) => [details, ...pieces.map((piece) => piece.details)]));
  return new Set([...lists].flat().map(keyOf));
}

/** The details of either list that the other doesn't have in the same order. */
export function differing(before: readonly Detail[], after: readonly Detail[]): Detail[] {
  if (before.length === after.length && before.every(({ key }, at) => key === after[at]?.key)) return [];
  return gapsBetween([...before], [...after], commonSubsequence(before.map(keyOf), after.map(keyOf))).flatMap(
    ({ removed, added }) => [...removed, ...added],
  );
}

/** What these changes put before the reviewer's eyes, in the terms of `Detail.shownAs`. */
function shownBy(changes: Change[], { before, after }: Segment): Shown {
  const shown: Shown = new Set(changes.length > 0 ? ['any'] : []);
  if (before.length !== after.length) shown.add('shape');
  for (const { about, stretches } of changes) {
    if (about === 'link' || about === 'picture') shown.add(about);
    if (about === 'style' || about === 'numbering') shown.add('shape');
    for (const { gained = [], lost = [] } of stretches) for (const name of [...gained, ...lost]) shown.add(name);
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
  private waiting: [Detail[], Detail[]] = [[], []];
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

  remainderOf(segment: Segment, edits: Edit[], changes: Change[]): Detail[] {
    const shown = shownBy(changes, segment);
    const isOneToOne = segment.before.length === 1 && segment.after.length === 1;
    const left: Detail[] = [];
    const keep = (details: Detail[]): void => {
      for (const detail of details) if (!shown.has(detail.shownAs)) left.push(detail);
    };
    for (const edit of edits) {
      if (edit.kind !== 'same') {
        keep(this.ofEdit(edit, isOneToOne ? segment.before : undefined));
        continue;
      }
      for (const [old, now] of inStep(edit)) {
        if (!old || !now) this.wait(old ? [old] : [], now ? [now] : []);
        else {
          keep(this.settle());
          if (isOneToOne || old.piece !== PARAGRAPH_END) keep(differing(detailsOf(old), detailsOf(now)));
        }
      }
    }
    this.carryOver(shown);
    return left;
  }

  /** The paragraphs' own details are compared where they arrive. */
  passMoved({ before, after }: Segment): void {
    const invisible = (passages: Passage[]): Detail[] =>
      passages.flatMap(({ pieces }) => pieces.flatMap(({ text, details }) => (text === '' ? details : [])));
    this.waiting = [this.waiting[0].concat(invisible(before)), this.waiting[1].concat(invisible(after))];
    this.isAtEdit = true;
    this.carryOver(new Set(['any', 'shape']));
  }

  remainderAtEnd(newer: Story): Detail[] {
    this.waiting = [this.waiting[0].concat(this.older.ending), this.waiting[1].concat(newer.ending)];
    return this.settle();
  }

  private carryOver(shown: Shown): void {
    this.shownEarlier = new Set([...this.shownEarlier, ...shown]);
    this.fromEarlier = new Set(this.waiting.flat().map(keyOf));
  }

  private wait(before: Slice[], after: Slice[]): void {
    for (const [side, slices] of [before, after].entries())
      for (const { text, piece } of slices) if (text === '') this.waiting[side]?.push(...piece.details);
  }

  private settle(): Detail[] {
    if (this.isSettled && this.shownEarlier.size === 0) return [];
    const { isAtEdit, shownEarlier } = this;
    const [before = [], after = []] = this.waiting.map((details) =>
      details.filter(({ isBorder }) => !isAtEdit || !isBorder),
    );
    [this.waiting, this.isAtEdit, this.shownEarlier] = [[[], []], false, new Set()];
    // A change in one paragraph may bring tags at the start of the next, but doesn't stand for just anything there.
    return differing(before, after).filter(
      ({ shownAs, isBorder, key }) =>
        !shownEarlier.has(shownAs) || (shownAs === 'any' && !isBorder && !this.fromEarlier.has(key)),
    );
  }

  /** New text is shown, so only a look that is new too is left: new to its paragraph, or for a new paragraph to the story. */
  private ofEdit({ kind, before, after }: Edit, paragraph: Passage[] | undefined): Detail[] {
    this.wait(before, after);
    if (kind === 'margin') return [];
    const [[gone, ...moreGone], added] = [before.filter(isVisible), after.filter(isVisible)];
    const [come, ...moreCome] = added;
    if (paragraph && gone && come && moreGone.length + moreCome.length === 0) {
      const found = differing(detailsOf(gone), detailsOf(come));
      this.isAtEdit ||= found.length > 0;
      return found;
    }
    this.isAtEdit = true;
    const known = paragraph ? keysIn(paragraph) : (this.known ??= keysIn(this.older.passages));
    return added.flatMap(detailsOf).filter(({ key, shownAs }) => !shownAs && !known.has(key));
  }
}
