import { indexAt, type Piece, type Range } from '../../text/source-text';
import type { Page } from '../model';

/** An element that was split or copied has its start tag written again. Only the first time does it get its id. */
export function withUniqueIds({ source, tags }: Page, pieces: Piece[]): Piece[] {
  const names = tags
    .flatMap(({ name, attributes }) => [attributes.id ?? [], name === 'a' ? (attributes.name ?? []) : []].flat())
    .map(({ startOffset, endOffset }): Range => ({ start: startOffset, end: endOffset }))
    .sort((a, b) => a.start - b.start);
  const written = new Set<Range>();
  return pieces.flatMap((piece): Piece[] => {
    if (typeof piece === 'string') return [piece];
    const kept: Range[] = [];
    let { start } = piece;
    for (let at = indexAt(names, start - 1) + 1, name = names[at]; name && name.end <= piece.end; name = names[++at]) {
      if (written.has(name)) {
        kept.push({ start, end: Math.max(start, name.start - Number(/\s/.test(source.text.charAt(name.start - 1)))) });
        start = name.end;
      }
      written.add(name);
    }
    return [...kept, { start, end: piece.end }].filter((range) => range.end > range.start);
  });
}
