import type { Block, Cell, Paragraph, Table, Width } from './model';
import { layOut } from './table-grid';

// All in twentieths of a point.
const LETTER = 120;
export const PIXEL = 15;
const SPACER = 30;
const EMPTY = 500;
/** Longer words, such as addresses, may be broken. */
const LONGEST_WORD = 22;
/** A wider picture may be scaled down to its cell. */
const SMALL_PICTURE = 100 * PIXEL;
/** The window that pages with fixed widths were made for. */
const SCREEN = 760 * PIXEL;

/** The width below which words break, and that at which no line does. */
interface Need {
  least: number;
  most: number;
}

export function marginOf({ isLayout }: Table): number {
  return isLayout ? 40 : 108;
}

export function indentOf({ list, style, variant }: Paragraph): number {
  return 567 * (list ? list.level + 1 : Number(style === 'quote' || variant === 'definition'));
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function needOfParagraph(paragraph: Paragraph): Need {
  const { spans, style, variant, isTableHeading } = paragraph;
  if (variant === 'regionMark') return { least: SPACER, most: SPACER };
  const text = spans
    .map((span) => (span.picture ? '' : span.object ? ` ${span.object.label} #000000 ` : span.text))
    .join('');
  const longest = (pieces: string[]): number => pieces.reduce((most, { length }) => Math.max(most, length), 0);
  const letter =
    LETTER *
    (/^h[1-3]/.test(style) || variant === 'title' ? 1.5 : 1) *
    (isTableHeading || spans.some(({ textStyles }) => textStyles.includes('b')) ? 1.15 : 1);
  const picture = spans.reduce((most, span) => Math.max(most, (span.picture?.width ?? 0) * PIXEL), 0);
  const indent = indentOf(paragraph);
  const least =
    Math.max(Math.min(longest(text.split(/[ \n-]/)), LONGEST_WORD) * letter, Math.min(picture, SMALL_PICTURE)) + indent;
  return { least, most: Math.max(least, Math.max(longest(text.split('\n')) * letter, picture) + indent) };
}

/** Shares a table's width among its columns much as a browser does: by what the page states, and by the amount of text. */
export class ColumnWidths {
  private readonly known = new Map<Table, (Need & { stated?: Width })[]>();

  private needOf(block: Block): Need {
    if (!('rows' in block)) return needOfParagraph(block);
    const columns = this.columnsOf(block);
    return { least: sum(columns.map(({ least }) => least)), most: sum(columns.map(({ most }) => most)) };
  }

  private needOfCell({ blocks, isSpacer }: Cell, table: Table): Need {
    if (isSpacer) return { least: SPACER, most: SPACER };
    const needs = blocks.map((block) => this.needOf(block));
    const widest = (key: keyof Need): number => needs.reduce((most, need) => Math.max(most, need[key]), 0) || EMPTY;
    // Much text in short lines needs room too.
    const most = Math.max(widest('most'), Math.sqrt(sum(needs.map((need) => need.most)) * LETTER) * 2);
    return { least: widest('least') + 2 * marginOf(table), most: most + 2 * marginOf(table) };
  }

  private columnsOf(table: Table): (Need & { stated?: Width })[] {
    const known = this.known.get(table);
    if (known) return known;
    const columns: (Need & { stated?: Width })[] = [];
    const placed = layOut(table.rows).flatMap((slots) => {
      let at = 0;
      return slots.map(({ cell, isStart }) => ({ cell, isStart, from: (at += cell.columns) - cell.columns }));
    });
    for (const { cell, from } of placed
      .filter(({ isStart }) => isStart)
      .sort((a, b) => a.cell.columns - b.cell.columns)) {
      const need = this.needOfCell(cell, table);
      const spanned = Array.from(
        { length: cell.columns },
        (_, index) => (columns[from + index] ??= { least: SPACER, most: SPACER }),
      );
      const total = sum(spanned.map(({ most }) => most));
      const lacking = (key: keyof Need): number => Math.max(need[key] - sum(spanned.map((column) => column[key])), 0);
      const [least, most] = [lacking('least'), lacking('most')];
      for (const column of spanned)
        Object.assign(column, {
          least: column.least + (least * column.most) / total,
          most: column.most + (most * column.most) / total,
        });
      if (spanned[0] && cell.columns === 1 && !cell.isSpacer) spanned[0].stated ??= cell.width;
    }
    const whole = Array.from(columns, (column: Need | undefined) => column ?? { least: SPACER, most: SPACER });
    this.known.set(table, whole);
    return whole;
  }

  of(table: Table, room: number): number[] {
    const columns = this.columnsOf(table);
    const fixed = sum(columns.map(({ stated }) => (stated?.unit === 'px' ? stated.value * PIXEL : 0)));
    const scale = Math.min(
      1,
      room / Math.max(table.width?.unit === 'px' ? table.width.value * PIXEL : 0, fixed, Math.min(SCREEN, room * 1.25)),
    );
    const sized = ({ value, unit }: Width): number => (unit === '%' ? (room * value) / 100 : value * PIXEL * scale);
    const wishes = columns.map(({ least, most, stated }) => Math.max(least, stated ? sized(stated) : most));
    const width = Math.min(room, table.isLayout ? room : Math.max(sum(wishes), table.width ? sized(table.width) : 0));
    const floors = columns.map(({ least }) => least);
    // Each column gets its longest word, then those with a stated width get that, and the text shares the rest.
    const afterFloors = floors.map((floor) => floor * Math.min(1, width / sum(floors)));
    const textRoom = sum(columns.map(({ stated, least, most }) => (stated ? 0 : Math.min(most - least, width / 3))));
    const stated = grown(
      afterFloors,
      wishes.map((wish, at) => (columns[at]?.stated ? wish : 0)),
      width - Math.min(textRoom, width / 2),
    );
    const filled = grown(stated, wishes, width);
    const weights = columns.map(({ most }) => most - SPACER);
    const spare = (width - sum(filled)) / (sum(weights) || 1);
    return filled.map((column, at) => Math.max(Math.floor(column + spare * (weights[at] ?? 0)), SPACER));
  }
}

/** Widths that come nearer to their wishes as far as `total` allows. The root keeps a long text from starving a short one. */
function grown(widths: number[], wishes: number[], total: number): number[] {
  let result = widths;
  for (let round = 0; round < 4; round++) {
    const lacks = result.map((width, at) => Math.max((wishes[at] ?? 0) - width, 0));
    const share = Math.max(total - sum(result), 0) / (sum(lacks.map(Math.sqrt)) || 1);
    result = result.map((width, at) => width + Math.min(lacks[at] ?? 0, share * Math.sqrt(lacks[at] ?? 0)));
  }
  return result;
}
