import type { XmlElement } from '../../../../xml/element';
import { isOn, wordAttribute } from '../../package/canonical';
import { featureFinder } from '../inventory';
import { Package } from '../../package/package';
import { Bookmarks } from './bookmarks';
import type { Block, Cell, DroppedKind, Paragraph, Remark, Table } from '../../../prose/model';
import { Omissions } from './omissions';
import { RunReader, UNSEEN_MARKUP } from './read-runs';
import { layOut } from '../../../prose/table-grid';
import { WordStyles } from './word-styles';

export interface Prose {
  blocks: Block[];
  /** What the document has that the blocks lack. */
  dropped: Set<DroppedKind>;
  remarks: Remark[];
}

/** A document's body with all tracked changes accepted. */
export function readProse(bytes: Uint8Array): Prose {
  const docx = Package.open(bytes);
  const styles = new WordStyles(docx);
  const body = docx.xml(docx.main)?.element('body');
  const [bookmarks, omissions] = [new Bookmarks(body), new Omissions()];
  const runs = new RunReader(docx, styles, bookmarks, omissions);
  const blocks = new BlockReader(styles, runs, bookmarks, omissions).blocks(body);
  bookmarks.giveAnchors();
  const find = featureFinder(docx);
  for (const kind of ['headersAndFooters', 'notes', 'comments'] as const)
    if (find[kind]().length > 0) styles.dropped.add(kind);
  return {
    blocks,
    dropped: styles.dropped,
    remarks: [
      ...omissions.remarks(),
      ...(find.trackedChanges().length > 0 ? [{ code: 'trackedChangesAccepted' } as const] : []),
    ],
  };
}

const WRAPPER = /^(sdt|sdtContent|customXml|ins|moveTo|AlternateContent|Choice)$/;

/** The children, with those of content controls in their place. */
function unwrapped(parent: XmlElement | undefined): XmlElement[] {
  const children = parent?.elements() ?? [];
  const isWrapper = ({ name }: XmlElement): boolean => WRAPPER.test(name);
  return children.some(isWrapper)
    ? children.flatMap((child) => (isWrapper(child) ? unwrapped(child) : [child]))
    : children;
}

function isDeleted(properties: XmlElement | undefined): boolean {
  return properties?.elements().some(({ name }) => /^(del|moveFrom|cellDel)$/.test(name)) ?? false;
}

class BlockReader {
  constructor(
    private readonly styles: WordStyles,
    private readonly runs: RunReader,
    private readonly bookmarks: Bookmarks,
    private readonly omissions: Omissions,
  ) {}

  /** `table` has the properties of the table that they stand in. */
  blocks(parent: XmlElement | undefined, table?: XmlElement): Block[] {
    const blocks: Block[] = [];
    let unfinished: Paragraph | undefined;
    for (const child of unwrapped(parent)) {
      if (child.name === 'tbl') {
        const inner = this.table(child);
        if (inner.rows.length > 0) blocks.push(inner);
        unfinished = undefined;
      } else if (child.name === 'p') {
        const properties = child.element('pPr');
        const place = { paragraph: properties, table };
        // A paragraph whose mark is deleted or hidden runs on into the next.
        const paragraph = unfinished ?? { style: 'p', spans: [], hints: [] };
        const mark = properties?.element('rPr');
        const runsOn = isDeleted(mark) || this.styles.isHidden({ ...place, run: mark });
        const isFirst = paragraph.spans.length === 0;
        if (!unfinished) blocks.push(paragraph);
        this.runs.read(child, paragraph, place);
        this.runs.endParagraph();
        this.bookmarks.endParagraph(paragraph);
        const isGone = runsOn && paragraph.spans.length === 0;
        const shape = isFirst && this.styles.shapeOf(properties, !isGone);
        if (shape) Object.assign(paragraph, shape);
        unfinished = runsOn ? paragraph : undefined;
      } else this.other(child);
    }
    return blocks;
  }

  private other(element: XmlElement): void {
    const { name } = element;
    if (name.startsWith('bookmark')) this.bookmarks.note(element);
    else if (name === 'altChunk' || name.startsWith('oMath')) this.styles.dropped.add('drawings');
    else if (!UNSEEN_MARKUP.test(name) && name !== 'Fallback')
      this.omissions.name(`<${element.tag}> ${element.text()}`);
  }

  private table(table: XmlElement): Table {
    const rows: Table['rows'] = [];
    const above = new Map<number, Cell>();
    const ofTable = table.element('tblPr');
    for (const row of this.members(table, 'tr')) {
      if (isOn(row.element('trPr')?.element('hidden'))) {
        this.omissions.hide(
          row
            .descendants('t')
            .map((text) => text.text())
            .join(' '),
          row,
        );
        continue;
      }
      const cells: Cell[] = [];
      const continued: Cell[] = [];
      let column = Number(wordAttribute(row.element('trPr')?.element('gridBefore')) ?? 0);
      for (const element of this.members(row, 'tc')) {
        const properties = element.element('tcPr');
        this.styles.noteExtras(properties, [], ['shd']);
        const cell = {
          blocks: this.blocks(element, ofTable),
          columns: Number(wordAttribute(properties?.element('gridSpan'))) || 1,
          rows: 1,
        };
        this.bookmarks.endCell();
        const merge = properties?.element('vMerge');
        const owner = merge && wordAttribute(merge) !== 'restart' ? above.get(column) : undefined;
        if (owner) continued.push(owner);
        else cells.push(cell);
        owner?.blocks.push(...cell.blocks.filter((block) => 'rows' in block || block.spans.length > 0));
        above.set(column, owner ?? cell);
        column += cell.columns;
      }
      if (cells.length === 0) continue;
      for (const cell of continued) cell.rows++;
      const isHeader =
        isOn(row.element('trPr')?.element('tblHeader')) || (rows.length === 0 && this.styles.showsHeader(ofTable));
      rows.push({ cells, isHeader });
    }
    layOut(rows);
    return { rows };
  }

  private *members(parent: XmlElement, name: string): Generator<XmlElement> {
    for (const child of unwrapped(parent)) {
      if (child.name !== name) this.other(child);
      else if (!isDeleted(child.element(`${name}Pr`))) yield child;
    }
  }
}
