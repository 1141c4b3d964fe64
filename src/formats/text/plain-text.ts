import { commonEnds, commonSubsequence } from '../prose/align';
import { paragraphsIn, type ConversionWarning, showable, type Span } from '../prose/model';
import { readProse } from '../docx/views/prose/read-prose';
import { writeProse } from '../prose/write-docx';
import { type Piece, type Range, SourceText } from './source-text';

interface Line extends Range {
  /** As Word shows it. */
  text: string;
}

/** The lines up to the last that isn't empty: Word adds and drops empty paragraphs at the end. */
export function readLines({ text }: SourceText): Line[] {
  const lines = [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].map(({ 1: line = '', index }) => ({
    text: showable(line),
    start: index,
    end: index + line.length,
  }));
  return lines.slice(0, lines.findLastIndex((line) => line.text !== '') + 1);
}

export function textToDocx(bytes: Uint8Array): Uint8Array {
  const lines = readLines(new SourceText(bytes));
  return writeProse(lines.map(({ text }) => ({ style: 'pre', spans: [{ text, textStyles: '' }], hints: [] })));
}

/** The text file with the document's edits. All that was not edited keeps its bytes. */
export function patchText(
  original: Uint8Array,
  docx: Uint8Array,
): { content: Uint8Array; remarks: ConversionWarning[] } {
  const { blocks, dropped, remarks } = readProse(docx);
  const paragraphs = paragraphsIn(blocks);
  const isStyled = ({ textStyles, link, picture }: Span): boolean => Boolean(textStyles || link || picture);
  if (
    blocks.some((block) => 'rows' in block || block.list || !/^p(re)?$/.test(block.style) || block.spans.some(isStyled))
  )
    dropped.add('allFormatting');
  if (paragraphs.some(({ alignment }) => alignment)) dropped.add('alignment');
  const typed = paragraphs.flatMap(({ spans }) =>
    spans
      .map(({ text, picture }) => (picture ? '' : text))
      .join('')
      .split('\n'),
  );
  const source = asShown(original, typed);
  const pieces = patchLines(source, typed.slice(0, typed.findLastIndex(Boolean) + 1));
  if (dropped.size > 0) remarks.push({ code: 'formattingDropped', kinds: [...dropped] });
  if (
    pieces.every(
      (piece) => typeof piece !== 'string' || Array.from(piece).every((character) => source.canEncode(character)),
    )
  )
    return { content: source.assemble(pieces), remarks };
  // Plain text has no character references.
  const content = new TextEncoder().encode(`\ufeff${pieces.map((piece) => source.textOf(piece)).join('')}`);
  return { content, remarks: [...remarks, { code: 'encodingChanged' }] };
}

/** The first version took a UTF-8 file with a stray byte for windows-1252, and its documents still show it so. */
function asShown(original: Uint8Array, typed: string[]): SourceText {
  const [source, strict] = [new SourceText(original), new SourceText(original, undefined, true)];
  const lines = new Set(typed);
  const found = (reading: SourceText): number => readLines(reading).filter(({ text }) => lines.has(text)).length;
  return source.encoding !== strict.encoding && found(strict) > found(source) ? strict : source;
}

function patchLines(source: SourceText, typed: string[]): Piece[] {
  const lines = readLines(source);
  const same = commonSubsequence(
    lines.map(({ text }) => text),
    typed,
  );
  const taken = new Set(same.values());
  const pieces: Piece[] = [];
  let next = 0;
  let separator: Piece = '';
  typed.forEach((text, index) => {
    const at = same.get(index) ?? (taken.has(next) ? -1 : next);
    const [line, following] = [lines[at], lines[at + 1]];
    pieces.push(separator, ...(line ? editedLine(line, text) : [text]));
    separator = line && following ? { start: line.end, end: following.start } : source.lineEnd;
    if (line) next = at + 1;
  });
  return [...pieces, { start: lines.at(-1)?.end ?? 0, end: source.text.length }];
}

function editedLine({ text, start, end }: Line, typed: string): Piece[] {
  const [before, after] = [Array.from(text), Array.from(typed)];
  const [head, tail] = commonEnds(before, after);
  return [
    { start, end: start + before.slice(0, head).join('').length },
    after.slice(head, after.length - tail).join(''),
    { start: end - before.slice(before.length - tail).join('').length, end },
  ];
}
