import { type OpenTag, type Path, sharedDepth, type Wrapper } from '../model';
import { CELLS, TABLE_FRAME } from './elements';

/** These outlast the block that they were opened in: a browser opens them again in the next. */
const PERSISTENT = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/;
const MAX_OPEN = 50;
const NONE: Path = [];

function cellOf(path: Path): Wrapper | undefined {
  return path.findLast(({ name }) => CELLS.has(name) || name === 'caption');
}

function holds({ element, parent, cell }: OpenTag, path: Path): boolean {
  if (cell && !path.includes(cell)) return false;
  if (parent === undefined || (parent !== 'misplaced' && path.includes(parent))) return true;
  return PERSISTENT.test(element.name) && cellOf(path) === cell;
}

/** The formatting that unbalanced tags give to text at this path. */
export function ambientIn(open: readonly OpenTag[], path: Path): Path {
  return open.length === 0 ? NONE : open.filter((tag) => holds(tag, path)).map(({ element }) => element);
}

/** Those that were opened outside a path's cell. No end tag within the cell can end them. */
export function fixedIn(open: readonly OpenTag[], path: Path): Path {
  const cell = cellOf(path);
  return ambientIn(
    open.filter((tag) => tag.cell !== cell),
    path,
  );
}

export function isSameAmbient(a: Path, b: Path): boolean {
  return a.length === b.length && sharedDepth(a, b) === a.length;
}

/** Follows the inline tags that are not ended within their paragraph, as a browser does. */
export class OpenTags {
  /** Never changed in place, so that each item can keep the state of its time. */
  now: readonly OpenTag[] = [];

  /** Before text or an inline tag at this path. */
  enter(path: Path): void {
    if (this.now.length === 0 || TABLE_FRAME.has(path.at(-1)?.name ?? '')) return;
    const isOpen = ({ parent }: OpenTag): boolean => !parent || (parent !== 'misplaced' && path.includes(parent));
    if (this.now.every(isOpen)) return;
    this.now = this.now
      .filter((tag) => isOpen(tag) || (PERSISTENT.test(tag.element.name) && (!tag.cell || path.includes(tag.cell))))
      .map((tag) => (!isOpen(tag) && holds(tag, path) ? { ...tag, parent: path.at(-1) } : tag));
  }

  open(element: Wrapper, path: Path): void {
    const parent = TABLE_FRAME.has(path.at(-1)?.name ?? '') ? 'misplaced' : path.at(-1);
    this.now = [...this.now.slice(1 - MAX_OPEN), { element, parent, cell: cellOf(path) }];
  }

  close(name: string, path: Path): void {
    if (this.now.length === 0) return;
    const cell = cellOf(path);
    const at = this.now.findLastIndex((tag) => tag.element.name === name && tag.cell === cell);
    if (at >= 0) this.now = this.now.toSpliced(at, 1);
  }
}
