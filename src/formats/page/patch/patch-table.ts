import { groupBy } from '../../prose/align';
import { type Block, type Cell, paragraphsIn, type Table } from '../../prose/model';
import {
  extentOf,
  newElement,
  type PageBlock,
  type PageCell,
  type PageRow,
  type PageTable,
  type Path,
  type Wrapper,
} from '../model';
import { pairUp } from './origins';
import type { PagePatcher } from './patch-page';
import { withAttributes } from '../markup/tags';

type Row = Table['rows'][number];
type Part = Table | Row | Cell;
type PagePart = PageTable | PageRow | PageCell;

function blocksIn(part: Part): Block[] {
  return 'blocks' in part ? part.blocks : 'cells' in part ? part.cells.flatMap(blocksIn) : [part];
}

const spanValue = (span: number): string | undefined => (span > 1 ? String(span) : undefined);

/** Tables, rows and cells are known by the paragraphs in them. */
export class TablePatcher {
  private readonly origins = new Map<Part, PagePart>();
  private readonly taken = new Set<PagePart>();

  constructor(
    private readonly patcher: PagePatcher,
    blocks: Block[],
  ) {
    this.recogniseTables(patcher.page.blocks, blocks);
  }

  private recogniseTables(before: PageBlock[], after: Block[]): void {
    this.recognise(
      before.filter((block) => 'rows' in block),
      after.filter((block) => 'rows' in block),
    );
  }

  /** Each takes the old part from which most of its paragraphs come. */
  private recognise(before: PagePart[], after: Part[]): void {
    if (before.length === 0 || after.length === 0) return;
    const holders = new Map<unknown, PagePart>(
      before.flatMap((part) => paragraphsIn(blocksIn(part)).map((paragraph) => [paragraph, part] as const)),
    );
    const claims = after.flatMap((part) =>
      [...groupBy(paragraphsIn(blocksIn(part)), (paragraph) => holders.get(this.patcher.origins.get(paragraph)))].map(
        ([old, { length }]) => ({ part, old, length }),
      ),
    );
    for (const { part, old } of claims.sort((a, b) => b.length - a.length)) {
      if (!old || this.origins.has(part) || this.taken.has(old)) continue;
      this.origins.set(part, old);
      this.taken.add(old);
    }
  }

  originOf(table: Table): PageTable | undefined {
    return this.origins.get(table) as PageTable | undefined;
  }

  isTaken(table: PageTable): boolean {
    return this.taken.has(table);
  }

  private pair<A extends PagePart, B extends Part>(before: A[], after: B[]): Map<B, A> {
    return pairUp(before, after, {
      originOf: (part) => this.origins.get(part) as A | undefined,
      isTaken: (part) => this.taken.has(part),
      likeness: () => 0,
    });
  }

  /** Walks rows or cells, telling for each that is not in its old place the parent and the slot that it gets. */
  private walk<A extends PageRow | PageCell, B extends Row | Cell>(
    before: A[],
    after: B[],
    keep: (old: A, part: B) => void,
    insert: (part: B, parent: Path, slot: number) => void,
  ): void {
    const pairs = this.pair(before, after);
    let previous: A | undefined;
    const upcoming = [...pairs.values()].reverse();
    for (const part of after) {
      const old = pairs.get(part);
      if (old) keep(old, part);
      if (old) previous = upcoming.pop();
      if (old) continue;
      // A row after the head belongs to the body.
      const leavesHead =
        previous?.path.at(-2)?.name === 'thead' &&
        upcoming.length > 0 &&
        upcoming.at(-1)?.path.at(-2)?.name !== 'thead';
      const beside = (previous && !leavesHead ? previous : (upcoming.at(-1) ?? before[0]))?.path ?? [];
      insert(part, beside.slice(0, -1), previous && !leavesHead ? extentOf(beside).last + 1 : extentOf(beside).first);
    }
  }

  patch(old: PageTable, table: Table): void {
    this.recognise(old.rows, table.rows);
    this.walk(
      old.rows,
      table.rows,
      (oldRow, row) => this.patchRow(oldRow, row),
      (row, parent, slot) => this.insertRow(row, parent, slot),
    );
  }

  private patchRow(old: PageRow, row: Row): void {
    // Text that was moved between the cells of a row leaves the cells where they are.
    if (old.cells.length !== row.cells.length) this.recognise(old.cells, row.cells);
    this.walk(
      old.cells,
      row.cells,
      (oldCell, cell) => {
        Object.assign(oldCell.path.at(-1) ?? {}, { open: this.openingOf(oldCell, cell) });
        this.recogniseTables(oldCell.blocks, cell.blocks);
        this.patcher.patchBlocks(oldCell.blocks, cell.blocks, oldCell.path, extentOf(oldCell.path).last + 1);
      },
      (cell, parent, slot) =>
        this.insertCell(
          cell,
          parent,
          slot,
          old.cells.every(({ path }) => path.at(-1)?.name === 'th'),
        ),
    );
  }

  private openingOf(old: PageCell, { columns, rows }: Cell): Wrapper['open'] {
    const { tag, open = [] } = old.path.at(-1) ?? {};
    const changes = {
      ...(columns !== old.columns && { colspan: spanValue(columns) }),
      ...(rows !== old.rows && { rowspan: spanValue(rows) }),
    };
    return tag ? withAttributes(this.patcher.page.source, tag, changes) : open;
  }

  /** A moved part keeps its tag. */
  private elementFor(part: Part, name: string): Wrapper {
    const old = this.origins.get(part)?.path.at(-1);
    return { ...newElement(old?.name ?? name), ...(old?.tag && { open: old.open }) };
  }

  insert(table: Table, parent: Path, slot: number): void {
    const path = [...parent, this.elementFor(table, 'table')];
    this.recognise(this.originOf(table)?.rows ?? [], table.rows);
    for (const row of table.rows) this.insertRow(row, path, slot);
  }

  private insertRow(row: Row, parent: Path, slot: number): void {
    const path = [...parent, this.elementFor(row, 'tr')];
    this.recognise((this.origins.get(row) as PageRow | undefined)?.cells ?? [], row.cells);
    for (const cell of row.cells) this.insertCell(cell, path, slot, false);
  }

  private insertCell(cell: Cell, parent: Path, slot: number, amongHeadings: boolean): void {
    const old = this.origins.get(cell) as PageCell | undefined;
    const name = amongHeadings || paragraphsIn(cell.blocks).every(({ isTableHeading }) => isTableHeading) ? 'th' : 'td';
    const spans =
      (cell.columns > 1 ? ` colspan="${cell.columns}"` : '') + (cell.rows > 1 ? ` rowspan="${cell.rows}"` : '');
    const element = old ? { ...this.elementFor(cell, name), open: this.openingOf(old, cell) } : newElement(name, spans);
    this.recogniseTables(old?.blocks ?? [], cell.blocks);
    this.patcher.patchBlocks([], cell.blocks, [...parent, element], slot);
  }
}
