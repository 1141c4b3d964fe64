import CRC32 from 'crc-32';

/** Some of a text's pairs of words, as numbers. It tells the text again, and gives nothing of it away. */
export type TextSample = number[];

const SAMPLE_SIZE = 32;
/** Scripts that put no spaces between words count by the character. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}\p{N}]+/gu;

/** Pairs, because unrelated texts share many single words. */
function pairsIn(text: string): { pairs: Set<number>; words: number } {
  const pairs = new Set<number>();
  let count = 0;
  for (const line of text.normalize('NFC').toLowerCase().split('\n')) {
    const words = line.match(WORD) ?? [];
    count += words.length;
    if (words.length === 1) pairs.add(CRC32.str(words[0]));
    for (let index = 1; index < words.length; index++)
      pairs.add(CRC32.str(`${words[index - 1] ?? ''},${words[index] ?? ''}`));
  }
  return { pairs, words: count };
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
