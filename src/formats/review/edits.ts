import { commonEnds, commonSubsequence, gapsBetween } from '../prose/align';
import { type Passage, PICTURE, type Piece } from './outline';

/** The piece that ends each paragraph. */
export const PARAGRAPH_END: Piece = { text: '\u2029', emphasis: [], details: [] };

/** Some of a piece's text, or an invisible piece. */
export interface Slice {
  text: string;
  piece: Piece;
  passage: Passage;
}

/**
 * A stretch of both sides. Unless it is `changed`, they have the same text. A `margin` is the white space beside a
 * change, which could as well have been matched on the change's other side, so its formatting says nothing.
 */
export interface Edit {
  kind: 'same' | 'changed' | 'margin';
  before: Slice[];
  after: Slice[];
}

const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;
/** A word, or one character where a script has no spaces between its words. */
const TOKEN = new RegExp(String.raw`(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+(?:[.,]\p{N}+)*|.\p{M}*`, 'gsu');

/** Paragraphs that share less of their text than this were replaced, and what they share is chance. */
const LEAST_SHARED = 0.3;

export function slicesOf(passages: Passage[]): Slice[] {
  return passages.flatMap((passage) =>
    [...passage.pieces, PARAGRAPH_END].map((piece) => ({ text: piece.text, piece, passage })),
  );
}

interface Token {
  text: string;
  key: string;
}

/** The words of both sides. All that they share at their start and at their end is one token each, which is much quicker. */
function tokensOf(before: Slice[], after: Slice[]): [Token[], Token[]] {
  const [older = '', newer = ''] = [before, after].map((slices) => slices.map(({ text }) => text).join(''));
  let [head, tail] = (older + newer).includes(PICTURE) ? [0, 0] : commonEnds(older, newer);
  while (head > 0 && older[head - 1] !== ' ') head--;
  while (tail > 0 && older[older.length - tail] !== ' ') tail--;
  const split = (whole: string, slices: Slice[]): Token[] => {
    const pictures = slices.flatMap(({ piece }) => piece.picture?.identity ?? []).reverse();
    const words = whole.slice(head, whole.length - tail).match(TOKEN) ?? [];
    return [whole.slice(0, head), ...words, whole.slice(whole.length - tail)]
      .filter(Boolean)
      .map((text) => ({ text, key: text.startsWith(PICTURE) ? text + (pictures.pop() ?? '') : text }));
  };
  return [split(older, before), split(newer, after)];
}

/** Hands out slices by the length of their text, each invisible one with the text after it. */
function cutter(slices: Slice[]): (length: number) => Slice[] {
  let [at, used] = [0, 0];
  return (length) => {
    const taken: Slice[] = [];
    for (let left = length, slice = slices[at]; slice && left > 0; slice = slices[at]) {
      const text = slice.text.slice(used, used + left);
      taken.push({ ...slice, text });
      left -= text.length;
      used += text.length;
      if (used === slice.text.length) [at, used] = [at + 1, 0];
    }
    return taken;
  };
}

/** Texts that changed and stayed, in turns. */
function wordScript(
  before: Slice[],
  after: Slice[],
  mayBeUnrelated: boolean,
): { gone: string; come: string; same: string }[] {
  const [older, newer] = tokensOf(before, after);
  const textOf = (tokens: { text: string }[]): string => tokens.map(({ text }) => text).join('');
  const keys = (tokens: { key: string }[]): string[] => tokens.map(({ key }) => key);
  const script = [{ gone: '', come: '', same: '' }];
  for (const { removed, added, pair } of gapsBetween(older, newer, commonSubsequence(keys(older), keys(newer)))) {
    let last = script.at(-1) as (typeof script)[number];
    if (removed.length + added.length > 0) {
      // Neighbouring words that changed read better as one change.
      const joins = last.gone + last.come !== '' && /^ *$/.test(last.same);
      const between = joins ? last.same : '';
      if (joins) last.same = '';
      else script.push((last = { gone: '', come: '', same: '' }));
      last.gone += between + textOf(removed);
      last.come += between + textOf(added);
    }
    last.same += pair?.[0].text ?? '';
  }
  const letters = (text: string): number => text.replace(/\s/g, '').length;
  const [gone, come] = [textOf(older), textOf(newer)];
  const shared = letters(script.map(({ same }) => same).join(''));
  return mayBeUnrelated && shared < LEAST_SHARED * Math.min(letters(gone), letters(come))
    ? [{ gone: gone.slice(0, -1), come: come.slice(0, -1), same: PARAGRAPH_END.text }]
    : script;
}

/** What turns the older paragraphs into the newer ones, word by word. */
export function editsOf(before: Passage[], after: Passage[]): Edit[] {
  const [older, newer] = [slicesOf(before), slicesOf(after)];
  const [cutOlder, cutNewer] = [cutter(older), cutter(newer)];
  const script = wordScript(older, newer, before.length + after.length > 2);
  const edits: Edit[] = [];
  const add = (kind: Edit['kind'], from: number, to = from): void => {
    if (from + to > 0) edits.push({ kind, before: cutOlder(from), after: cutNewer(to) });
  };
  for (const [at, { gone, come, same }] of script.entries()) {
    const lead = gone + come === '' ? 0 : Number(same.startsWith(' '));
    const trail = at + 1 < script.length && same.length > lead ? Number(same.endsWith(' ')) : 0;
    add('changed', gone.length, come.length);
    add('margin', lead);
    add('same', same.length - lead - trail);
    add('margin', trail);
  }
  return edits;
}

/** The two sides of an edit that changes no text, cut at the same places. An invisible piece has no partner. */
export function inStep({ before, after }: Edit): [Slice | undefined, Slice | undefined][] {
  const pairs: [Slice | undefined, Slice | undefined][] = [];
  const [older, newer] = [before.toReversed(), after.toReversed()];
  for (let [a, b] = [older.pop(), newer.pop()]; a && b;) {
    if (a.text === '' || b.text === '') {
      pairs.push(a.text === '' ? [a, undefined] : [undefined, b]);
      [a, b] = a.text === '' ? [older.pop(), b] : [a, newer.pop()];
      continue;
    }
    const text = a.text.slice(0, b.text.length);
    pairs.push([
      { ...a, text },
      { ...b, text },
    ]);
    a = a.text.length > text.length ? { ...a, text: a.text.slice(text.length) } : older.pop();
    b = b.text.length > text.length ? { ...b, text: b.text.slice(text.length) } : newer.pop();
  }
  return pairs;
}

export const isVisible = ({ text }: Slice): boolean => text !== '';
