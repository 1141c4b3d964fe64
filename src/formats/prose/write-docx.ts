import { xmlTag } from '../../xml/element';
import { escapeXml } from '../../xml/escape';
import { attachWordPart, buildDocx, MAIN_PART } from '../docx/package/build';
import { DRAWING, RELATIONSHIP } from '../docx/package/namespaces';
import { Package, type Relationship } from '../docx/package/package';
import { kindOf } from '../file-kind';
import { FormatError } from '../format-error';
import { ColumnWidths, indentOf, marginOf, PIXEL } from './column-widths';
import {
  type Block,
  type Cell,
  type Paragraph,
  type Picture,
  placeholderText,
  type Span,
  type Table,
  type TextStyle,
} from './model';
import { styleIdOf, STYLES } from './styles';
import { layOut, type Slot } from './table-grid';
import { Numbering } from './write-numbering';

export const EMU_PER_PIXEL = 9525;
const TEXT_WIDTH = 9072;
const MAX_COLUMNS = 63;
const MAX_TABLE_DEPTH = 20;

const BORDERS = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'].map(
  (side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="BFBFBF"/>`,
);

const RUN_PROPERTIES: Record<TextStyle, string> = {
  b: '<w:b/>',
  i: '<w:i/>',
  s: '<w:strike/>',
  u: '<w:u w:val="single"/>',
  _: '<w:vertAlign w:val="subscript"/>',
  '^': '<w:vertAlign w:val="superscript"/>',
  c: '',
};

/** Word has a language for each of three kinds of script. */
function languageXml(language: string | undefined): string {
  if (!language) return '';
  const script = /^(ja|ko|zh)\b/.test(language) ? 'eastAsia' : /^(ar|fa|he|ur)\b/.test(language) ? 'bidi' : 'val';
  return xmlTag('w:lang', { [`w:${script}`]: language });
}

function runXml(properties: string, text: string): string {
  const content = text.replace(/[^\n\t]+|./gs, (piece) =>
    piece === '\n' ? '<w:br/>' : piece === '\t' ? '<w:tab/>' : `<w:t xml:space="preserve">${escapeXml(piece)}</w:t>`,
  );
  return content && `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
}

/** All but the mark's name is too small to read. */
function regionMarkXml({ id, label }: NonNullable<Span['object']>): string {
  const tiny = '<w:rStyle w:val="PagePartSpacer"/>';
  return runXml(tiny, '⟦') + runXml('', label) + runXml(tiny, ` #${id}⟧`);
}

export function writeProse(blocks: Block[]): Uint8Array {
  return new ProseWriter(new Numbering(blocks)).write(blocks);
}

class ProseWriter {
  private readonly docx = new Package();
  private readonly links: Omit<Relationship, 'kind'>[] = [];
  private readonly widths = new ColumnWidths();
  private serial = 0;
  /** In a cell without room, a placeholder is set so small that it doesn't stretch the row. */
  private inSpacer = false;

  constructor(private readonly numbering: Numbering) {}

  write(blocks: Block[]): Uint8Array {
    const body = this.blocks(blocks, TEXT_WIDTH, 0);
    this.docx.setRelationships(MAIN_PART, this.links);
    const lists = this.numbering.toXml();
    if (lists) attachWordPart(this.docx, 'numbering', lists);
    return buildDocx(body, this.docx, STYLES);
  }

  private blocks(blocks: Block[], width: number, depth: number): string {
    return blocks
      .map((block, index) => {
        if (!('rows' in block)) return this.paragraph(block, width);
        // Word joins tables that touch, and needs a paragraph at the end of a cell.
        const following = blocks[index + 1];
        return this.table(block, width, depth + 1) + (!following || 'rows' in following ? '<w:p/>' : '');
      })
      .join('');
  }

  private paragraph(paragraph: Paragraph, width: number): string {
    const { list, spans, hints, alignment, variant } = paragraph;
    const styleId = styleIdOf(paragraph);
    // On each run, since an insertion keeps the open document's defaults.
    const language = languageXml(paragraph.language);
    const properties =
      (styleId ? `<w:pStyle w:val="${styleId}"/>` : '') +
      (list
        ? `<w:numPr><w:ilvl w:val="${list.level}"/><w:numId w:val="${this.numbering.idFor(list)}"/></w:numPr>`
        : '') +
      (alignment ? `<w:jc w:val="${alignment === 'justify' ? 'both' : alignment}"/>` : '') +
      (language && `<w:rPr>${language}</w:rPr>`);
    const room = Math.max(Math.floor((width - indentOf(paragraph)) / PIXEL), 1);
    let content = '';
    let runs = '';
    spans.forEach((span, index) => {
      runs += variant === 'regionMark' && span.object ? regionMarkXml(span.object) : this.run(span, language, room);
      if (index + 1 < spans.length && spans[index + 1]?.link === span.link) return;
      content +=
        span.link === undefined
          ? runs
          : xmlTag('w:hyperlink', { 'r:id': this.relate('hyperlink', span.link, true) }, runs);
      runs = '';
    });
    for (const name of hints)
      content = `<w:bookmarkStart w:id="${++this.serial}" w:name="${name}"/>${content}<w:bookmarkEnd w:id="${this.serial}"/>`;
    return `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${content}</w:p>`;
  }

  private relate(kind: string, target: string, external: boolean): string {
    const id = `link${this.links.length + 1}`;
    this.links.push({ id, type: `${RELATIONSHIP}/${kind}`, target, external });
    return id;
  }

  /** `room` is the width of the paragraph, in pixels. */
  private run({ text, textStyles, link, picture, object, isHidden }: Span, language: string, room: number): string {
    if (picture) return `<w:r>${this.drawing(picture.fittedTo?.(room) ?? picture)}</w:r>`;
    const style = object
      ? `PagePart${this.inSpacer ? 'Spacer' : ''}`
      : textStyles.includes('c')
        ? 'HTMLCode'
        : isHidden
          ? 'PagePartHidden'
          : link !== undefined && 'Hyperlink';
    const direct = Object.entries(RUN_PROPERTIES).map(([textStyle, xml]) =>
      textStyles.includes(textStyle) ? xml : '',
    );
    const properties = (style ? `<w:rStyle w:val="${style}"/>` : '') + direct.join('') + language;
    return runXml(properties, object ? placeholderText(object) : text);
  }

  private drawing({ name, alt, bytes, width, height }: Picture): string {
    const kind = kindOf(bytes);
    const part = `word/media/image${++this.serial}.${kind}`;
    this.docx.set(part, bytes, `image/${kind}`);
    const size = `cx="${width * EMU_PER_PIXEL}" cy="${height * EMU_PER_PIXEL}"`;
    const identity = { id: this.serial, name: `${name} ${this.serial}`, descr: alt };
    return (
      `<w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ${size}/>${xmlTag('wp:docPr', identity)}<a:graphic><a:graphicData uri="${DRAWING}/picture"><pic:pic>` +
      `<pic:nvPicPr>${xmlTag('pic:cNvPr', identity)}<pic:cNvPicPr/></pic:nvPicPr>` +
      `<pic:blipFill><a:blip r:embed="${this.relate('image', part, false)}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
      `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
      '</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>'
    );
  }

  private table(table: Table, width: number, depth: number): string {
    const grid = layOut(table.rows);
    const columns = grid.reduce(
      (most, slots) =>
        Math.max(
          most,
          slots.reduce((sum, { cell }) => sum + cell.columns, 0),
        ),
      1,
    );
    if (columns > MAX_COLUMNS || depth > MAX_TABLE_DEPTH)
      throw new FormatError(
        'notForWord',
        `A table has more than ${MAX_COLUMNS} columns, or lies more than ${MAX_TABLE_DEPTH} tables deep.`,
      );
    const widths = this.widths.of(table, width);
    const margin = marginOf(table);
    const between = (from: number, to: number): number =>
      widths.slice(from, to).reduce((total, column) => total + column, 0);
    const rows = grid.map((slots) => {
      let column = 0;
      const cells = slots.map((slot) => this.cell(slot, between(column, (column += slot.cell.columns)), margin, depth));
      return `<w:tr>${cells.join('')}</w:tr>`;
    });
    const borders = table.isLayout ? '' : `<w:tblBorders>${BORDERS.join('')}</w:tblBorders>`;
    const margins = `<w:tblCellMar><w:left w:w="${margin}" w:type="dxa"/><w:right w:w="${margin}" w:type="dxa"/></w:tblCellMar>`;
    const properties = `<w:tblPr><w:tblW w:w="${between(0, columns)}" w:type="dxa"/>${borders}<w:tblLayout w:type="fixed"/>${margins}</w:tblPr>`;
    return `<w:tbl>${properties}<w:tblGrid>${widths.map((column) => `<w:gridCol w:w="${column}"/>`).join('')}</w:tblGrid>${rows.join('')}</w:tbl>`;
  }

  private cell({ cell, isStart }: Slot<Cell>, width: number, margin: number, depth: number): string {
    const span = cell.columns > 1 ? `<w:gridSpan w:val="${cell.columns}"/>` : '';
    const merge = cell.rows > 1 ? xmlTag('w:vMerge', { 'w:val': isStart ? 'restart' : undefined }) : '';
    const margins = cell.isSpacer
      ? '<w:tcMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tcMar>'
      : '';
    this.inSpacer = cell.isSpacer === true;
    const content = isStart ? this.blocks(cell.blocks, Math.max(width - 2 * margin, 300), depth) : '<w:p/>';
    this.inSpacer = false;
    return `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${span}${merge}${margins}</w:tcPr>${content}</w:tc>`;
  }
}
