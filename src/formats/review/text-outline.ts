import { SourceText } from '../text/source-text';
import type { Detail, Outline } from './outline';
import { encodingOf } from './page-outline';

export function textOutline(bytes: Uint8Array): Outline {
  const source = new SourceText(bytes);
  const lines = source.text.split(/(?<=\n|\r(?!\n))/).filter(Boolean);
  const parts = lines.map((line) => /^(.*?)(\r\n|\n|\r|)$/s.exec(line) ?? []);
  const endOf = (at: number): Detail[] =>
    parts[at]?.[2] ? [{ kind: 'encoding', key: parts[at][2], isBorder: true }] : [];
  const passages = parts.map(([, text = ''], at) => ({
    pieces: [
      { text: '', emphasis: [], details: endOf(at - 1) },
      { text, emphasis: [], details: [] },
    ],
    style: '',
    details: [],
  }));
  return {
    stories: [{ key: 'body', passages, ending: endOf(parts.length - 1) }],
    ...encodingOf(source, bytes),
    anchors: () => [],
  };
}
