import { groupBy } from '../../prose/align';
import type { Piece } from '../../text/source-text';
import { type Tag, withAttributes } from '../markup/tags';
import type { Page } from '../model';
import { lookalike } from './look';

/** For each of a table's columns in the document, which one it was. Undefined for a new one. */
export type ColumnMap = (number | undefined)[];

/**
 * `rows` has, for each row with all its cells, where the text of each cell came from.
 * Text that moved in most rows took its column along. In a single row of several, it was moved between the cells.
 */
export function mapColumns(rows: ColumnMap[], oldCount: number): ColumnMap | undefined {
  const [first] = rows;
  if (!first) return undefined;
  const known = first.map((_, column) => {
    const votes = rows.flatMap((row) => row[column] ?? []);
    const [most = []] = [...groupBy(votes, Number).values()].sort((a, b) => b.length - a.length);
    const isAgreed =
      2 * most.length > votes.length &&
      (most[0] === column || first.length !== oldCount || 2 * most.length > rows.length);
    return isAgreed ? most[0] : undefined;
  });
  const columns = known.map((old, column) => (known.indexOf(old) === column ? old : undefined));
  // Between its old neighbours, a column without old text is the old one, empty or retyped.
  columns.forEach((old, column) => {
    const expected = (columns[column - 1] ?? (column === 0 ? -1 : NaN)) + 1;
    if (old === undefined && expected < oldCount && !columns.includes(expected)) columns[column] = expected;
  });
  return columns;
}

/** What to write for each `<col>`, so that it still describes its own cells. A new column looks like the one before it. */
export function rewrittenCols(page: Page, cols: Tag[], columns: ColumnMap): Map<Tag, Piece[]> {
  const written = new Map<Tag, Piece[]>(cols.map((tag) => [tag, []]));
  let [place] = cols;
  let model = place;
  for (const old of columns) {
    const own = old === undefined ? undefined : cols[old];
    model = own ?? model;
    if (!place || !model) break;
    if (model.start > place.start) place = model;
    const single = { span: undefined };
    const copy = (tag: Tag): Piece[] =>
      lookalike(page, { name: 'col', tag, open: [tag], close: undefined }, single).open;
    written.get(place)?.push(...(own ? withAttributes(page.source, own, single) : copy(model)));
  }
  return written;
}
