import type { Block, Cell, DroppedKind, Paragraph, ConversionWarning, Table } from '../../../prose/model';
import { layOut } from '../../../prose/table-grid';
import { WordDocument } from '../../model/document';
import type * as Word from '../../model/nodes';
import { showsHeader } from '../../model/table-styles';
import { isRemoved, nodesIn, textOf } from '../../model/walk';
import { isOn } from '../../package/canonical';
import { Package } from '../../package/package';
import { featureFinder } from '../inventory';
import { Bookmarks } from './bookmarks';
import { Omissions } from './omissions';
import { RunReader, UNSEEN_MARKUP } from './read-runs';
import { WordStyles } from './word-styles';

export interface Prose {
  blocks: Block[];
  /** What the document has that the blocks lack. */
  dropped: Set<DroppedKind>;
  remarks: ConversionWarning[];
}

/** A document's body with all tracked changes accepted. */
export function readProse(bytes: Uint8Array): Prose {
  const document = new WordDocument(Package.open(bytes));
  const styles = new WordStyles(document.formatting);
  const [bookmarks, omissions] = [new Bookmarks(document.body.element), new Omissions()];
  const runs = new RunReader(document, styles, bookmarks, omissions);
  const blocks = new BlockReader(styles, runs, bookmarks, omissions).blocks(document.body.children);
  bookmarks.giveAnchors();
  const find = featureFinder(document);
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

/** The nodes, with the content of content controls in their place. */
function unwrapped(nodes: readonly Word.Node[]): readonly Word.Node[] {
  const isWrapper = ({ element }: Word.Node): boolean => WRAPPER.test(element.name);
  if (!nodes.some(isWrapper)) return nodes;
  return nodes.flatMap((node) => ('children' in node && isWrapper(node) ? unwrapped(node.children) : node));
}

class BlockReader {
  constructor(
    private readonly styles: WordStyles,
    private readonly runs: RunReader,
    private readonly bookmarks: Bookmarks,
    private readonly omissions: Omissions,
  ) {}

  blocks(nodes: readonly Word.Node[]): Block[] {
    const blocks: Block[] = [];
    let unfinished: Paragraph | undefined;
    for (const node of unwrapped(nodes)) {
      if (node.kind === 'table') {
        const table = this.table(node);
        if (table.rows.length > 0) blocks.push(table);
        unfinished = undefined;
      } else if (node.kind === 'paragraph') {
        const paragraph = unfinished ?? { style: 'p', spans: [], hints: [] };
        if (!unfinished) blocks.push(paragraph);
        const isFirst = paragraph.spans.length === 0;
        this.runs.read(node.children, node, paragraph);
        this.bookmarks.endParagraph(paragraph);
        if (isFirst) Object.assign(paragraph, this.styles.shapeOf(node));
        unfinished = node.runsOn ? paragraph : undefined;
      } else this.other(node);
    }
    return blocks;
  }

  private other({ element }: Word.Node): void {
    const { name } = element;
    if (name.startsWith('bookmark')) this.bookmarks.note(element);
    else if (name === 'altChunk' || name.startsWith('oMath')) this.styles.dropped.add('drawings');
    else if (!UNSEEN_MARKUP.test(name)) this.omissions.name(`<${element.tag}> ${element.text()}`);
  }

  private table(table: Word.Table): Table {
    const rows: Table['rows'] = [];
    const above = new Map<number, Cell>();
    for (const row of this.members(table, 'row')) {
      if (row.isHidden) {
        this.omissions.hide(
          nodesIn(row.children, 'paragraph')
            .map((each) => textOf(each))
            .join(' '),
          row,
        );
        continue;
      }
      const cells: Cell[] = [];
      const continued: Cell[] = [];
      for (const { direct, children, column, columnSpan, continuesAbove } of this.members(row, 'cell')) {
        this.styles.noteExtras(direct, [], ['shd']);
        const cell = { blocks: this.blocks(children), columns: columnSpan, rows: 1 };
        this.bookmarks.endCell();
        const owner = continuesAbove ? above.get(column) : undefined;
        if (owner) continued.push(owner);
        else cells.push(cell);
        owner?.blocks.push(...cell.blocks.filter((block) => 'rows' in block || block.spans.length > 0));
        above.set(column, owner ?? cell);
      }
      if (cells.length === 0) continue;
      for (const cell of continued) cell.rows++;
      rows.push({
        cells,
        isHeader: isOn(row.direct?.element('tblHeader')) || (rows.length === 0 && showsHeader(table)),
      });
    }
    layOut(rows);
    return { rows };
  }

  private *members<Kind extends 'row' | 'cell'>(
    parent: Word.Table | Word.Row,
    kind: Kind,
  ): Generator<Extract<Word.Node, { kind: Kind }>> {
    for (const node of unwrapped(parent.children)) {
      if (node.kind !== kind) this.other(node);
      else if (!isRemoved(node)) yield node as Extract<Word.Node, { kind: Kind }>;
    }
  }
}
