import { indexAt, type Piece, type Range } from '../../text/source-text';

/** A stretch of the patched text. `from` is where it stood in the original, unless it is new. */
export interface Passage extends Range {
  from: number | undefined;
}

/** Tells for each place in a patched text where it came from. */
export class Provenance {
  readonly passages: Passage[] = [];

  constructor(pieces: Piece[]) {
    let start = 0;
    for (const piece of pieces) {
      const [length, from] =
        typeof piece === 'string' ? [piece.length, undefined] : [piece.end - piece.start, piece.start];
      const last = this.passages.at(-1);
      if (last && from === undefined && last.from === undefined) last.end += length;
      else this.passages.push({ start, end: start + length, from });
      start += length;
    }
  }

  originOf(offset: number): number | undefined {
    const passage = this.passages[indexAt(this.passages, offset)];
    return passage?.from === undefined ? undefined : passage.from + offset - passage.start;
  }

  /** The passages that make up a range, cut to it. */
  within({ start, end }: Range): Passage[] {
    const found: Passage[] = [];
    for (
      let index = indexAt(this.passages, start), next = this.passages[index];
      next && next.start < end;
      next = this.passages[++index]
    ) {
      const skipped = Math.max(start - next.start, 0);
      found.push({
        start: next.start + skipped,
        end: Math.min(end, next.end),
        from: next.from === undefined ? undefined : next.from + skipped,
      });
    }
    return found;
  }
}
