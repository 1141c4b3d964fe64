import type { Cell } from './model';

export interface Slot<C> {
  cell: C;
  /** False where the cell reaches down from a row above. */
  isStart: boolean;
}

/**
 * Lays cells out as a browser does, and gives them the spans that then show: none past the last row or over another cell,
 * no column in which no cell starts or ends, and no short rows. Word processors keep no more than that.
 */
export function layOut<C extends Cell<unknown>>(rows: { cells: C[] }[]): Slot<C>[][] {
  const places = new Map<C, { from: number; to: number; rowsLeft: number }>();
  let above: C[] = [];
  const grid = rows.map(({ cells }) => {
    const slots: Slot<C>[] = [];
    let [column, next] = [0, 0];
    const continueFromAbove = (): void => {
      for (let cell = above[next]; cell; cell = above[++next]) {
        const place = places.get(cell);
        if (!place || place.from > column) break;
        slots.push({ cell, isStart: false });
        place.rowsLeft--;
        cell.rows++;
        column = place.to;
      }
    };
    for (const cell of cells) {
      continueFromAbove();
      const blocker = above[next];
      const to = Math.min(column + cell.columns, (blocker && places.get(blocker)?.from) ?? Infinity);
      places.set(cell, { from: column, to, rowsLeft: cell.rows - 1 });
      slots.push({ cell, isStart: true });
      cell.rows = 1;
      column = to;
    }
    continueFromAbove();
    above = slots.map(({ cell }) => cell).filter((cell) => (places.get(cell)?.rowsLeft ?? 0) > 0);
    return slots;
  });
  const followed = new Set(grid.flatMap((slots) => slots.slice(0, -1).map(({ cell }) => cell)));
  for (const [cell, place] of places) if (!followed.has(cell)) place.to = Infinity;
  const edges = [...new Set([...places.values()].flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const columnAt = new Map(edges.map((edge, index) => [edge, index]));
  for (const [cell, { from, to }] of places) cell.columns = (columnAt.get(to) ?? 0) - (columnAt.get(from) ?? 0);
  return grid;
}
