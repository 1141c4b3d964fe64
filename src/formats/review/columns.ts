import { groupBy } from '../prose/align';
import type { Passage } from './outline';
import type { Segment } from './pairing';

type Cell = NonNullable<Passage['cell']>;

const rowOf = ({ table, row }: Cell): string => `${table} ${row}`;
const keyOf = (cell: Cell): string => `${rowOf(cell)} ${cell.column}`;

/** The first segment of each column that only this side has: most of the rows that stayed have a cell there with no partner. */
export function columnsOnlyIn(side: 'before' | 'after', segments: Segment[]): Segment[] {
  const inTables = segments.flatMap((segment) => {
    const cell = segment[side][0]?.cell;
    const hasPartner = segment.before.length > 0 && segment.after.length > 0;
    return cell && !segment.movedFrom && !segment.hasMoved ? [{ segment, cell, hasPartner }] : [];
  });
  const paired = inTables.flatMap(({ cell, hasPartner }) => (hasPartner ? cell : []));
  const [cells, rows] = [new Set(paired.map(keyOf)), new Set(paired.map(rowOf))];
  const tables = groupBy(paired, ({ table }) => table);
  const lone = inTables.filter(({ cell }) => rows.has(rowOf(cell)) && !cells.has(keyOf(cell)));
  const countRows = (some: Cell[] = []): number => new Set(some.map(rowOf)).size;
  return [...groupBy(lone, ({ cell }) => `${cell.table} ${cell.column}`).values()].flatMap((column) => {
    const [first] = column;
    const count = countRows(column.map(({ cell }) => cell));
    return first && 2 * count > countRows(tables.get(first.cell.table)) ? first.segment : [];
  });
}
