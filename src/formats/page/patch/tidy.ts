import { indexAt, type Piece, type Range } from '../../text/source-text';
import { INLINE } from '../markup/elements';
import type { Page } from '../model';

/** Clears away what splitting, copying and deleting leave in the markup. */
export function tidied(page: Page, pieces: Piece[]): Piece[] {
  return withUniqueIds(page, withoutEmptyPairs(page, pieces));
}

/** Unbalanced tags stay where their text was deleted. Two that now meet, such as `<font></font>`, go. */
function withoutEmptyPairs({ source, tags }: Page, pieces: Piece[]): Piece[] {
  const isBlank = (piece: Piece): boolean => !/[^ \t\r\n]/.test(source.textOf(piece));
  const result: Piece[] = [];
  /** Takes the last start tag back if `piece` begins with its end tag, and gives the rest of `piece`. */
  const cancel = (piece: Range): Range[] | undefined => {
    const closer = tags[indexAt(tags, piece.start - 1) + 1];
    if (closer?.kind !== 'close' || closer.end > piece.end) return undefined;
    const lead = { start: piece.start, end: closer.start };
    const at = result.findLastIndex((other) => !isBlank(other));
    const before = result[at];
    const last = typeof before === 'object' ? indexAt(tags, before.end - 1) : -1;
    // As in `<a>text<font></a></font>`.
    const crossed = tags[last]?.kind === 'close' && tags[last - 1]?.end === tags[last].start ? tags[last] : undefined;
    const opener = tags[last - Number(crossed !== undefined)];
    if (typeof before !== 'object' || opener?.kind !== 'open' || !INLINE.has(opener.name)) return undefined;
    if (crossed?.name === opener.name) return undefined;
    if (opener.name !== closer.name && !/^(body|html)$/.test(closer.name)) return undefined;
    const trail = { start: opener.end, end: before.end };
    const wasEmpty = opener.end <= closer.start && isBlank({ start: opener.end, end: closer.start });
    const isWhole = before.start <= opener.start && opener.end <= before.end;
    if (
      !isWhole ||
      wasEmpty ||
      opener.attributes.id ||
      opener.attributes.name ||
      !isBlank(lead) ||
      !isBlank({ ...trail, start: crossed?.end ?? trail.start })
    )
      return undefined;
    result.splice(at, 1, { start: before.start, end: opener.start }, trail);
    return [lead, { start: opener.name === closer.name ? closer.end : closer.start, end: piece.end }];
  };
  const add = (piece: Piece): void => {
    const [lead, rest] = (typeof piece === 'object' && cancel(piece)) || [piece];
    if (lead) result.push(lead);
    if (rest) add(rest);
  };
  pieces.forEach(add);
  return result.filter((piece) => typeof piece === 'string' || piece.end > piece.start);
}

/** An element that was split or copied has its start tag written again. Its id stays with the one in its old place, or else the first. */
function withUniqueIds({ source, tags }: Page, pieces: Piece[]): Piece[] {
  const names = tags
    .flatMap(({ name, attributes: { id, name: anchor } }) =>
      name === 'a' && anchor ? [anchor, id ?? []].flat() : (id ?? []),
    )
    .map(({ startOffset, endOffset }): Range => ({ start: startOffset, end: endOffset }))
    .sort((a, b) => a.start - b.start);
  const namesIn = (piece: Piece): Range[] =>
    typeof piece === 'string'
      ? []
      : names
          .slice(indexAt(names, piece.start - 1) + 1, indexAt(names, piece.end - 1) + 1)
          .filter(({ end }) => end <= piece.end);
  const hasLead = (piece: Piece | undefined, { start }: Range): boolean =>
    typeof piece === 'object' && piece.start < (tags[indexAt(tags, start)]?.start ?? 0);
  const owners = new Map<Range, number>();
  pieces.forEach((piece, index) => {
    for (const name of namesIn(piece)) {
      const owner = owners.get(name);
      if (owner === undefined || (hasLead(piece, name) && !hasLead(pieces[owner], name))) owners.set(name, index);
    }
  });
  return pieces.flatMap((piece, index): Piece[] => {
    if (typeof piece === 'string') return [piece];
    let { start } = piece;
    const kept = namesIn(piece)
      .filter((name) => owners.get(name) !== index)
      .map((name) => {
        const before = {
          start,
          end: Math.max(start, name.start - Number(/\s/.test(source.text.charAt(name.start - 1)))),
        };
        start = name.end;
        return before;
      });
    return [...kept, { start, end: piece.end }].filter((range) => range.end > range.start);
  });
}
