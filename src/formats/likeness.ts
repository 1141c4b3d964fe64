import CRC32 from 'crc-32';
import { commonSubsequence } from './prose/align';

/** Some of a text's pairs of words, as numbers. It tells the text again, and gives nothing of it away. */
export type TextSample = number[];

const SAMPLE_SIZE = 32;
/** Earlier releases counted these scripts by the character, and stored samples of that. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}\p{N}]+/gu;

function linesOfWords(text: string): string[][] {
  return text
    .normalize('NFC')
    .toLowerCase()
    .split('\n')
    .map((line) => line.match(WORD) ?? []);
}

/** The checksum of the pair that ends with this word, or of a word that has its line to itself. */
function pairAt(words: string[], index: number): number {
  return CRC32.str(words.length === 1 ? (words[0] ?? '') : `${words[index - 1] ?? ''},${words[index] ?? ''}`);
}

/** Scripts that put no spaces between words, and how many of their characters make about one word. */
const UNSPACED: [script: RegExp, wordLength: number][] = [
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu, 2],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]+/gu, 4],
];
/** Stretches overlap, so they are longer than a pair of words, to be as telling. */
const WORDS_IN_STRETCH = 3;

function addPairs(text: string, pairs: Set<number>): number {
  let count = 0;
  for (const words of linesOfWords(text)) {
    count += words.length;
    for (let index = words.length === 1 ? 0 : 1; index < words.length; index++) pairs.add(pairAt(words, index));
  }
  return count;
}

/** Pairs, because unrelated texts share many single words. Without spaces, each stretch of that many characters counts as one. */
function pairsIn(text: string): { pairs: Set<number>; words: number } {
  const pairs = new Set<number>();
  let [spaced, words] = [text.normalize('NFC'), 0];
  for (const [script, wordLength] of UNSPACED)
    spaced = spaced.replace(script, (run) => {
      const length = WORDS_IN_STRETCH * wordLength;
      for (let at = 0; at === 0 || at + length <= run.length; at++) pairs.add(CRC32.str(run.slice(at, at + length)));
      words += run.length / wordLength;
      return '\n';
    });
  return { pairs, words: Math.round(words) + addPairs(spaced, pairs) };
}

/** The lowest checksums, which are spread evenly over the text. */
function lowest(pairs: number[]): TextSample {
  return Array.from(Int32Array.from(pairs).sort().subarray(0, SAMPLE_SIZE));
}

export function sampleOf(text: string): TextSample {
  return lowest([...pairsIn(text).pairs]);
}

/** What a text has of a sample. */
export function foundIn(text: string, sample: TextSample): TextSample {
  const { pairs } = pairsIn(text);
  addPairs(text, pairs);
  return sample.filter((pair) => pairs.has(pair));
}

export interface TextChange {
  /** The share of the earlier text that the later one has. Of no text, all is kept. */
  kept: number;
  wordsBefore: number;
  wordsAfter: number;
  added: TextSample;
  removed: TextSample;
}

export function changeOfText(earlier: string, later: string): TextChange {
  const [before, after] = [pairsIn(earlier), pairsIn(later)];
  const removed = [...before.pairs].filter((pair) => !after.pairs.has(pair));
  return {
    kept: 1 - removed.length / Math.max(before.pairs.size, 1),
    wordsBefore: before.words,
    wordsAfter: after.words,
    added: lowest([...after.pairs].filter((pair) => !before.pairs.has(pair))),
    removed: lowest(removed),
  };
}

function isRespelling(word: string, other: string): boolean {
  const shared = commonSubsequence(Array.from(word), Array.from(other)).size;
  return shared > Math.max(word.length, other.length) / 2;
}

/** Whether each word of the earlier text that is in one of these pairs is in the later text, or was corrected there. */
export function keepsWords(earlier: string, later: string, pairs: TextSample): boolean {
  const before = linesOfWords(earlier);
  const [old, present] = [new Set(before.flat()), new Set(linesOfWords(later).flat())];
  const fresh = [...present].filter((word) => !old.has(word));
  const gone = before
    .flatMap((words) =>
      words.filter((_, at) => pairs.includes(pairAt(words, at)) || pairs.includes(pairAt(words, at + 1))),
    )
    .filter((word) => !present.has(word));
  return gone.length > 0 && gone.every((word) => fresh.some((other) => isRespelling(word, other)));
}
