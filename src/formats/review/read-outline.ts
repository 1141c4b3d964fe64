import { readLines } from '../text/plain-text';
import { SourceText } from '../text/source-text';
import { docxOutline } from './docx-outline';
import type { Comparable, Outline } from './outline';
import { pageOutline } from './page-outline';

function textOutline(bytes: Uint8Array): Outline {
  const lines = bytes.length === 0 ? [] : readLines(new SourceText(bytes));
  return {
    passages: lines.map(({ text }) => ({ text, form: '', links: [], pictures: [] })),
    anchors: () => [],
    rest: () => [],
  };
}

export function outlineOf({ format, bytes }: Comparable): Outline {
  if (format === 'text' || bytes.length === 0) return textOutline(bytes);
  const outline = format === 'page' ? pageOutline(bytes) : docxOutline(bytes);
  return { ...outline, passages: outline.passages.filter(({ text, pictures }) => text !== '' || pictures.length > 0) };
}
