import { xmlTag } from '../../xml/element';
import { escapeXml } from '../../xml/escape';
import type { Slice } from './edits';
import type { Emphasis, Passage, Piece } from './outline';
import { runsOf } from './pairing';
import { type Block, isRow, type Paragraph, type Row, type Sides } from './redline-blocks';

const TEXT_WIDTH = 9072;
const MAX_HEADING = 6;
const MAX_ADDRESS_LENGTH = 100;
const BORDERS = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV']
  .map((side) => `<w:${side} w:val="single" w:sz="4" w:color="A6A6A6"/>`)
  .join('');
const TABLE_PROPERTIES =
  `<w:tblPr><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblBorders>${BORDERS}</w:tblBorders><w:tblLayout w:type="fixed"/>` +
  '<w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar></w:tblPr>';

/** In the schema's order. Hidden text is shaded, since a reviewer has to see it. */
const RUN_PROPERTIES: [Emphasis, string][] = [
  ['bold', '<w:b/>'],
  ['italic', '<w:i/>'],
  ['struck', '<w:strike/>'],
  ['underlined', '<w:u w:val="single"/>'],
  ['hidden', '<w:shd w:val="clear" w:color="auto" w:fill="D9D9D9"/>'],
];

function runProperties({ emphasis, link }: Piece): string {
  const position = emphasis.includes('raised') ? 'superscript' : emphasis.includes('lowered') && 'subscript';
  return [
    link === undefined ? '' : '<w:rStyle w:val="Hyperlink"/>',
    ...RUN_PROPERTIES.map(([name, xml]) => (emphasis.includes(name) ? xml : '')),
    position ? `<w:vertAlign w:val="${position}"/>` : '',
  ].join('');
}

const latest = ({ before, after }: Sides<Slice>): Slice => (after ?? before) as Slice;

function lookOf({ before, after }: Sides<Slice>): string {
  return JSON.stringify([before, after].map((side) => side && [side.piece.emphasis, side.piece.link]));
}

function paragraphProperties({ heading, label }: Passage): string {
  const style = heading ? `Heading${Math.min(heading, MAX_HEADING)}` : label && 'ListParagraph';
  return style ? `<w:pStyle w:val="${style}"/>` : '';
}

export function textXml(text: string, tag = 'w:t'): string {
  return text.replace(/[^\n\t]+|./gs, (part) =>
    part === '\n' ? '<w:br/>' : part === '\t' ? '<w:tab/>' : xmlTag(tag, { 'xml:space': 'preserve' }, escapeXml(part)),
  );
}

/** A field, because Word can't track a `w:hyperlink`. Other addresses lead nowhere from here, or to the reader's own files. */
function linked(run: string, { link }: Piece, isDeleted: boolean): string {
  if (!link || !/^(https?|mailto):/i.test(link)) return run;
  const address = link.replace(/["\\\s]/g, encodeURIComponent);
  const code = textXml(` HYPERLINK "${address}" `, isDeleted ? 'w:delInstrText' : 'w:instrText');
  const border = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  return `${border('begin')}<w:r>${code}</w:r>${border('separate')}${run}${border('end')}`;
}

/** Rows that follow each other, cut where another table begins on either side. */
function tablesOf(rows: Row[]): Row[][] {
  let seen: Sides<number> = {};
  return runsOf(rows, (last, row) => {
    seen = { before: last.before ?? seen.before, after: last.after ?? seen.after };
    const goesOn = (['before', 'after'] as const).every(
      (side) => !row[side] || !seen[side] || row[side] === seen[side],
    );
    if (!goesOn) seen = {};
    return goesOn;
  });
}

/** A table's columns are equally wide. Each cell starts in its own, and reaches to the next cell. */
function withEdges(rows: Row[]): { row: Row; edges: number[] }[] {
  const columns = rows.reduce((most, { cells }) => Math.max(most, cells.at(-1)?.column ?? 1), 1);
  return rows.map((row) => ({
    row,
    edges: [...row.cells.map(({ column }) => Math.round((TEXT_WIDTH * (column - 1)) / columns)), TEXT_WIDTH],
  }));
}

/** Writes blocks as the XML of a body with tracked changes. */
export class RedlineWriter {
  /** The texts of the comments that were placed. Their position here is their id. */
  readonly comments: string[] = [];
  private revisions: number;
  private keptMarks = 0;

  constructor(
    private readonly texts: { author: string; date: Date; picture: string },
    private readonly commentsOn: Map<Paragraph, string[]>,
  ) {
    // Comments and tracked changes share their ids.
    this.revisions = [...commentsOn.values()].flat().length;
  }

  body(blocks: Block[]): string {
    const last = blocks.at(-1);
    const xml = runsOf(blocks, (a, b) => isRow(a) === isRow(b)).map((run) =>
      isRow(run[0])
        ? this.table(run as Row[])
        : (run as Paragraph[]).map((paragraph) => this.paragraph(paragraph, paragraph === last)),
    );
    return xml.flat().join('');
  }

  private revision(tag: string, innerXml = ''): string {
    const { author, date } = this.texts;
    // LibreOffice joins insertions of the same minute across a paragraph mark that stays, and rejects it with them.
    const minutes = date.getTimezoneOffset() + (this.keptMarks % 2) * 2;
    // Word reads this as local time, despite the Z.
    const time = new Date(date.getTime() - minutes * 60_000).toISOString().replace(/\.\d+/, '');
    return xmlTag(tag, { 'w:id': ++this.revisions, 'w:author': author, 'w:date': time }, innerXml);
  }

  /** Marks what only one side has. */
  private tracked({ before, after }: Sides<unknown>, innerXml = ''): string {
    return !before === !after ? innerXml : this.revision(after ? 'w:ins' : 'w:del', innerXml);
  }

  /** The newer properties, and the record of the older ones if they differ. */
  private properties<T>(tag: string, { before, after }: Sides<T>, xmlOf: (side: T) => string, mark = ''): string {
    const [older, newer] = [before ?? after, after ?? before].map((side) => (side ? xmlOf(side) : ''));
    const change = older === newer ? '' : this.revision(`${tag}Change`, xmlTag(tag, {}, older));
    const xml = `${newer ?? ''}${mark}${change}`;
    return xml && xmlTag(tag, {}, xml);
  }

  private shown({ text, piece: { picture } }: Slice): string {
    const name = picture?.alt?.trim() ? picture.alt : picture?.address?.slice(0, MAX_ADDRESS_LENGTH);
    return picture ? `[${[this.texts.picture, name].filter(Boolean).join(': ')}]` : text;
  }

  private run(alike: [Sides<Slice>, ...Sides<Slice>[]]): string {
    const [sides] = alike;
    const { piece } = latest(sides);
    const shown = alike.map((it) => this.shown(latest(it))).join('');
    const properties = this.properties('w:rPr', sides, (slice) => runProperties(slice.piece));
    const run = `<w:r>${properties}${textXml(shown, sides.after ? 'w:t' : 'w:delText')}</w:r>`;
    return this.tracked(sides, linked(run, piece, !sides.after));
  }

  private paragraph(paragraph: Paragraph, isLast = false): string {
    // A document always keeps its last paragraph mark.
    const mark = isLast ? '' : this.tracked(paragraph);
    const properties = this.properties('w:pPr', paragraph, paragraphProperties, mark && `<w:rPr>${mark}</w:rPr>`);
    // A comment goes with its paragraph, or it would keep an empty one alive.
    const comments = (this.commentsOn.get(paragraph) ?? []).map((text) =>
      this.tracked(isLast ? {} : paragraph, `<w:r><w:commentReference w:id="${this.comments.push(text) - 1}"/></w:r>`),
    );
    const runs = runsOf(paragraph.runs, (a, b) => lookOf(a) === lookOf(b)).map((alike) => this.run(alike));
    if (!mark) this.keptMarks++;
    return `<w:p>${properties}${runs.join('')}${comments.join('')}</w:p>`;
  }

  /** Tables that touch become one, since only a paragraph that neither side has could part them. */
  private table(rows: Row[]): string {
    const placed = tablesOf(rows).flatMap(withEdges);
    const grid = [...new Set([0, ...placed.flatMap(({ edges }) => edges)])].sort((a, b) => a - b);
    const columns = grid.slice(1).map((edge, at) => `<w:gridCol w:w="${edge - (grid[at] ?? 0)}"/>`);
    const xml = placed.map(({ row, edges }) => this.row(row, edges, grid));
    return `<w:tbl>${TABLE_PROPERTIES}<w:tblGrid>${columns.join('')}</w:tblGrid>${xml.join('')}</w:tbl>`;
  }

  private row(row: Row, edges: number[], grid: number[]): string {
    const skipped = grid.indexOf(edges[0] ?? 0);
    const properties = (skipped > 0 ? `<w:gridBefore w:val="${skipped}"/>` : '') + this.tracked(row);
    const cells = row.cells.map(({ paragraphs }, at) => {
      const [left = 0, right = 0] = edges.slice(at, at + 2);
      const span = grid.indexOf(right) - grid.indexOf(left);
      const size = `<w:tcPr><w:tcW w:w="${right - left}" w:type="dxa"/><w:gridSpan w:val="${span}"/></w:tcPr>`;
      return `<w:tc>${size}${paragraphs.map((paragraph) => this.paragraph(paragraph)).join('')}</w:tc>`;
    });
    return `<w:tr>${properties && `<w:trPr>${properties}</w:trPr>`}${cells.join('')}</w:tr>`;
  }
}
