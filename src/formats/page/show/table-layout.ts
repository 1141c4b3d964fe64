import { type Block, paragraphsIn, type Table, type Width } from '../../prose/model';
import { indexAt, type SourceText } from '../../text/source-text';
import { attributeOf, type Tag } from '../markup/tags';
import type { Atom, Page, PageBlock, PageCell, PageTable } from '../model';

const SPACER_NAME = /spacer|pixel|blank|clear|shim|trans|leer|1x1|(^|\/)(dot|px|pix|space|s|x|1)\.gif/i;

function widthOf(source: SourceText, tag: Tag | undefined): Width | undefined {
  const styled = /(?:^|[;\s])width\s*:\s*([\d.]+\s*(?:px|%))/i.exec(attributeOf(source, tag, 'style') ?? '')?.[1];
  const stated = styled ?? attributeOf(source, tag, 'width') ?? '';
  const value = parseFloat(stated);
  return value > 0 ? { value, unit: stated.includes('%') ? '%' : 'px' } : undefined;
}

function isSpacing(source: SourceText, { text, tag }: Atom): boolean {
  if (tag?.name !== 'img') return text.trim() === '';
  const isThin = ['width', 'height'].some((name) => Number(attributeOf(source, tag, name) ?? NaN) <= 3);
  return (
    !attributeOf(source, tag, 'alt')?.trim() && (isThin || SPACER_NAME.test(attributeOf(source, tag, 'src') ?? ''))
  );
}

/** The `<col>` tags of a table, one for each column that they describe. */
export function colTagsOf({ source, tags }: Page, { path, rows }: PageTable): Tag[] {
  const [from = 0, to = 0] = [path.at(-1)?.tag?.start, rows[0]?.cells[0]?.path.at(-1)?.tag?.start];
  const spanOf = (tag: Tag): number => Math.min(parseInt(attributeOf(source, tag, 'span') ?? '') || 1, 100);
  return tags
    .slice(indexAt(tags, from), indexAt(tags, to))
    .filter(({ name, kind }) => name === 'col' && kind === 'open')
    .flatMap((tag) => Array.from({ length: spanOf(tag) }, () => tag));
}

export function isLayout(source: SourceText, { path, rows }: PageTable): boolean {
  const tag = path.at(-1)?.tag;
  const cells = rows.flatMap((row) => row.cells);
  if (/presentation|none/.test(attributeOf(source, tag, 'role') ?? '')) return true;
  const hasBorder = (attributeOf(source, tag, 'border') ?? '0') !== '0';
  const holdsPage = cells.some(
    ({ blocks }) => blocks.length > 2 || blocks.some((block) => 'rows' in block || block.style.startsWith('h')),
  );
  const hasSpacer = cells.some(({ blocks }) =>
    paragraphsIn(blocks).some(({ atoms }) => atoms.some((atom) => atom.object && isSpacing(source, atom))),
  );
  const hasHeadings = cells.some((cell) => cell.path.at(-1)?.name === 'th');
  return !hasBorder && !hasHeadings && (holdsPage || hasSpacer || rows.length === 1 || cells.length === rows.length);
}

/** A table with the widths that the page states, and with next to no room for the rows and cells that only place things. */
export function withTableLayout(page: Page, table: PageTable, show: (blocks: PageBlock[]) => Block[]): Table {
  const { source } = page;
  const onlyPlaces = isLayout(source, table);
  const stated = colTagsOf(page, table).map((tag) => widthOf(source, tag));
  const isSpacer = ({ blocks }: PageCell): boolean =>
    onlyPlaces && blocks.every((block) => !('rows' in block) && block.atoms.every((atom) => isSpacing(source, atom)));
  const collapsed = (block: Block): Block =>
    'rows' in block || block.variant ? block : { ...block, variant: 'spacer' };
  const rows = table.rows.map(({ cells }) => {
    const isSpacerRow = table.rows.length > 1 && cells.every(isSpacer);
    return {
      cells: cells.map((cell, index) => ({
        ...cell,
        width: widthOf(source, cell.path.at(-1)?.tag) ?? (cells.length === stated.length ? stated[index] : undefined),
        isSpacer: isSpacer(cell),
        blocks: isSpacerRow ? show(cell.blocks).map(collapsed) : show(cell.blocks),
      })),
    };
  });
  return { rows, width: widthOf(source, table.path.at(-1)?.tag), isLayout: onlyPlaces };
}
