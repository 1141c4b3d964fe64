import { decodePage } from '../page/read/decode-page';
import { readPage } from '../page/read/read-page';
import { signatureOf } from '../page/spans';
import type { Difference, Stretch } from '../review/change';
import type { Comparable } from '../review/outline';
import { readLines } from '../text/plain-text';
import { sourceChanges } from '../text/source-changes';
import { SourceText } from '../text/source-text';
import { commonSubsequence, gapsBetween, wordsOf } from './align';
import { type Block, paragraphsIn, plainText, type SourceChange } from './model';
import { readProse } from '../docx/views/prose/read-prose';

export type { Comparable, Difference };

interface Line {
  text: string;
  form: string;
}

const CONTEXT_WORDS = 24;

function linesOfBlocks(blocks: Block[]): Line[] {
  return paragraphsIn(blocks)
    .map((paragraph) => ({
      text: plainText(paragraph),
      form: [paragraph.style, paragraph.list?.level, paragraph.list?.ordered, signatureOf(paragraph.spans)].join(),
    }))
    .filter(({ text }) => text !== '');
}

function linesOf({ format, bytes }: Comparable): Line[] {
  if (bytes.length === 0) return [];
  if (format === 'text') return readLines(new SourceText(bytes)).map(({ text }) => ({ text, form: '' }));
  return linesOfBlocks(format === 'page' ? readPage(bytes).blocks : readProse(bytes).blocks);
}

export function textOfContent(content: Comparable): string {
  return linesOf(content)
    .map(({ text }) => text)
    .join('\n');
}

export function sourceOf(format: 'page' | 'text', bytes: Uint8Array): string {
  return (format === 'page' ? decodePage(bytes) : new SourceText(bytes)).text;
}

/** The changed stretches of a page's or a text's source. */
export function compareSource(format: 'page' | 'text', before: Uint8Array, after: Uint8Array): SourceChange[] {
  return sourceChanges(sourceOf(format, before), sourceOf(format, after));
}

function shortened(words: string[]): string {
  return (
    words.length > 3 * CONTEXT_WORDS ? [...words.slice(0, CONTEXT_WORDS), ' … ', ...words.slice(-CONTEXT_WORDS)] : words
  ).join('');
}

function compareWords(before: string, after: string): Stretch[] {
  const [older, newer] = [wordsOf(before), wordsOf(after)];
  const stretches: Stretch[] = [];
  let same: string[] = [];
  for (const { removed, added, pair } of gapsBetween(older, newer, commonSubsequence(older, newer))) {
    if (removed.length + added.length > 0) {
      stretches.push(
        { text: shortened(same), change: 'same' },
        { text: removed.join(''), change: 'removed' },
        { text: added.join(''), change: 'added' },
      );
      same = [];
    }
    if (pair) same.push(pair[0]);
  }
  return [...stretches, { text: shortened(same), change: 'same' } as const].filter(({ text }) => text !== '');
}

/** The passages in which two contents differ, word by word. */
export function compareContent(before: Comparable, after: Comparable): Difference[] {
  const [older, newer] = [linesOf(before), linesOf(after)];
  const texts = (lines: Line[]): string[] => lines.map(({ text }) => text);
  return gapsBetween(older, newer, commonSubsequence(texts(older), texts(newer))).flatMap(
    ({ removed, added, pair }) => [
      ...(removed.length + added.length > 0
        ? [{ stretches: compareWords(texts(removed).join('\n'), texts(added).join('\n')), reformatted: false }]
        : []),
      ...(pair && pair[0].form !== pair[1].form
        ? [{ stretches: compareWords(pair[0].text, pair[1].text), reformatted: true }]
        : []),
    ],
  );
}
