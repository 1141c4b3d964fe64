import type { Piece } from '../text/source-text';
import { endsImplicitly } from './elements';
import { type Item, type Path, sharedDepth, type Wrapper } from './model';

/** Writes items with the tags between their paths. `beforeOpening` may add white space where a new element starts. */
export function writeItems(
  items: Item[],
  beforeOpening?: (written: Piece[], previous: Item | undefined, next: Item) => void,
): Piece[] {
  const pieces: Piece[] = [];
  const write = (piece: Piece): void => {
    const last = pieces.at(-1);
    if (typeof piece === 'object' && typeof last === 'object' && last.end === piece.start)
      pieces[pieces.length - 1] = { start: last.start, end: piece.end };
    else if (typeof piece === 'string' ? piece : piece.end > piece.start) pieces.push(piece);
  };
  let previous: Item | undefined;
  for (const item of items) {
    const depth = sharedDepth(previous?.path ?? [], item.path);
    const opened = item.path.slice(depth);
    if (opened.length === 0 && item.pieces.length === 0) continue;
    endTags(previous?.path.slice(depth) ?? [], opened[0], item).forEach(write);
    if (opened.length > 0) beforeOpening?.(pieces, previous, item);
    for (const { open } of opened) open.forEach(write);
    item.pieces.forEach(write);
    previous = item;
  }
  endTags(previous?.path ?? [], undefined, undefined).forEach(write);
  return pieces;
}

/** An end tag that the source left out is added only where what follows now would not imply it. */
function endTags(closed: Path, opened: Wrapper | undefined, next: Item | undefined): Piece[] {
  const [outermost] = closed;
  const pieces = closed.toReversed().flatMap(({ close }) => close ?? []);
  if (!outermost || outermost.close || !next) return pieces;
  const isImplied = opened
    ? endsImplicitly(outermost.name, opened.open.length > 0 ? opened.name : 'td')
    : outermost.name === 'p' && next.standsAlone;
  return isImplied ? pieces : [...pieces, `</${outermost.name}>`];
}
