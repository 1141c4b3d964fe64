import type { XmlElement } from '../../../xml/element';
import { wordAttribute } from '../package/canonical';

/** The edges of its table that a cell lies at. */
export interface CellEdges {
  top: boolean;
  bottom: boolean;
  left: boolean;
  right: boolean;
}

const LOOK = { firstRow: 0x20, lastRow: 0x40, firstColumn: 0x80, lastColumn: 0x100, noHBand: 0x200, noVBand: 0x400 };

function lookOf(properties: XmlElement | undefined): number {
  const look = properties?.element('tblLook');
  const written = Number.parseInt(wordAttribute(look) ?? '0', 16);
  return Object.entries(LOOK).reduce((bits, [name, bit]) => {
    const value = wordAttribute(look, name);
    return (value === undefined ? written & bit : /^(1|true|on)$/.test(value)) ? bits | bit : bits;
  }, 0);
}

/** The parts of a table's style that apply to a cell, the strongest last. */
function conditionsOf(look: number, edges: CellEdges, row: number, column: number): string[] {
  const has = (name: keyof typeof LOOK): boolean => (look & LOOK[name]) !== 0;
  const [top, bottom] = [has('firstRow') && edges.top, has('lastRow') && edges.bottom];
  const [left, right] = [has('firstColumn') && edges.left, has('lastColumn') && edges.right];
  const band = (index: number, skip: boolean): number => (Math.abs(index - Number(skip)) % 2) + 1;
  return [
    !has('noVBand') && !left && !right && `band${band(column, has('firstColumn'))}Vert`,
    !has('noHBand') && !top && !bottom && `band${band(row, has('firstRow'))}Horz`,
    left && 'firstCol',
    right && 'lastCol',
    top && 'firstRow',
    bottom && 'lastRow',
    (top || bottom) && (left || right) && `${top ? 'n' : 's'}${left ? 'w' : 'e'}Cell`,
  ].filter((condition) => condition !== false);
}

function partsFor(styles: readonly XmlElement[], type: string): XmlElement[] {
  return styles.flatMap((style) => style.elements('tblStylePr').filter((each) => wordAttribute(each, 'type') === type));
}

interface StyledTable {
  direct: XmlElement | undefined;
  styles: readonly XmlElement[];
}

/** `index` counts the cells of the row, whatever they span. */
export function cellStyles(
  { direct, styles }: StyledTable,
  edges: CellEdges,
  row: number,
  index: number,
): XmlElement[] {
  return [...styles, ...conditionsOf(lookOf(direct), edges, row, index).flatMap((type) => partsFor(styles, type))];
}

/** Whether a table's style sets its first row apart, and the table lets it. */
export function showsHeader({ direct, styles }: StyledTable): boolean {
  return (lookOf(direct) & LOOK.firstRow) !== 0 && partsFor(styles, 'firstRow').length > 0;
}
