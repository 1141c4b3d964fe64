import {
  commonEnds,
  commonSubsequence,
  type Gap,
  gapsBetween,
  groupBy,
  longestRising,
  wordsOf,
} from '../../prose/align';
import { type Paragraph, sameLook, textOf } from '../../prose/model';
import type { PageParagraph } from '../model';
import { signatureOf } from '../spans';

/** Beyond this, comparing each with each would take quadratic time. */
const MAX_COMPARISONS = 2500;

function vocabulary({ spans }: Paragraph): string[] {
  return wordsOf(spans.map(({ text, object }) => (object ? ` ${object.id} ` : text)).join('')).filter((word) =>
    /[\p{L}\p{N}]/u.test(word),
  );
}

/** The share of `part`'s words that `whole` has too. */
export function overlap(part: Paragraph, whole: Paragraph): number {
  const [words, known] = [vocabulary(part), new Set(vocabulary(whole))];
  return words.filter((word) => known.has(word)).length / Math.max(words.length, 1);
}

/** The longest start or end that two paragraphs share. It shows kinship where a cut or a join lies inside a word. */
export function sharedEdge(a: Paragraph, b: Paragraph): string {
  const [one, other] = [textOf(a.spans), textOf(b.spans)];
  const [head] = commonEnds(one, other);
  let tail = 0;
  while (tail < one.length && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return head >= tail ? one.slice(0, head) : one.slice(-tail);
}

function resembles(a: Paragraph, b: Paragraph): boolean {
  const shorter = Math.min(textOf(a.spans).length, textOf(b.spans).length);
  return Math.max(overlap(a, b), overlap(b, a)) >= 0.5 || sharedEdge(a, b).length > Math.max(shorter / 2, 1);
}

/** Of joined paragraphs, the one goes on whose look the result has, then the one that it starts with, then the longer. */
function claimOf(origin: Paragraph, paragraph: Paragraph): number {
  const starts = textOf(paragraph.spans).startsWith(textOf(origin.spans).slice(0, 12));
  return (
    Number(sameLook(origin, paragraph)) * 4 +
    Number(starts) * 2 +
    (overlap(paragraph, origin) + overlap(origin, paragraph)) / 2
  );
}

/** How many words `whole` has more often than `known` accounts for, and how many of those `piece` has. */
export function spareWordsIn(whole: Paragraph, known: Paragraph, piece: Paragraph): { spare: number; found: number } {
  const words = vocabulary(whole);
  const counts = new Map([...groupBy(words, String)].map(([word, { length }]) => [word, length]));
  const take = (word: string): boolean => (counts.set(word, (counts.get(word) ?? 0) - 1).get(word) ?? 0) >= 0;
  return { spare: words.length - vocabulary(known).filter(take).length, found: vocabulary(piece).filter(take).length };
}

/** Whether most of `piece` is such spare words. */
export function holdsRestOf(whole: Paragraph, known: Paragraph, piece: Paragraph): boolean {
  const words = vocabulary(piece);
  const letters = (paragraph: Paragraph): string =>
    paragraph.spans.map(({ text }) => text.replaceAll(' ', '')).join('');
  // A cut may lie inside a word.
  const isExact = [letters(known) + letters(piece), letters(piece) + letters(known)].includes(letters(whole));
  return (
    piece.spans.length > 0 &&
    (isExact || (words.length > 0 && spareWordsIn(whole, known, piece).found >= 0.6 * words.length))
  );
}

/** Which of the page's paragraphs each of the document's is, where a bookmark or equal text shows it. */
export function findOrigins(before: PageParagraph[], after: Paragraph[]): Map<Paragraph, PageParagraph> {
  const signatures = new Map([...before, ...after].map((paragraph) => [paragraph, signatureOf(paragraph.spans)]));
  const origins = new Map<Paragraph, PageParagraph>();
  const taken = new Set<PageParagraph>();
  const link = (paragraph: Paragraph | undefined, origin: PageParagraph | undefined): void => {
    if (!paragraph || !origin || origins.has(paragraph) || taken.has(origin)) return;
    origins.set(paragraph, origin);
    taken.add(origin);
  };
  const marked = groupBy(
    after.flatMap((paragraph) => paragraph.hints.map((hint) => ({ hint, paragraph }))),
    ({ hint }) => hint,
  );
  const bearers = ({ hints }: PageParagraph): Paragraph[] =>
    (marked.get(hints[0] ?? '') ?? []).map(({ paragraph }) => paragraph).filter((paragraph) => !origins.has(paragraph));

  const withText = before.filter(({ spans }) => spans.length > 0);
  for (const origin of withText)
    link(
      bearers(origin).find((paragraph) => signatures.get(paragraph) === signatures.get(origin)),
      origin,
    );
  // A bookmark is a hint that the text must bear out.
  // Another paragraph that was pasted at its start is inside the bookmark too.
  const changed = withText.filter((origin) => !taken.has(origin));
  const pasted = new Set(changed.map((origin) => signatures.get(origin)));
  const likely = changed.flatMap((origin) =>
    bearers(origin)
      .filter((paragraph) => !pasted.has(signatures.get(paragraph)) || textOf(paragraph.spans) === textOf(origin.spans))
      .filter((paragraph) => resembles(paragraph, origin))
      .map((paragraph) => ({ paragraph, origin, score: claimOf(origin, paragraph) })),
  );
  for (const { paragraph, origin } of likely.sort((a, b) => b.score - a.score)) link(paragraph, origin);

  const places = new Map(before.map((paragraph, index) => [paragraph, index]));
  const gaps = (): Gap<PageParagraph, Paragraph>[] =>
    gapsBetween(
      before,
      after,
      longestRising(after.map((paragraph) => places.get(origins.get(paragraph) as PageParagraph))),
    );
  for (const gap of gaps()) {
    const removed = gap.removed.filter((origin) => origin.spans.length > 0 && !taken.has(origin));
    const added = gap.added.filter((paragraph) => !origins.has(paragraph));
    const keys = (paragraphs: Paragraph[]): string[] => paragraphs.map((paragraph) => signatures.get(paragraph) ?? '');
    if (removed.length > 0)
      for (const [at, from] of commonSubsequence(keys(removed), keys(added))) link(added[at], removed[from]);
  }

  // Cutting and pasting may lose the bookmark.
  const left = groupBy(before.filter((origin) => origin.spans.length > 0 && !taken.has(origin)).reverse(), (origin) =>
    signatures.get(origin),
  );
  for (const paragraph of after)
    if (!origins.has(paragraph)) link(paragraph, left.get(signatures.get(paragraph))?.pop());

  // With little in common, a bookmark counts unless the text is a piece of another paragraph whose bookmark it has.
  const byHint = new Map(before.map((origin) => [origin.hints[0], origin]));
  const isPieceOfOther = (paragraph: Paragraph, origin: PageParagraph): boolean =>
    paragraph.hints.some((hint) => {
      const other = byHint.get(hint);
      return other && other !== origin && resembles(paragraph, other);
    });
  for (const origin of changed)
    link(
      bearers(origin).find((paragraph) => overlap(origin, paragraph) > 0 && !isPieceOfOther(paragraph, origin)),
      origin,
    );

  // With nothing in common, it counts only in its old place. Those of empty cells are all alike, and only break a tie.
  for (const { removed, added } of taken.size < before.length ? gaps() : []) {
    const here = new Set(added);
    const fits = (paragraph: Paragraph, origin: PageParagraph): boolean =>
      origin.spans.length > 0
        ? sameLook(origin, paragraph) && !isPieceOfOther(paragraph, origin)
        : paragraph.spans.length === 0;
    for (const origin of removed)
      if (origin.spans.length > 0 || removed.length !== added.length)
        link(
          bearers(origin).find((paragraph) => here.has(paragraph) && fits(paragraph, origin)),
          origin,
        );
  }

  // One that lost its bookmark and was edited too. If a known paragraph has the bookmark, it was joined to that.
  const [lost, unknown] = [
    changed.filter(
      (origin) => !taken.has(origin) && (marked.get(origin.hints[0] ?? '') ?? []).length === bearers(origin).length,
    ),
    after.filter((paragraph) => !origins.has(paragraph)),
  ];
  const scored = (lost.length * unknown.length > MAX_COMPARISONS ? [] : unknown).flatMap((paragraph) =>
    lost.map((origin) => ({
      paragraph,
      origin,
      score: Math.min(overlap(paragraph, origin), overlap(origin, paragraph)),
    })),
  );
  for (const { paragraph, origin, score } of scored.sort((a, b) => b.score - a.score))
    if ((score === 1 || (score >= 0.6 && vocabulary(origin).length > 3)) && !isPieceOfOther(paragraph, origin))
      link(paragraph, origin);
  return origins;
}

export interface Pairing<A, B> {
  /** What an item is known to come from, here or elsewhere. */
  originOf: (item: B) => A | undefined;
  /** Whether an old item is known to live on. */
  isTaken: (item: A) => boolean;
  /** How alike two are, from 0 to 1. Below 0 they can't be the same. */
  likeness: (before: A, after: B) => number;
  /** Of the old items in a gap, those that an item with nothing in common may be a new version of. */
  retypable?: (removed: A[], added: B[]) => A[];
}

/** The items that stay in their place: those of known origin in their old order, and between them the likeliest of the rest. */
export function pairUp<A, B>(before: A[], after: B[], pairing: Pairing<A, B>): Map<B, A> {
  const { originOf, isTaken, likeness, retypable } = pairing;
  const places = new Map<A | undefined, number>(before.map((item, index) => [item, index]));
  const pairs = new Map<B, A>();
  for (const gap of gapsBetween(before, after, longestRising(after.map((item) => places.get(originOf(item)))))) {
    const removed = gap.removed.filter((item) => !isTaken(item));
    const added = gap.added.filter((item) => originOf(item) === undefined);
    const likeliest = (item: B): number | undefined => {
      const scores = removed.map((candidate) => likeness(candidate, item));
      const best = Math.max(...scores);
      return best >= 0.5 ? scores.indexOf(best) : undefined;
    };
    const similar = longestRising(
      removed.length * added.length > MAX_COMPARISONS || removed.length === 0 ? [] : added.map(likeliest),
    );
    for (const rest of gapsBetween(removed, added, similar)) {
      const candidates = retypable?.(rest.removed, rest.added) ?? rest.removed;
      let next = 0;
      for (const item of rest.added) {
        const candidate = candidates[next];
        if (candidate === undefined || likeness(candidate, item) < 0) continue;
        pairs.set(item, candidate);
        next++;
      }
      if (rest.pair) pairs.set(rest.pair[1], rest.pair[0]);
    }
    if (gap.pair) pairs.set(gap.pair[1], gap.pair[0]);
  }
  return pairs;
}
