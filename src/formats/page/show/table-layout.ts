import { type Block, paragraphsIn, type Width } from '../../prose/model';
import type { SourceText } from '../../text/source-text';
import { attributeOf, type Tag } from '../markup/tags';
import type { Atom, Page, PageBlock, PageParagraph, PageTable } from '../model';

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

/** The widths that a table's `<col>` elements state. */
function columnWidths({ source }: Page, { path, rows }: PageTable): (Width | undefined)[] {
  const head = source.text.slice(path.at(-1)?.tag?.end ?? 0, rows[0]?.cells[0]?.path.at(-1)?.tag?.start ?? 0);
  return Array.from(head.matchAll(/<col\b[^>]*>/gi), ([tag]) => {
    const [, value, percent] = /width\s*[=:]\s*["']?([\d.]+)\s*(%)?/i.exec(tag) ?? [];
    return value ? { value: Number(value), unit: percent ? '%' : 'px' } : undefined;
  });
}

function isLayout(source: SourceText, { path, rows }: PageTable): boolean {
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

/** The blocks with the widths that the page states, and with marks on the tables and cells that only place things. */
export function withTableLayout(page: Page, blocks: PageBlock[], show: (paragraph: PageParagraph) => Block): Block[] {
  const { source } = page;
  return blocks.map((table): Block => {
    if (!('rows' in table)) return show(table);
    const onlyPlaces = isLayout(source, table);
    const stated = columnWidths(page, table);
    const rows = table.rows.map(({ cells }) => ({
      cells: cells.map((cell, index) => ({
        ...cell,
        width: widthOf(source, cell.path.at(-1)?.tag) ?? (cells.length === stated.length ? stated[index] : undefined),
        isSpacer:
          onlyPlaces &&
          cell.blocks.every((block) => !('rows' in block) && block.atoms.every((atom) => isSpacing(source, atom))),
        blocks: withTableLayout(page, cell.blocks, show),
      })),
    }));
    return { rows, width: widthOf(source, table.path.at(-1)?.tag), isLayout: onlyPlaces };
  });
}
