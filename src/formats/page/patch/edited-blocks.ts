import {
  type Block,
  type Cell,
  type DroppedKind,
  OBJECT,
  type Paragraph,
  paragraphsIn,
  plainText,
  type Shape,
  type Span,
} from '../../prose/model';
import { isSafeLink, linkKey, toHref } from '../markup/links';
import type { Page, PageParagraph } from '../model';
import { Regions } from '../regions/regions';
import { collapseSpaces, visibleTextStyles } from '../spans';
import { EditedObjects, isMark } from './edited-objects';
import { PageLinks } from './page-links';
import { inLayoutOf } from './replaced-layout';

/** A region's mark, before the block at the index `at`. */
export interface Mark {
  id: string;
  at: number;
}

type Entry = Block | { mark: string };

const MAX_TYPED = 100;
const isText = (entry: Entry | undefined): entry is Paragraph => !!entry && 'spans' in entry && entry.spans.length > 0;
const shapeOf = ({ style, variant, list, isTableHeading }: Shape): Shape => ({ style, variant, list, isTableHeading });

/** Reads a document's blocks in the terms of one page: its objects, its regions' marks, and HTML's white space. */
export class EditedBlocks {
  readonly objects: EditedObjects;
  readonly links: PageLinks;
  readonly refusedLinks = new Set<string>();
  /** Set where the document replaces a whole layout table, and goes into its main cell. */
  putIntoLayout: Block[] | undefined;
  private readonly marks = new Map<Block[], Mark[]>();
  private byHint: Map<string | undefined, PageParagraph> | undefined;
  private hasHints = false;

  constructor(
    private readonly page: Page,
    readonly dropped: Set<DroppedKind>,
    private readonly regions = new Regions(page),
  ) {
    this.objects = new EditedObjects(page, regions, dropped);
    this.links = new PageLinks(page);
  }

  read(blocks: Block[]): Block[] {
    this.hasHints = paragraphsIn(blocks).some(({ hints }) => hints.length > 0);
    this.objects.count(blocks);
    const tidied = this.tidy(this.page.version < 3 ? this.withLastStyle(blocks) : blocks);
    const marked = paragraphsIn(tidied).filter(({ hints }) => hints.length > 0);
    const isAllNew =
      tidied.length > 0 &&
      marked.length <= 1 &&
      marked.every((paragraph) => !this.isUnchanged(paragraph)) &&
      tidied.every(isText);
    const laidOut =
      isAllNew && paragraphsIn(this.page.blocks).length > 2
        ? inLayoutOf(this.page, this.page.blocks, tidied)
        : undefined;
    if (laidOut) this.putIntoLayout = tidied;
    return laidOut ?? tidied;
  }

  marksIn(flow: Block[]): Mark[] {
    return this.marks.get(flow) ?? [];
  }

  /** The page's paragraph whose bookmark this one has. Of several, the last. */
  hintedBy({ hints }: Paragraph): PageParagraph | undefined {
    this.byHint ??= new Map(paragraphsIn(this.page.blocks).map((paragraph) => [paragraph.hints[0], paragraph]));
    return hints.map((hint) => this.byHint?.get(hint)).findLast(Boolean);
  }

  private isUnchanged(paragraph: Paragraph): boolean {
    const old = this.hintedBy(paragraph);
    return old !== undefined && plainText(old) === plainText(paragraph);
  }

  /** Earlier documents end with the page's last paragraph, whose style Word may have taken off when it inserted them. */
  private withLastStyle(blocks: Block[]): Block[] {
    const [last, old] = [blocks.at(-1), this.page.blocks.at(-1)];
    if (!isText(last) || !isText(old) || last.style !== 'p' || last.list || (old.style === 'p' && !old.list))
      return blocks;
    if (this.hintedBy(last) !== old || plainText(last) !== plainText(old)) return blocks;
    this.dropped.add('styles');
    return blocks.with(-1, { ...last, ...shapeOf(old) });
  }

  private tidy(blocks: Block[]): Block[] {
    const entries = this.joinPreformatted(blocks).flatMap((block): Entry[] => {
      if (!('rows' in block))
        return this.cutAtMarks(block).flatMap((entry): Entry | Entry[] =>
          isText(entry) ? this.cutAtLoneObjects(entry) : entry,
        );
      const rows = block.rows.map(({ cells, isHeader }) => ({
        isHeader,
        cells: cells.map((cell) => this.cell(cell, isHeader)),
      }));
      return [{ rows }];
    });
    this.bringCodeToMarks(entries);
    const last = entries.findLastIndex(isText);
    // Word's insertion may leave an empty paragraph after the page's last.
    const afterPage = entries.findLastIndex((entry) => 'hints' in entry && entry.hints.length > 0) + 1;
    const [tidied, marks]: [Block[], Mark[]] = [[], []];
    entries.forEach((entry, index) => {
      if ('mark' in entry) marks.push({ id: entry.mark, at: tidied.length });
      else if ('rows' in entry || entry.spans.length > 0) tidied.push(entry);
      else if (index < last && index !== afterPage && isText(entries[index - 1])) this.dropped.add('spacing');
    });
    this.marks.set(tidied, marks);
    return tidied;
  }

  /** A mark stands before the code that begins or ends a loop. Text typed from the mark's line is meant for after that code. */
  private bringCodeToMarks(entries: Entry[]): void {
    entries.forEach((entry, index) => {
      if (!('mark' in entry)) return;
      const following = entries.slice(index + 1, index + MAX_TYPED);
      const at = following.findIndex((other) => !('spans' in other) || this.objects.isCode(other));
      const code = following[at];
      const old = at > 0 && isText(code) ? this.hintedBy(code) : undefined;
      const isTyped = (other: Entry): boolean => 'hints' in other && other.hints.length === 0;
      if (!old || !this.regions.isBorder(old) || !following.slice(0, at).every(isTyped)) return;
      entries.splice(index + 1, 0, ...entries.splice(index + 1 + at, 1));
    });
  }

  /** Text in a mark's paragraph was typed there, or joined to it, and then it gets its own style back. */
  private cutAtMarks(paragraph: Paragraph): Entry[] {
    const spans = this.objects.withPlaceholders(paragraph.spans);
    const isOfMark = paragraph.variant === 'regionMark';
    if (!isOfMark && !spans.some(isMark)) return [this.withSpans(paragraph, spans)];
    const joined = this.hintedBy(paragraph);
    const own = { ...paragraph, ...shapeOf(joined ?? { style: 'p' }) };
    const entries: Entry[] = [];
    let from = 0;
    for (const [index, span] of [...spans, undefined].entries()) {
      if (span && !isMark(span)) continue;
      const followsText = entries.some(isText) && joined !== undefined;
      const piece = this.withSpans(isOfMark || followsText ? own : paragraph, spans.slice(from, index));
      entries.push(...(piece.spans.length > 0 ? [piece] : []), ...(span?.object ? [{ mark: span.object.id }] : []));
      from = index + 1;
    }
    return entries;
  }

  /** A rule or a form can't be inside a paragraph, so one that was joined to text is set apart again. */
  private cutAtLoneObjects(paragraph: Paragraph): Paragraph[] {
    const { spans } = paragraph;
    const at = spans.length > 1 ? spans.findIndex(({ object }) => object && this.objects.standsAlone(object.id)) : -1;
    if (at < 0) return [paragraph];
    const piece = (shape: Partial<Paragraph>, from: number, to?: number): Paragraph => {
      const some = spans.slice(from, to).map((span) => ({ ...span }));
      collapseSpaces(some);
      return { ...paragraph, ...shape, spans: some.filter(({ text }) => text) };
    };
    const lone = piece({ ...shapeOf({ style: 'p' }), alignment: undefined }, at, at + 1);
    const rest = piece(at > 0 ? { list: undefined } : {}, at + 1);
    return [piece({}, 0, at), lone, ...this.cutAtLoneObjects(rest)].filter(isText);
  }

  /** An empty cell keeps its one paragraph, whose bookmark and style tell which cell it is. */
  private cell(cell: Cell, isHeader = false): Cell {
    const styled = cell.blocks.map((block) =>
      isHeader && !('rows' in block) && block.style === 'p' ? { ...block, isTableHeading: true } : block,
    );
    const blocks = this.tidy(styled);
    const { hints = [], isTableHeading } = paragraphsIn(styled).find(({ variant }) => variant !== 'regionMark') ?? {};
    return { ...cell, blocks: blocks.length > 0 ? blocks : [{ style: 'p', spans: [], hints, isTableHeading }] };
  }

  /** Enter in preformatted text makes a new line, not a new block. */
  private joinPreformatted(blocks: Block[]): Block[] {
    const joined: Block[] = [];
    for (const block of blocks) {
      const previous = joined.at(-1);
      const continues = this.hasHints && previous && !('rows' in previous) && !('rows' in block) && !block.list;
      if (
        continues &&
        previous.style === 'pre' &&
        block.style === 'pre' &&
        block.hints.every((hint) => previous.hints.includes(hint))
      )
        previous.spans.push({ text: '\n', textStyles: '', link: undefined }, ...block.spans);
      else joined.push(block);
    }
    return joined;
  }

  private withSpans(paragraph: Paragraph, given: Span[]): Paragraph {
    const keepsSpace = paragraph.style === 'pre';
    const spans = given.flatMap((span): Span[] => {
      const link = this.safeLink(span.link);
      if (span.text === OBJECT) {
        const object = span.picture ? this.objects.pictureObject(span.picture) : span.object;
        return [{ ...span, textStyles: '', link, object }];
      }
      if (!keepsSpace && span.text.includes('\t')) this.dropped.add('spacing');
      return (span.text.match(keepsSpace ? /[^\n]+|\n/g : /[^ \t\n]+(?: [^ \t\n]+)*|./gs) ?? []).map((piece) => {
        const text = piece === '\t' && !keepsSpace ? ' ' : piece;
        return { text, link, textStyles: visibleTextStyles({ text, link, textStyles: span.textStyles }, paragraph) };
      });
    });
    if (!keepsSpace) collapseSpaces(spans);
    const variant = paragraph.variant === 'spacer' || paragraph.list ? undefined : paragraph.variant;
    return { ...paragraph, variant, spans: spans.filter(({ text }) => text) };
  }

  private safeLink(link: string | undefined): string | undefined {
    if (link === undefined || this.links.has(linkKey(link)) || isSafeLink(toHref(link))) return link;
    this.refusedLinks.add(toHref(link).slice(0, 80));
    return undefined;
  }
}
