import { groupBy } from '../../prose/align';
import { type Block, type Cell, paragraphsIn, type Table } from '../../prose/model';
import { withAttributes } from '../markup/tags';
import {
  extentOf,
  newElement,
  type PageBlock,
  type PageCell,
  type PageParagraph,
  type PageRow,
  type PageTable,
  type Path,
  type Wrapper,
} from '../model';
import { lookalike } from './look';
import { pairUp } from './origins';
import type { Patching } from './patching';

type Row = Table['rows'][number];
type Part = Table | Row | Cell;
type PagePart = PageTable | PageRow | PageCell;

function blocksIn(part: Part): Block[] {
  return 'blocks' in part ? part.blocks : 'cells' in part ? part.cells.flatMap(blocksIn) : [part];
}

const spanValue = (span: number): string | undefined => (span > 1 ? String(span) : undefined);

function tablesIn<T extends Table>(blocks: Block[]): T[] {
  return blocks.flatMap((block) => ('rows' in block ? [block as T, ...tablesIn<T>(block.rows.flatMap(blocksIn))] : []));
}

/** Which of a row's cells have text. It tells a spacer from a new row. */
function patternOf(part: Part): string {
  return 'cells' in part
    ? part.cells.map(({ blocks }) => paragraphsIn(blocks).some(({ spans }) => spans.length > 0)).join()
    : '';
}

const isInHead = (part: PageRow | PageCell | undefined): boolean => part?.path.at(-2)?.name === 'thead';
const wantsHeading = ({ blocks }: Cell): boolean => paragraphsIn(blocks).every(({ isTableHeading }) => isTableHeading);

/** Tables, rows and cells are known by the paragraphs in them. */
export class TablePatcher {
  private readonly origins = new Map<Part, PagePart>();
  private readonly taken = new Set<PagePart>();

  constructor(
    private readonly patcher: Patching,
    blocks: Block[],
  ) {
    // By their own paragraphs first, which finds a table that has moved into another or out of it.
    const own = (table: Part): Block[] => (table as Table).rows.flatMap(blocksIn).filter((block) => !('rows' in block));
    this.recognise(tablesIn<PageTable>(patcher.page.blocks), tablesIn(blocks), own);
    this.recogniseTables(patcher.page.blocks, blocks);
  }

  private recogniseTables(before: PageBlock[], after: Block[]): void {
    this.recognise(
      before.filter((block) => 'rows' in block),
      after.filter((block) => 'rows' in block),
    );
  }

  /** Each takes the old part from which most of its paragraphs come. */
  private recognise(before: PagePart[], after: Part[], contentOf = blocksIn): void {
    if (before.length === 0 || after.length === 0) return;
    const holders = new Map<unknown, PagePart>(
      before.flatMap((part) => paragraphsIn(contentOf(part)).map((paragraph) => [paragraph, part] as const)),
    );
    const claims = after.flatMap((part) =>
      [...groupBy(paragraphsIn(contentOf(part)), (paragraph) => holders.get(this.patcher.origins.get(paragraph)))].map(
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

  /** With the tags that it has been given so far. */
  private elementOf({ path }: PageCell): Wrapper | undefined {
    const element = path.at(-1);
    return element && (this.patcher.items.retagged.get(element) ?? element);
  }

  private readonly isHeading = (cell: PageCell): boolean => this.elementOf(cell)?.name === 'th';

  private pair<A extends PagePart, B extends Part>(before: A[], after: B[]): Map<B, A> {
    return pairUp(before, after, {
      originOf: (part) => this.origins.get(part) as A | undefined,
      isTaken: (part) => this.taken.has(part),
      likeness: (old, part) =>
        Number(before.length !== after.length && 'cells' in old && patternOf(old) === patternOf(part)),
    });
  }

  /** Walks rows or cells, telling for each that is not in its old place the parent and the slot that it gets. */
  private walk<A extends PageRow | PageCell, B extends Row | Cell>(
    before: A[],
    after: B[],
    keep: (old: A, part: B) => void,
    insert: (part: B, parent: Path, slot: number, neighbours: A[]) => void,
  ): void {
    const pairs = this.pair(before, after);
    let previous: A | undefined;
    const upcoming = [...pairs.values()].reverse();
    for (const part of after) {
      const old = pairs.get(part);
      if (old) {
        keep(old, part);
        previous = upcoming.pop();
        continue;
      }
      const next = upcoming.at(-1);
      // A row after the head belongs to the body.
      const leavesHead = isInHead(previous) && next !== undefined && !isInHead(next);
      const follows = leavesHead ? undefined : previous;
      const { path = [] } = follows ?? next ?? before[0] ?? {};
      const neighbours = [follows, next, before[before.indexOf(previous as A) - 1], before[0]];
      const slot = follows ? extentOf(path).last + 1 : extentOf(path).first;
      insert(
        part,
        path.slice(0, -1),
        slot,
        neighbours.filter((neighbour) => neighbour !== undefined),
      );
    }
  }

  /** A row that stays or moves keeps its tags. A new one looks like a neighbour. */
  patch(old: PageTable, table: Table): void {
    this.recognise(old.rows, table.rows);
    this.walk(
      old.rows,
      table.rows,
      (oldRow, row) => this.patchRow(oldRow, row),
      (row, parent, slot, neighbours) => {
        const moved = this.origins.get(row) as PageRow | undefined;
        const element = moved?.path.at(-1);
        if (!moved || !element?.tag) {
          this.insertRow(row, parent, slot, this.modelFor(row, neighbours));
          return;
        }
        this.patcher.items.move(element, parent, slot);
        this.patchRow(moved, row);
      },
    );
  }

  /** As in Word, the row above. But a row of data takes after neither a header nor a spacer, if there is another. */
  private modelFor(row: Row, neighbours: PageRow[]): PageRow | undefined {
    const isAlike = (old: PageRow): boolean =>
      old.cells.length === row.cells.length && old.cells.every(this.isHeading) === row.cells.every(wantsHeading);
    const alike = neighbours.filter(isAlike);
    return alike.find((old) => patternOf(old).includes('true')) ?? alike[0];
  }

  /** A cell keeps its start tag, but for the spans and the heading that the editor changed. */
  private patchRow(old: PageRow, row: Row): void {
    // Text that was moved between the cells of a row leaves the cells where they are.
    if (old.cells.length !== row.cells.length) this.recognise(old.cells, row.cells);
    this.walk(
      old.cells,
      row.cells,
      (oldCell, cell) => {
        const { path, blocks } = oldCell;
        this.retag(oldCell, cell, row.isHeader === true && !this.isHeading(oldCell));
        this.recogniseTables(blocks, cell.blocks);
        this.patcher.patchBlocks(blocks, cell.blocks, { path, end: extentOf(path).last + 1 });
      },
      (cell, parent, slot, [model]) => this.insertCell(cell, parent, slot, model, old.cells.every(this.isHeading)),
    );
  }

  private retag(old: PageCell, cell: Cell, becomesHeading: boolean): void {
    const element = old.path.at(-1);
    if (!element) return;
    const open = this.openingOf(old, cell, becomesHeading ? 'th' : undefined);
    this.patcher.items.retagged.set(element, {
      ...element,
      open,
      ...(becomesHeading && { name: 'th', close: ['</th>'] }),
    });
  }

  private openingOf(old: PageCell, { columns, rows }: Cell, name?: string): Wrapper['open'] {
    const { tag, open = [] } = old.path.at(-1) ?? {};
    const changes = {
      ...(columns !== old.columns && { colspan: spanValue(columns) }),
      ...(rows !== old.rows && { rowspan: spanValue(rows) }),
    };
    return tag ? withAttributes(this.patcher.page.source, tag, changes, name) : open;
  }

  /** A moved part keeps its tag. */
  private elementFor(part: Part, name: string): Wrapper {
    const old = this.origins.get(part)?.path.at(-1);
    return { ...newElement(old?.name ?? name), ...(old?.tag && { open: old.open, tag: old.tag }) };
  }

  insert(table: Table, parent: Path, slot: number): void {
    const path = [...parent, this.elementFor(table, 'table')];
    this.recognise(this.originOf(table)?.rows ?? [], table.rows);
    for (const row of table.rows) this.insertRow(row, path, slot, undefined);
  }

  private insertRow(row: Row, parent: Path, slot: number, model: PageRow | undefined): void {
    const old = this.origins.get(row) as PageRow | undefined;
    const like = old ? undefined : model?.path.at(-1);
    const path = [...parent, like ? lookalike(this.patcher.page, like) : this.elementFor(row, 'tr')];
    this.recognise(old?.cells ?? [], row.cells);
    row.cells.forEach((cell, index) => this.insertCell(cell, path, slot, model?.cells[index], false));
  }

  private insertCell(
    cell: Cell,
    parent: Path,
    slot: number,
    model: PageCell | undefined,
    amongHeadings: boolean,
  ): void {
    const old = this.origins.get(cell) as PageCell | undefined;
    const name = amongHeadings || wantsHeading(cell) ? 'th' : 'td';
    const neighbour = model && this.elementOf(model);
    const like = neighbour?.name === name ? neighbour : undefined;
    const spans = { colspan: spanValue(cell.columns), rowspan: spanValue(cell.rows) };
    const element = old
      ? { ...this.elementFor(cell, name), open: this.openingOf(old, cell) }
      : lookalike(this.patcher.page, like ?? newElement(name), spans);
    this.recogniseTables(old?.blocks ?? [], cell.blocks);
    const first = like && model?.blocks.find((block) => !('rows' in block));
    this.patcher.patchBlocks([], cell.blocks, {
      path: [...parent, element],
      end: slot,
      model: first as PageParagraph | undefined,
    });
  }
}
