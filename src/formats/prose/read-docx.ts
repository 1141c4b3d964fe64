import type { XmlElement } from '../../xml/element';
import { wordAttribute } from '../docx/canonical';
import { takeInventory } from '../docx/inventory';
import { Package } from '../docx/package';
import type { Block, Cell, DroppedKind, Paragraph, Remark, Table } from './model';
import { RunReader } from './read-runs';
import { layOut } from './table-grid';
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
  const blocks = new BlockReader(styles, new RunReader(docx, styles)).blocks(docx.xml(docx.main)?.element('body'));
  const inventory = takeInventory(docx);
  for (const kind of ['headersAndFooters', 'notes', 'comments'] as const)
    if (inventory[kind].length > 0) styles.dropped.add(kind);
  return {
    blocks,
    dropped: styles.dropped,
    remarks: inventory.trackedChanges.length > 0 ? [{ code: 'trackedChangesAccepted' }] : [],
  };
}

/** The children, with those of content controls in their place. */
function unwrapped(parent: XmlElement | undefined): XmlElement[] {
  return (parent?.elements() ?? []).flatMap((child) =>
    /^(sdt|sdtContent|customXml|ins|moveTo)$/.test(child.name) ? unwrapped(child) : [child],
  );
}

function isDeleted(properties: XmlElement | undefined): boolean {
  return properties?.elements().some(({ name }) => /^(del|moveFrom|cellDel)$/.test(name)) ?? false;
}

class BlockReader {
  constructor(
    private readonly styles: WordStyles,
    private readonly runs: RunReader,
  ) {}

  blocks(parent: XmlElement | undefined): Block[] {
    const blocks: Block[] = [];
    let unfinished: Paragraph | undefined;
    for (const child of unwrapped(parent)) {
      if (child.name === 'tbl') {
        const table = this.table(child);
        if (table.rows.length > 0) blocks.push(table);
        unfinished = undefined;
      } else if (child.name === 'p') {
        const properties = child.element('pPr');
        // A paragraph whose mark is deleted runs on into the next.
        const paragraph = unfinished ?? { style: 'p', spans: [], hints: [] };
        if (paragraph.spans.length === 0) Object.assign(paragraph, this.styles.shapeOf(properties));
        if (!unfinished) blocks.push(paragraph);
        this.runs.read(child, paragraph, properties);
        unfinished = isDeleted(properties?.element('rPr')) ? paragraph : undefined;
      } else if (child.name === 'altChunk') this.styles.dropped.add('drawings');
      else this.runs.noteBookmark(child);
    }
    return blocks;
  }

  private table(table: XmlElement): Table {
    const rows: Table['rows'] = [];
    const above = new Map<number, Cell>();
    for (const row of this.members(table, 'tr')) {
      const cells: Cell[] = [];
      const continued: Cell[] = [];
      let column = Number(wordAttribute(row.element('trPr')?.element('gridBefore')) ?? 0);
      for (const element of this.members(row, 'tc')) {
        const properties = element.element('tcPr');
        this.styles.noteExtras(properties, [], ['shd']);
        const cell = {
          blocks: this.blocks(element),
          columns: Number(wordAttribute(properties?.element('gridSpan'))) || 1,
          rows: 1,
        };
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
      rows.push({ cells });
    }
    layOut(rows);
    return { rows };
  }

  private *members(parent: XmlElement, name: string): Generator<XmlElement> {
    for (const child of unwrapped(parent)) {
      if (child.name !== name) this.runs.noteBookmark(child);
      else if (!isDeleted(child.element(`${name}Pr`))) yield child;
    }
  }
}
