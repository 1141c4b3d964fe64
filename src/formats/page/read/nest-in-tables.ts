import { layOut } from '../../prose/table-grid';
import type { SourceText } from '../../text/source-text';
import { CELLS } from '../markup/elements';
import type { PageBlock, PageCell, PageParagraph, PageRow, PageTable, Path, Wrapper } from '../model';
import { attributeOf } from '../markup/tags';

/** Groups paragraphs into the tables, rows and cells that their paths name. */
export function nestInTables(source: SourceText, paragraphs: PageParagraph[]): PageBlock[] {
  const top: PageBlock[] = [];
  const tables = new Map<Wrapper | undefined, PageTable>();
  const rows = new Map<Wrapper | undefined, PageRow>();
  const cells = new Map<Wrapper | undefined, PageCell>();

  function once<T>(known: Map<Wrapper | undefined, T>, path: Path, siblings: () => T[], make: () => T): T {
    const found = known.get(path.at(-1));
    if (found) return found;
    const made = make();
    known.set(path.at(-1), made);
    siblings().push(made);
    return made;
  }

  const upTo = (path: Path, isWanted: (name: string) => boolean): Path =>
    path.slice(0, path.findLastIndex(({ name }) => isWanted(name)) + 1);
  const tableAt = (path: Path): PageTable =>
    once(
      tables,
      path,
      () => blocksAt(path) as PageTable[],
      () => ({ path, rows: [] }),
    );
  const rowAt = (path: Path): PageRow =>
    once(
      rows,
      path,
      () => tableAt(upTo(path, (name) => name === 'table')).rows,
      () => ({ path, cells: [] }),
    );

  function blocksAt(inner: Path): PageBlock[] {
    const path = upTo(inner, (name) => CELLS.has(name));
    const span = (name: string): number =>
      Math.max(parseInt(attributeOf(source, path.at(-1)?.tag, name) ?? '') || 1, 1);
    if (path.length === 0) return top;
    const siblings = (): PageCell[] => rowAt(upTo(path, (name) => name === 'tr')).cells;
    return once(cells, path, siblings, () => ({ path, blocks: [], columns: span('colspan'), rows: span('rowspan') }))
      .blocks;
  }

  for (const paragraph of paragraphs) blocksAt(paragraph.path).push(paragraph);
  for (const table of tables.values()) layOut(table.rows);
  return top;
}
