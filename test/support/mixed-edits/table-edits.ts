// Edits of rows, columns and tables.
import { inkOf, isMark, paragraphsIn, placesIn } from './document';
import { noteMove, paragraphLike, pick, plainParagraph, quote, typed } from './word';

const cellsOf = (rows) => rows.flatMap(({ cells }) => cells);
const blocksOf = (cells) => cells.flatMap(({ blocks }) => blocks);
const holdsMark = (cells) => paragraphsIn(blocksOf(cells)).some(({ block }) => isMark(block));
const merges = ({ rows }, pattern) => cellsOf(rows).some(({ properties }) => pattern.test(properties));
const isGrid = (table) =>
  !merges(table, /gridSpan/) && table.rows.every(({ cells }) => cells.length === table.grid.length);
const hasRows = ({ rows }) => rows.length > 1;

/** A new cell has the properties of its neighbour and of that one's first paragraph. */
function cellLike({ properties, blocks }, dice) {
  const model = paragraphsIn(blocks).find(({ block }) => !isMark(block))?.block ?? plainParagraph(0, dice);
  return { properties, blocks: [paragraphLike(model, dice, typed(dice.words()))] };
}

const onTable = (fits, change) => (document, dice) => {
  const tables = placesIn(document.blocks).filter(({ block }) => block.rows && !merges(block, /vMerge/) && fits(block));
  const place = dice.choose(tables);
  if (!place) return undefined;
  const { rows, grid } = place.block;
  const [row, column] = [dice.between(0, rows.length - 1), dice.between(0, grid.length - 1)];
  const said = `at row ${row}, column ${column} of ${quote(inkOf([place.block]))}`;
  return change({ ...place, rows, grid, row, column, dice }) !== false && said;
};

export const TABLE_EDITS = {
  'add a row': onTable(Boolean, ({ rows, row, dice }) => {
    const cells = rows[row].cells.map((cell) => cellLike(cell, dice));
    rows.splice(row + dice.between(0, 1), 0, { ...rows[row], cells });
  }),
  'delete a row': onTable(hasRows, ({ rows, row }) => !holdsMark(rows[row].cells) && rows.splice(row, 1)),
  'move a row': onTable(hasRows, ({ rows, row, dice }) => {
    const to = (row + dice.between(1, rows.length - 1)) % rows.length;
    const passed = to < row ? rows.slice(to, row) : rows.slice(row + 1, to + 1);
    if (holdsMark(cellsOf([rows[row], ...passed]))) return false;
    noteMove(blocksOf(rows[row].cells), blocksOf(cellsOf(passed)));
    return rows.splice(to, 0, ...rows.splice(row, 1));
  }),
  'add a column': onTable(isGrid, ({ rows, grid, column, dice }) => {
    const to = column + dice.between(0, 1);
    for (const { cells } of rows) cells.splice(to, 0, cellLike(cells[column], dice));
    grid.splice(to, 0, grid[column]);
  }),
  'delete a column': onTable(
    (table) => isGrid(table) && table.grid.length > 1,
    ({ rows, grid, column }) => {
      if (holdsMark(rows.map(({ cells }) => cells[column]))) return false;
      for (const { cells } of rows) cells.splice(column, 1);
      return grid.splice(column, 1);
    },
  ),
  'split a table': onTable(hasRows, ({ block, blocks, index, rows, grid, row, dice }) => {
    const lower = { ...block, id: dice.idNear(block.id), grid: [...grid], rows: rows.splice(Math.max(row, 1)) };
    blocks.splice(index + 1, 0, plainParagraph(block.id, dice), lower);
  }),
  'new table'(document, dice) {
    const place = pick(document, dice, ({ style, list }) => style === 'Normal' && !list);
    if (!place) return undefined;
    const cell = () => ({
      properties: '<w:tcPr><w:tcW w:w="4531" w:type="dxa"/></w:tcPr>',
      blocks: [plainParagraph(place.id, dice, typed(dice.words()))],
    });
    const table = {
      id: dice.idNear(place.id),
      properties:
        '<w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="0" w:type="auto"/><w:tblLook w:val="04A0" w:firstRow="1"/></w:tblPr>',
      grid: Array(2).fill('<w:gridCol w:w="4531"/>'),
      rows: [0, 1].map(() => ({ properties: '', cells: [cell(), cell()] })),
    };
    // It is inserted into an empty paragraph, which stays behind it.
    place.blocks.splice(place.index + 1, 0, table, plainParagraph(place.id, dice));
    return `after ${quote(place.block.items)}`;
  },
};
