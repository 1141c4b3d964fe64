import { groupBy } from '../../prose/align';
import { type Block, type Cell, type Paragraph, paragraphsIn, type Table } from '../../prose/model';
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
import { hasCaveat } from '../regions/regions';
import { colTagsOf } from '../show/table-layout';
import { type ColumnMap, mapColumns, rewrittenCols } from './columns';
import { lookalike } from './look';
import { pairUp } from './origins';
import type { Patching } from './patching';

type Row = Table['rows'][number];
type Part = Table | Row | Cell;
type PagePart = PageTable | PageRow | PageCell;

interface Columns {
  map: ColumnMap;
  oldCount: number;
  changed: boolean;
}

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
  /** For each table, the old ones that its rows come from: two if tables were joined, and a shared one if it was split. */
  private readonly sources = new Map<Table, PageTable[]>();

  constructor(
    private readonly patcher: Patching,
    blocks: Block[],
  ) {
    // By their own paragraphs first, which finds a table that has moved into another or out of it.
    const own = (table: Part): Block[] => (table as Table).rows.flatMap(blocksIn).filter((block) => !('rows' in block));
    const [before, after] = [tablesIn<PageTable>(patcher.page.blocks), tablesIn(blocks)];
    const claims = this.claimsOf(before, after, own) as { part: Table; old: PageTable }[];
    for (const [table, some] of groupBy(claims, ({ part }) => part))
      this.sources.set(
        table,
        some.map(({ old }) => old),
      );
    // Of a split table, the half with the first row stays the table.
    const firstRow = (table: Part): Block[] =>
      (table as Table).rows
        .slice(0, 1)
        .flatMap(blocksIn)
        .filter((block) => !('rows' in block));
    const isSplit = (table: Table): boolean =>
      this.sources.get(table)?.[0]?.rows[0]?.cells.length === table.rows[0]?.cells.length;
    for (const { part, old } of this.claimsOf(before, after.filter(isSplit), firstRow))
      if (this.sources.get(part as Table)?.[0] === old) this.link(part, old);
    for (const { part, old } of claims) this.link(part, old);
    this.recogniseTables(patcher.page.blocks, blocks);
    for (const table of after) this.recognise(this.originOf(table)?.rows ?? [], table.rows);
    for (const table of after) {
      const others = (this.sources.get(table) ?? []).filter((old) => !this.originOf(table) || !this.taken.has(old));
      const widths = new Set(table.rows.map(({ cells }) => cells.length));
      this.recognise(
        others.flatMap(({ rows }) => rows.filter(({ cells }) => widths.has(cells.length) || !this.originOf(table))),
        table.rows,
      );
    }
  }

  private recogniseTables(before: PageBlock[], after: Block[]): void {
    this.recognise(
      before.filter((block) => 'rows' in block),
      after.filter((block) => 'rows' in block),
    );
  }

  /** Which parts have paragraphs of which old ones, those with the most first. */
  private claimsOf(before: PagePart[], after: Part[], contentOf = blocksIn): { part: Part; old: PagePart }[] {
    if (before.length === 0 || after.length === 0) return [];
    const { origins } = this.patcher;
    const holders = new Map<unknown, PagePart>(
      before.flatMap((part) => paragraphsIn(contentOf(part)).map((paragraph) => [paragraph, part] as const)),
    );
    // One that was recognised by its text alone may be a copy.
    const weightOf = (paragraph: Paragraph): number =>
      paragraph.hints.includes(origins.get(paragraph)?.hints[0] ?? '') ? 1 : 0.6;
    return after
      .flatMap((part) =>
        [...groupBy(paragraphsIn(contentOf(part)), (paragraph) => holders.get(origins.get(paragraph)))].flatMap(
          ([old, some]) =>
            old ? [{ part, old, weight: some.reduce((sum, paragraph) => sum + weightOf(paragraph), 0) }] : [],
        ),
      )
      .sort((a, b) => b.weight - a.weight);
  }

  private link(part: Part, old: PagePart): void {
    if (this.origins.has(part) || this.taken.has(old)) return;
    this.origins.set(part, old);
    this.taken.add(old);
  }

  /** Each takes the old part from which most of its paragraphs come. */
  private recognise(before: PagePart[], after: Part[]): void {
    const [free, unknown] = [
      before.filter((old) => !this.taken.has(old)),
      after.filter((part) => !this.origins.has(part)),
    ];
    for (const { part, old } of this.claimsOf(free, unknown)) this.link(part, old);
  }

  originOf(table: Table): PageTable | undefined {
    return this.origins.get(table) as PageTable | undefined;
  }

  /** The old table that a new one has rows of. */
  wholeOf(table: Table): PageTable | undefined {
    const origins = new Set(table.rows.map((row) => this.origins.get(row)));
    return this.sources.get(table)?.find(({ rows }) => rows.some((row) => origins.has(row)));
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
    const columns = this.columnsOf(old, table);
    const cols = colTagsOf(this.patcher.page, old);
    if (columns?.changed && cols.length === columns.oldCount)
      for (const [tag, pieces] of rewrittenCols(this.patcher.page, cols, columns.map))
        this.patcher.items.replace(tag, old.path, pieces);
    this.walk(
      old.rows,
      table.rows,
      (oldRow, row) => this.patchRow(oldRow, row, columns),
      (row, parent, slot, neighbours) => {
        if (!this.moveRow(row, parent, slot, columns))
          this.insertRow(row, parent, slot, this.modelFor(row, neighbours, columns), columns);
        this.tellIfRepeated(row, neighbours[0]);
      },
    );
  }

  /** A new row has no mark of its own to show that it is in a loop or under a condition. */
  private tellIfRepeated(row: Row, beside: PageRow | undefined): void {
    const { placement } = this.patcher;
    const block = beside?.cells[0]?.blocks[0];
    const region = block && placement.regions.of(block);
    const table = beside?.path.findLast(({ name }) => name === 'table')?.tag?.start ?? 0;
    if (region && hasCaveat(region) && region.start > table && !this.origins.has(row))
      placement.tell(blocksIn(row), region);
  }

  private moveRow(row: Row, parent: Path, slot: number, columns: Columns | undefined): boolean {
    const moved = this.origins.get(row) as PageRow | undefined;
    const element = moved?.path.at(-1);
    if (!moved || !element?.tag || parent.includes(element)) return false;
    this.patcher.items.move(element, parent, slot);
    this.patchRow(moved, row, columns);
    return true;
  }

  /** By the rows that have all their cells, before and after. */
  private columnsOf(old: PageTable, table: Table): Columns | undefined {
    const widest = (rows: { cells: unknown[] }[]): number =>
      rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const [oldCount, count] = [widest(old.rows), widest(table.rows)];
    const rows = table.rows.flatMap((row) => {
      const { cells = [] } = (this.origins.get(row) as PageRow | undefined) ?? {};
      if (cells.length !== oldCount || row.cells.length !== count) return [];
      const withText = row.cells.filter(({ blocks }) => paragraphsIn(blocks).some(({ spans }) => spans.length > 0));
      const from = new Map(
        this.claimsOf(cells, withText)
          .toReversed()
          .map(({ part, old: cell }) => [part, cell]),
      );
      return [row.cells.map((cell) => (from.has(cell) ? cells.indexOf(from.get(cell) as PageCell) : undefined))];
    });
    const map = mapColumns(rows, oldCount);
    return map && { map, oldCount, changed: count !== oldCount || map.some((column, at) => column !== at) };
  }

  /** As in Word, the row above. But a row of data takes after neither a header nor a spacer, if there is another. */
  private modelFor(row: Row, neighbours: PageRow[], columns?: Columns): PageRow | undefined {
    const count = row.cells.length === columns?.map.length ? columns.oldCount : row.cells.length;
    const isAlike = (old: PageRow): boolean =>
      old.cells.length === count && old.cells.every(this.isHeading) === row.cells.every(wantsHeading);
    const alike = neighbours.filter(isAlike);
    return alike.find((old) => patternOf(old).includes('true')) ?? alike[0];
  }

  /** A cell keeps its start tag, but for the spans and the heading that the editor changed. */
  private patchRow(old: PageRow, row: Row, columns: Columns | undefined): void {
    const isWhole =
      columns?.changed && old.cells.length === columns.oldCount && row.cells.length === columns.map.length;
    if (isWhole) {
      const cells = columns.map.map((column) => old.cells[column ?? -1]);
      row.cells.forEach((cell, index) => cells[index] && this.link(cell, cells[index]));
      for (const cell of old.cells) this.taken.add(cell);
    } else if (columns?.changed || old.cells.length !== row.cells.length) this.recognise(old.cells, row.cells);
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

  /** Half of a split table looks like the whole, and a new one like `kin`. */
  insert(table: Table, parent: Path, slot: number, kin: PageTable | undefined): void {
    const { page, items } = this.patcher;
    const whole = this.wholeOf(table);
    const model = this.originOf(table) ? undefined : (whole ?? kin);
    const like = model?.path.at(-1);
    const path = [...parent, like ? lookalike(page, like) : this.elementFor(table, 'table')];
    const columns = whole && this.columnsOf(whole, table);
    const cols = whole ? colTagsOf(page, whole) : [];
    if (columns?.oldCount === cols.length)
      items.insert(slot, { path, pieces: [...rewrittenCols(page, cols, columns.map).values()].flat() });
    const sections = new Map<Wrapper | undefined, Path>();
    let section = path;
    for (const row of table.rows) {
      const old = (this.origins.get(row) as PageRow | undefined)?.path.at(-2);
      if (old && !sections.has(old)) sections.set(old, old.name === 'table' ? path : [...path, lookalike(page, old)]);
      section = sections.get(old) ?? section;
      if (!this.moveRow(row, section, slot, columns))
        this.insertRow(row, section, slot, this.modelFor(row, model?.rows ?? [], columns), columns);
    }
  }

  private insertRow(
    row: Row,
    parent: Path,
    slot: number,
    model: PageRow | undefined,
    columns: Columns | undefined,
  ): void {
    const old = this.origins.get(row) as PageRow | undefined;
    const like = old ? undefined : model?.path.at(-1);
    const path = [...parent, like ? lookalike(this.patcher.page, like) : this.elementFor(row, 'tr')];
    const map = row.cells.length === columns?.map.length ? columns.map : [...row.cells.keys()];
    this.recognise(old?.cells ?? [], row.cells);
    row.cells.forEach((cell, index) => {
      const column = map.slice(0, index + 1).findLast((known) => known !== undefined) ?? 0;
      this.insertCell(cell, path, slot, model?.cells[column], false);
    });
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
