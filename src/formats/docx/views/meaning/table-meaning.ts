import type { XmlElement } from '../../../../xml/element';
import { wordAttribute } from '../../package/canonical';
import { styleName } from '../../package/entries';
import { describe, type Formatting, layered, type Properties } from '../../model/formatting';

/** A line, or content to read under some styles. */
type Step = string | { styles: XmlElement[]; blocks: XmlElement[] };

interface Place {
  top: boolean;
  bottom: boolean;
  left: boolean;
  right: boolean;
}

const LOOK = { firstRow: 0x20, lastRow: 0x40, firstColumn: 0x80, lastColumn: 0x100, noHBand: 0x200, noVBand: 0x400 };
/** Widths are compared in whole millimetres, as programs round them differently. */
const TWIPS_STEP = 57;

function lookOf(properties: XmlElement | undefined): number {
  const look = properties?.element('tblLook');
  const written = Number.parseInt(wordAttribute(look) ?? '0', 16);
  return Object.entries(LOOK).reduce((bits, [name, bit]) => {
    const value = wordAttribute(look, name);
    return (value === undefined ? written & bit : /^(1|true|on)$/.test(value)) ? bits | bit : bits;
  }, 0);
}

/** The parts of a table's style that apply to a cell, the strongest last. */
function conditionsOf(look: number, place: Place, row: number, column: number): string[] {
  const has = (name: keyof typeof LOOK): boolean => (look & LOOK[name]) !== 0;
  const [top, bottom] = [has('firstRow') && place.top, has('lastRow') && place.bottom];
  const [left, right] = [has('firstColumn') && place.left, has('lastColumn') && place.right];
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

/** The table's borders and margins as they fall on one cell. */
function fromTable(table: Properties, cell: Properties, place: Place): Properties {
  const result: Properties = {};
  for (const side of ['top', 'bottom', 'left', 'right'] as const) {
    const border = place[side] ? side : side === 'top' || side === 'bottom' ? 'insideH' : 'insideV';
    for (const [from, to] of [
      [`tblBorders/${border}`, `tcBorders/${side}`],
      [`tblCellMar/${side}`, `tcMar/${side}`],
    ] as const) {
      if (to in cell) continue;
      for (const [key, value] of Object.entries(table)) if (key.startsWith(from)) result[key.replace(from, to)] = value;
    }
  }
  return { ...result, ...cell };
}

export function tableMeaning(table: XmlElement, formatting: Formatting, ignored: RegExp | undefined): Step[] {
  const direct = table.element('tblPr');
  const chain = formatting.chain(wordAttribute(direct?.element('tblStyle')), 'table');
  const layers = [...chain.map((style) => style.element('tblPr')), direct];
  const look = lookOf(direct);
  const widths = table
    .element('tblGrid')
    ?.elements('gridCol')
    .map((column) => Math.round(Number(wordAttribute(column, 'w')) / TWIPS_STEP));
  const rest = (parent: XmlElement, known: RegExp): XmlElement[] =>
    parent.elements().filter(({ name }) => !known.test(name));
  const rows = table.elements('tr');
  const name = chain.map(styleName).at(-1)?.replace('normal table', '') ?? '';
  const steps: Step[] = [
    `table ${name} ${widths?.join() ?? ''} ${describe(layered(layers), /^(tblBorders|tblCellMar|tblLook|tblStyle|\w+\.type=dxa)/, ignored)}`,
    { styles: chain, blocks: rest(table, /^(tblPr|tblGrid|tr)$/) },
  ];
  for (const [rowIndex, row] of rows.entries()) {
    const ofTable = layered([...layers, row.element('tblPrEx')]);
    steps.push(`row ${describe(layered([row.element('trPr')]))}`, {
      styles: chain,
      blocks: rest(row, /^(trPr|tblPrEx|tc)$/),
    });
    const cells = row.elements('tc');
    for (const [index, cell] of cells.entries()) {
      const place = {
        top: rowIndex === 0,
        bottom: rowIndex === rows.length - 1,
        left: index === 0,
        right: index === cells.length - 1,
      };
      const conditional = conditionsOf(look, place, rowIndex, index).flatMap((type) =>
        chain.flatMap((style) => style.elements('tblStylePr').filter((each) => wordAttribute(each, 'type') === type)),
      );
      const styles = [...chain, ...conditional];
      const own = layered([...styles.map((style) => style.element('tcPr')), cell.element('tcPr')]);
      steps.push(
        `cell ${describe(fromTable(ofTable, own, place), /^(tcW|tcBorders\/inside|[\w/]+\.type=dxa)/, ignored)}`,
        {
          styles,
          blocks: rest(cell, /^tcPr$/),
        },
      );
    }
  }
  return [...steps, 'end'];
}
