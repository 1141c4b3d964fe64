import { wordAttribute } from '../../package/canonical';
import { styleName } from '../../package/entries';
import { describe, layered, type Properties } from '../../model/formatting';
import type { Cell, Table } from '../../model/nodes';
import type { CellEdges } from '../../model/table-styles';
import type { XmlElement } from '../../../../xml/element';

/** Widths are compared in whole millimetres, as programs round them differently. */
const TWIPS_STEP = 57;

function layersOf({ styles, direct }: Table): (XmlElement | undefined)[] {
  return [...styles.map((style) => style.element('tblPr')), direct];
}

/** The table's borders and margins as they fall on one cell. */
function fromTable(table: Properties, cell: Properties, edges: CellEdges): Properties {
  const result: Properties = {};
  for (const side of ['top', 'bottom', 'left', 'right'] as const) {
    const border = edges[side] ? side : side === 'top' || side === 'bottom' ? 'insideH' : 'insideV';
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

export function describeTable(table: Table, ignored: RegExp | undefined): string {
  const widths = table.element
    .element('tblGrid')
    ?.elements('gridCol')
    .map((column) => Math.round(Number(wordAttribute(column, 'w')) / TWIPS_STEP));
  const name = table.styles.map(styleName).at(-1)?.replace('normal table', '') ?? '';
  const toldByCells = /^(tblBorders|tblCellMar|tblLook|tblStyle|\w+\.type=dxa)/;
  return `table ${name} ${widths?.join() ?? ''} ${describe(layered(layersOf(table)), toldByCells, ignored)}`;
}

export function describeCell({ table, row, styles, direct, edges }: Cell, ignored: RegExp | undefined): string {
  const ofTable = layered([...layersOf(table), table.rows[row]?.element.element('tblPrEx')]);
  const own = layered([...styles.map((style) => style.element('tcPr')), direct]);
  return `cell ${describe(fromTable(ofTable, own, edges), /^(tcW|tcBorders\/inside|[\w/]+\.type=dxa)/, ignored)}`;
}
