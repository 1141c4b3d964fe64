import type { Piece } from '../../text/source-text';
import { endsImplicitly } from './elements';
import { type Item, type Path, sharedDepth, type Wrapper } from '../model';

/** Writes items with the tags between their paths. `beforeOpening` may add white space where a new element starts. */
export function writeItems(
  items: Item[],
  beforeOpening?: (written: Piece[], previous: Item | undefined, next: Item) => void,
  retagged?: Map<Wrapper, Wrapper>,
): Piece[] {
  const below = (path: Path, depth: number): Path =>
    retagged?.size ? path.slice(depth).map((element) => retagged.get(element) ?? element) : path.slice(depth);
  const pieces: Piece[] = [];
  const write = (piece: Piece): void => {
    const last = pieces.at(-1);
    if (typeof piece === 'object' && typeof last === 'object' && last.end === piece.start)
      pieces[pieces.length - 1] = { start: last.start, end: piece.end };
    else if (typeof piece === 'string' ? piece : piece.end > piece.start) pieces.push(piece);
  };
  let previous: Item | undefined;
  for (const item of items) {
    if (item.path === previous?.path) {
      item.pieces.forEach(write);
      if (item.pieces.length > 0) previous = item;
      continue;
    }
    const depth = sharedDepth(previous?.path ?? [], item.path);
    const opened = below(item.path, depth);
    if (opened.length === 0 && item.pieces.length === 0) continue;
    const closed = below(previous?.path ?? [], depth);
    endTags(closed).forEach(write);
    const [last, next] = [pieces.at(-1), opened[0]?.open[0] ?? item.pieces[0]];
    const isAsBefore = typeof last === 'object' && typeof next === 'object' && last.end === next.start;
    if (closed[0] && !isAsBefore && needsEndTag(closed[0], opened[0], item)) write(`</${closed[0].name}>`);
    if (opened.length > 0) beforeOpening?.(pieces, previous, item);
    for (const element of opened) (item.openings?.get(element) ?? element.open).forEach(write);
    item.pieces.forEach(write);
    previous = item;
  }
  endTags(below(previous?.path ?? [], 0)).forEach(write);
  return pieces;
}

function endTags(closed: Path): Piece[] {
  return closed.length > 1 ? closed.toReversed().flatMap(({ close }) => close ?? []) : (closed[0]?.close ?? []);
}

/** An end tag that the source left out is added only where what follows now would not imply it. */
function needsEndTag({ name, close }: Wrapper, opened: Wrapper | undefined, next: Item): boolean {
  return !close && !(opened ? endsImplicitly(name, opened.name) : name === 'p' && next.standsAlone);
}
