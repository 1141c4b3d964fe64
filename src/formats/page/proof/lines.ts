import { commonSubsequence, gapsBetween } from '../../prose/align';
import { type Block, OBJECT, type Shape, type Span } from '../../prose/model';
import { linkKey } from '../markup/links';
import { visibleTextStyles } from '../spans';

/** A paragraph, or the start of a table, row or cell, in a form that a page and a document share. */
export interface Line {
  /** Equal for the same text, style, number, links and marks, bold aside. */
  key: string;
  /** Which words are bold. Undefined in a heading, where that can't be told. */
  bold: string | undefined;
  text: string;
  /** In a document. */
  block?: Block;
  /** In a page. */
  position?: Position;
}

/** The offsets of a line's first word, of its cell, and of the blocks around it within that cell. */
export interface Position {
  start: number;
  cell: number;
  blocks: number[];
}

export function frameLine(part: 'table' | 'row' | 'cell' | 'end'): Line {
  return { key: `\0${part}`, bold: undefined, text: '' };
}

function tidy(text: string): string {
  if (!/[\t\r\n]| {2}/.test(text)) return text.slice(Number(text.startsWith(' ')), text.endsWith(' ') ? -1 : undefined);
  return text
    .replace(/[ \t\r]*\n[ \t\r]*|[ \t\r]+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .replace(/^[ \n]+|[ \n]+$/g, '');
}

function lettersIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++)
    if (text.charCodeAt(at) > 32 || !' \t\r\n'.includes(text.charAt(at))) count++;
  return count;
}

/** Undefined for a paragraph that shows nothing. */
export function lineOf(shape: Shape, spans: Span[], withNumbers: boolean): Line | undefined {
  const text = tidy(spans.map((span) => span.text).join(''));
  if (!text) return undefined;
  let [forms, bold, offset, previous, wasBold] = ['', '', 0, '', false];
  for (const span of spans) {
    const isPlain = !span.textStyles && span.link === undefined;
    const length = lettersIn(span.text);
    if (length === 0) continue;
    const textStyles = isPlain || span.text === OBJECT ? '' : visibleTextStyles(span, shape);
    const form = isPlain ? '' : textStyles.replace('b', '') + (linkKey(span.link) ?? '');
    if (form !== previous) forms += `\0${offset} ${form}`;
    if (textStyles.includes('b') !== wasBold) bold += `${offset} `;
    [previous, wasBold] = [form, textStyles.includes('b')];
    offset += length;
  }
  const { style, list, isTableHeading } = shape;
  const number = list?.ordered && withNumbers ? `${list.number ?? ''}${list.numerals ?? '1'}` : '';
  const marker = list ? `${list.ordered ? '#' : '•'}${number}` : '';
  const isHeading = style.startsWith('h') || isTableHeading;
  return {
    key: `${style === 'quote' ? 'p' : style} ${marker} ${text}${forms}`,
    bold: isHeading ? undefined : bold,
    text,
  };
}

export function linesOfBlocks(blocks: Block[], withNumbers: boolean, lines: Line[] = []): Line[] {
  for (const block of blocks) {
    if (!('rows' in block)) {
      const line = lineOf(block, block.spans, withNumbers);
      if (line) lines.push(Object.assign(line, { block }));
      continue;
    }
    lines.push({ ...frameLine('table'), block });
    for (const { cells } of block.rows) {
      lines.push(frameLine('row'));
      for (const cell of cells) linesOfBlocks(cell.blocks, withNumbers, (lines.push(frameLine('cell')), lines));
    }
    lines.push(frameLine('end'));
  }
  return lines;
}

/** Pieces of code that Word shows apart are one line where nothing is left between them. */
function areSameObjects(wanted: Line[], shown: Line[]): boolean {
  const [a, b] = [wanted, shown].map((lines) => lines.map(({ key }) => key.replace(/^p | /g, '')).join(''));
  return a === b && a?.replaceAll(OBJECT, '') === '';
}

/** The lines that only one of the two has, each with the text that it stands at. */
export function disagreements(wanted: Line[], shown: Line[]): { key: string; text: string }[] {
  const keys = (lines: Line[]): string[] => lines.map(({ key }) => key);
  let near = '';
  return gapsBetween(wanted, shown, commonSubsequence(keys(wanted), keys(shown))).flatMap(
    ({ removed, added, pair }) => {
      const [a, b] = pair ?? [];
      const otherBold = a?.bold !== undefined && b?.bold !== undefined && a.bold !== b.bold ? [a] : [];
      const differing = areSameObjects(removed, added) ? [] : [...removed, ...added];
      const found = [...differing, ...otherBold].map(({ key, text }) => ({ key, text: text || near }));
      near = a?.text ? a.text : near;
      return found;
    },
  );
}
