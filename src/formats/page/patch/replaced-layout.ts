import { type Block, paragraphsIn, textOf } from '../../prose/model';
import type { Page, PageBlock } from '../model';
import { isLayout } from '../show/table-layout';

const weightOf = (blocks: PageBlock[]): number =>
  paragraphsIn(blocks).reduce(
    (sum, { spans }) => sum + textOf(spans.filter(({ link }) => link === undefined)).length,
    0,
  );

/**
 * Select All takes a page's layout table away with its text. This gives that table again, with `blocks` in the cell that had the main text.
 * Undefined where no layout table holds most of the page.
 */
export function inLayoutOf(page: Page, flow: PageBlock[], blocks: Block[]): Block[] | undefined {
  const table = flow
    .filter((block) => 'rows' in block)
    .find((one) => 2 * weightOf([one]) > weightOf(flow) && isLayout(page.source, one));
  const [main] =
    table?.rows.flatMap(({ cells }) => cells).sort((a, b) => weightOf(b.blocks) - weightOf(a.blocks)) ?? [];
  if (!table || !main) return undefined;
  const content = inLayoutOf(page, main.blocks, blocks) ?? blocks;
  const empty = (): Block[] => [{ style: 'p', spans: [], hints: [] }];
  const rows = table.rows.map(({ cells }) => ({
    cells: cells.map((cell) => ({ columns: cell.columns, rows: cell.rows, blocks: cell === main ? content : empty() })),
  }));
  return [{ rows }];
}
