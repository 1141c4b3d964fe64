import { editsOf, inStep, isVisible, PARAGRAPH_END, type Slice } from './edits';
import type { Passage } from './outline';
import { isSameRow, pairPassages, runsOf, type Segment } from './pairing';

/** Something as the older and the newer content have it. With one side only, it was deleted or inserted. */
export interface Sides<T> {
  before?: T;
  after?: T;
}

/** Its sides are those of its paragraph mark. Where the mark goes, the runs join the next paragraph. */
export interface Paragraph extends Sides<Passage> {
  runs: Sides<Slice>[];
}

/** Its sides are the numbers of its table. */
export interface Row extends Sides<number> {
  cells: { column: number; paragraphs: Paragraph[] }[];
}

export type Block = Paragraph | Row;

/** Word allows no more cells in a row, so the last one takes the rest. */
export const MAX_COLUMNS = 63;

export const isRow = (block: Block): block is Row => 'cells' in block;

const isEnd = (slice: Slice | undefined): boolean => slice?.piece === PARAGRAPH_END;

/** As text, since Word would count the deleted items too, and can't track a number. */
function withLabel(passage: Passage): Passage {
  const label = { text: `${passage.label ?? ''}\t`, emphasis: [], details: [] };
  return passage.label ? { ...passage, pieces: [label, ...passage.pieces] } : passage;
}

/** Word tracks emphasis. Text with another link, or a picture with another description, has to be replaced. */
function canStay(before: Slice, after: Slice): boolean {
  const [older, newer] = [before.piece, after.piece];
  return isEnd(before) === isEnd(after) && older.link === newer.link && older.picture?.alt === newer.picture?.alt;
}

function runsIn(segment: Segment): Sides<Slice>[] {
  return editsOf(segment.before.map(withLabel), segment.after.map(withLabel)).flatMap((edit): Sides<Slice>[] => {
    if (edit.kind === 'changed')
      return [
        ...edit.before.filter(isVisible).map((before) => ({ before })),
        ...edit.after.filter(isVisible).map((after) => ({ after })),
      ];
    return inStep(edit).flatMap(([before, after]): Sides<Slice>[] => {
      if (!before || !after) return [];
      return canStay(before, after) ? [{ before, after }] : [{ before }, { after }];
    });
  });
}

function paragraphsOf(segment: Segment): Paragraph[] {
  return runsOf(runsIn(segment), ({ before, after }) => !isEnd(before ?? after)).map((runs) => {
    const end = runs.pop();
    return { runs, before: end?.before?.passage, after: end?.after?.passage };
  });
}

/**
 * The last paragraph mark of a cell, of the document or before a table has nothing to join, so it can't go.
 * This makes it the last mark of both sides, as if a paragraph had been typed after the end of the one before it.
 */
export function withSharedEnd(paragraphs: Paragraph[]): Paragraph[] {
  const lastOld = paragraphs.findLast(({ before }) => before);
  const lastNew = paragraphs.findLast(({ after }) => after);
  if (!lastOld || !lastNew || lastOld === lastNew) return paragraphs;
  const shifted = paragraphs.map((paragraph): Paragraph => {
    if (paragraph === paragraphs.at(-1)) return { ...paragraph, before: lastOld.before, after: lastNew.after };
    if (paragraph === lastOld) return { ...paragraph, before: undefined };
    return paragraph === lastNew ? { ...paragraph, after: undefined } : paragraph;
  });
  return runsOf(shifted, ({ before, after }) => !before && !after).map((joined) => ({
    ...joined.at(-1),
    runs: joined.flatMap(({ runs }) => runs),
  }));
}

const columnOf = ({ cell }: Passage): number => Math.min(cell?.column ?? 1, MAX_COLUMNS);

function cellsOf(row: Passage[]): { column: number; passages: Passage[] }[] {
  return runsOf(row, (a, b) => columnOf(a) >= columnOf(b)).map((cell) => ({
    column: columnOf(cell[0]),
    passages: cell.map((passage) => ({ ...passage, cell: undefined })),
  }));
}

/** Only Word tracks single cells, so a row that gained or lost one is replaced as a whole. */
function rowsOf(before: Passage[], after: Passage[]): Row[] {
  const [older, newer] = [cellsOf(before), cellsOf(after)];
  const columns = (cells: { column: number }[]): string => cells.map(({ column }) => column).join();
  if (older.length > 0 && newer.length > 0 && columns(older) !== columns(newer))
    return [...rowsOf(before, []), ...rowsOf([], after)];
  const cells = (newer.length > 0 ? newer : older).map(({ column }, at) => {
    const segments = pairPassages(older[at]?.passages ?? [], newer[at]?.passages ?? []);
    return { column, paragraphs: withSharedEnd(segments.flatMap(paragraphsOf)) };
  });
  return [{ before: before[0]?.cell?.table, after: after[0]?.cell?.table, cells }];
}

/** For each paragraph in a table, all paragraphs of its row. */
function rowByPassage(passages: Passage[]): Map<Passage | undefined, Passage[]> {
  const rows = runsOf(passages, isSameRow).filter(([{ cell }]) => cell);
  return new Map(rows.flatMap((row) => row.map((passage) => [passage, row] as const)));
}

/** The paragraphs and table rows of two stories, laid over each other. */
export function blocksOf(older: Passage[], newer: Passage[]): Block[] {
  const segments = pairPassages(older, newer);
  const [oldRows, newRows] = [rowByPassage(older), rowByPassage(newer)];
  const partners = new Map<Passage[], Passage[]>();
  for (const { before, after } of segments) {
    const [from, to] = [oldRows.get(before[0]), newRows.get(after[0])];
    if (from && to) partners.set(from, to).set(to, from);
  }
  const written = new Set<Passage[]>();

  function blocksIn({ before, after }: Segment): Block[] {
    const [from, to] = [oldRows.get(before[0]), newRows.get(after[0])];
    const row = from ?? to;
    if (!row) return paragraphsOf({ before, after });
    if (written.has(row)) return [];
    const partner = partners.get(row) ?? [];
    written.add(row).add(partner);
    return from ? rowsOf(row, partner) : rowsOf(partner, row);
  }

  // What came, went or moved in one piece can hold both paragraphs and rows.
  return segments.flatMap(({ before, after }) =>
    before.length > 0 && after.length > 0
      ? blocksIn({ before, after })
      : [
          ...runsOf(before, isSameRow).flatMap((gone) => blocksIn({ before: gone, after: [] })),
          ...runsOf(after, isSameRow).flatMap((come) => blocksIn({ before: [], after: come })),
        ],
  );
}
