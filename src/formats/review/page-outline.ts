import { decodeHTML } from 'entities';
import { FormatError } from '../format-error';
import { CELLS, endsImplicitly, LEAVES, LISTS, TABLE_FRAME, VOID } from '../page/markup/elements';
import { countingOf, numberIn, numeralsIn } from '../page/markup/lists';
import { CODE_REST, CODE_START } from '../page/markup/server-code';
import { attributeOf, type Tag } from '../page/markup/tags';
import { LATEST_VERSION } from '../page/markup/server-code';
import { readSource } from '../page/read/read-page';
import { isAscii, type SourceText } from '../text/source-text';
import { numeral } from './numerals';
import { type Detail, EMPHASES, type Outline, type Passage, PICTURE, type Piece } from './outline';
import { detailsOfTag, emphasisOf, isBlock, kindOfTag, nameOfTag } from './page-tags';

/** An open element, with the look of the text in it. */
interface Element extends Omit<Piece, 'text'> {
  name: string;
  /** Its start tag in the flow. Until text follows, nothing shows what it does. */
  border: Piece;
  own: Detail[];
  holdsText: boolean;
  label?: string;
  counter?: { next: number; step: number; numerals: string | undefined };
  grid?: { table: number; row: number; column: number; takenUntil: number[] };
  cell?: Passage['cell'];
}

/** What they hold is not text that visitors read. */
const WHOLE = /^(script|style|title|template|iframe|noframes|svg|math)$/;
/** A browser opens these again in the next block. */
const PERSISTENT = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/;
const CODE = new RegExp(`(${CODE_START}${CODE_REST}*)`);
const BULLETS = ['•', '◦', '▪'];
const MAX_NESTING = 500;
const MAX_REOPENED = 10;
const NONE: readonly never[] = [];

/** Every byte of the source becomes text or a detail, in its order. */
class PageOutliner {
  readonly passages: Passage[] = [];
  private pieces: Piece[] = [];
  private open: Element[] = [];
  /** The paragraph that has begun. */
  private shape: Omit<Passage, 'pieces'> | undefined;
  /** White space that shows only if more text follows in the paragraph. */
  private space: Piece | undefined;
  private tables = 0;
  private isInHead = false;

  constructor(
    private readonly source: SourceText,
    private readonly masked: string,
    private readonly tags: Tag[],
  ) {}

  read(): Detail[] {
    const { tags, source } = this;
    let position = 0;
    for (let index = 0, tag = tags[0]; tag; tag = tags[++index]) {
      this.between(position, tag.start);
      const isWhole = tag.kind === 'other' || (tag.kind === 'open' && WHOLE.test(tag.name));
      if (isWhole) index = tag.partner ?? index;
      position = tags[index]?.end ?? tag.end;
      const key = source.text.slice(tag.start, position);
      if (isWhole) this.invisible({ kind: kindOfTag(source, tag), key, name: nameOfTag(source, tag) });
      else if (tag.kind === 'open') this.start(tag, index);
      else this.end(tag.name, key);
    }
    this.between(position, source.text.length);
    this.leaveTo(0);
    return this.pieces.flatMap(({ details }) => details);
  }

  private invisible(...details: Detail[]): Piece {
    const { isInHead } = this;
    const piece = {
      text: '',
      emphasis: NONE,
      details: isInHead ? details.map((it) => ({ ...it, isInHead })) : details,
    };
    this.pieces.push(piece);
    return piece;
  }

  private pieceOf(text: string): Piece {
    const { emphasis = NONE, link, details = NONE } = this.open.at(-1) ?? {};
    return { text, emphasis, link, details };
  }

  private beginParagraph(): void {
    const { open } = this;
    this.isInHead = false;
    for (const element of open.slice(open.findLastIndex(({ holdsText }) => holdsText) + 1)) {
      element.holdsText = true;
      element.border.details = element.own.map((detail) => ({ ...detail, isBorder: true }));
    }
    if (this.shape) return;
    const flow = open.slice(open.findLastIndex(({ cell }) => cell) + 1);
    const style = flow.findLast(({ name }) => name !== 'p' && (LEAVES.has(name) || name === 'blockquote'))?.name ?? 'p';
    const item = flow.findLast(({ name }) => name === 'li');
    const heading = /^h\d$/.test(style) ? Number(style[1]) : undefined;
    const { cell, details = NONE } = open.findLast((element) => element.cell) ?? {};
    this.shape = { style, heading, label: item?.label, cell, details };
    // Only an item's first paragraph has the bullet.
    if (item) item.label = undefined;
  }

  private show(piece: Piece): void {
    if (this.space && this.shape) this.space.text = ' ';
    this.space = undefined;
    this.beginParagraph();
    this.pieces.push(piece);
  }

  private addSpace(): void {
    if (this.space || !this.shape) return;
    this.space = this.pieceOf('');
    this.pieces.push(this.space);
  }

  private endParagraph(): void {
    if (this.space) this.space.details = NONE;
    this.space = undefined;
    if (!this.shape) return;
    this.passages.push({ ...this.shape, pieces: this.pieces });
    [this.pieces, this.shape] = [[], undefined];
  }

  private between(start: number, end: number): void {
    let position = start;
    for (const masked of start < end ? this.masked.slice(start, end).split(CODE) : []) {
      const raw = this.source.text.slice(position, (position += masked.length));
      if (masked.startsWith(CODE_START)) this.invisible({ kind: 'code', key: raw });
      else if (raw) this.text(raw);
    }
  }

  private text(raw: string): void {
    const decoded = raw.includes('&') ? decodeHTML(raw) : raw;
    const keepsSpace = this.open.some(({ name }) => /^(pre|textarea|xmp)$/.test(name));
    const text = keepsSpace
      ? decoded.replace(/\r\n?/g, '\n')
      : decoded.replace(/[\t\n\f\r][ \t\n\f\r]*| [ \t\n\f\r]+/g, ' ');
    const [from, to] = keepsSpace
      ? [0, text.length]
      : [Number(text.startsWith(' ')), text.length - Number(text.endsWith(' '))];
    if (from > 0) this.addSpace();
    if (to > from) this.show(this.pieceOf(text.slice(from, to)));
    if (to < text.length) this.addSpace();
    // How it is written: its line ends, indents and character references.
    if (raw !== text.slice(from, to)) this.invisible({ kind: 'markup', key: raw, shownAs: 'any', isBorder: true });
  }

  private start(tag: Tag, index: number): void {
    const { name } = tag;
    const { source } = this;
    if (isBlock(name)) this.endOpenBlocks(name);
    if (name === 'head' || name === 'body')
      this.isInHead = name === 'head' && !this.shape && this.passages.length === 0;
    const own = detailsOfTag(source, tag);
    const type = name === 'input' ? attributeOf(source, tag, 'type')?.toLowerCase() : undefined;
    if (name === 'img') {
      const [address = '', alt] = ['src', 'alt'].map((key) => attributeOf(source, tag, key));
      const piece = this.pieceOf(PICTURE);
      this.show({ ...piece, picture: { address, identity: address, alt }, details: [...piece.details, ...own] });
    } else if (name === 'br') {
      if (this.space) this.space.details = NONE;
      this.space = undefined;
      this.show({ ...this.pieceOf('\n'), details: [...this.pieceOf('').details, ...own] });
    } else if (VOID.has(name) || (tag.selfClosing && !isBlock(name))) {
      this.invisible(...own.map((detail) => ({ ...detail, shownAs: undefined })));
      if (type === 'checkbox' || type === 'radio') this.show(this.pieceOf(tag.attributes.checked ? '☒' : '☐'));
    } else this.enter(tag, own, index);
  }

  private enter(tag: Tag, own: Detail[], index: number): void {
    const { name } = tag;
    if (name === 'a') this.endInline('a');
    const outer = this.pieceOf('');
    const added = emphasisOf(this.source, tag);
    const element: Element = {
      name,
      own,
      holdsText: false,
      border: this.invisible(...own.map((detail) => ({ ...detail, shownAs: undefined }))),
      emphasis:
        added.length > 0 ? EMPHASES.filter((it) => added.includes(it) || outer.emphasis.includes(it)) : outer.emphasis,
      link: (name === 'a' ? attributeOf(this.source, tag, 'href') : undefined) ?? outer.link,
      details: [...outer.details, ...own],
      ...this.placeInList(tag, index),
      ...this.placeInTable(tag),
    };
    if (this.open.push(element) > MAX_NESTING)
      throw new FormatError('tooDeep', `The page's elements are nested more than ${MAX_NESTING} levels deep.`);
  }

  private placeInList(tag: Tag, index: number): Pick<Element, 'label' | 'counter'> {
    if (tag.name !== 'ol' && tag.name !== 'li') return {};
    const opening = this.source.text.slice(tag.start, tag.end);
    if (tag.name === 'ol') {
      const inside = tag.attributes.reversed ? this.tags.slice(index, tag.partner) : [];
      const { start, step } = countingOf(
        opening,
        inside.filter(({ kind, name }) => kind === 'open' && name === 'li').length,
      );
      return { counter: { next: start, step, numerals: numeralsIn(opening) } };
    }
    const lists = this.open.filter(({ name }) => LISTS.has(name));
    const counter = lists.at(-1)?.counter;
    if (!counter) return { label: BULLETS[Math.max(lists.length - 1, 0) % BULLETS.length] };
    const number = numberIn(opening, 'value') ?? counter.next;
    counter.next = number + counter.step;
    return { label: `${numeral(number, numeralsIn(opening) ?? counter.numerals)}.` };
  }

  private placeInTable(tag: Tag): Pick<Element, 'grid' | 'cell'> {
    if (tag.name === 'table') return { grid: { table: ++this.tables, row: 0, column: 0, takenUntil: [] } };
    const grid = tag.name === 'tr' || CELLS.has(tag.name) ? this.open.findLast((it) => it.grid)?.grid : undefined;
    if (!grid) return {};
    if (tag.name === 'tr' || grid.row === 0) [grid.row, grid.column] = [grid.row + 1, 0];
    if (tag.name === 'tr') return {};
    while ((grid.takenUntil[grid.column] ?? 0) >= grid.row) grid.column++;
    const cell = { table: grid.table, row: grid.row, column: grid.column + 1 };
    const [columns = 1, rows = 1] = ['colspan', 'rowspan'].map((key) =>
      Math.min(Math.max(parseInt(attributeOf(this.source, tag, key) ?? '') || 1, 1), 1000),
    );
    for (let left = columns; left > 0; left--) grid.takenUntil[grid.column++] = grid.row + rows - 1;
    return { cell };
  }

  private endOpenBlocks(next: string): void {
    const isTablePart = next !== 'table' && (CELLS.has(next) || TABLE_FRAME.has(next));
    const limit = isTablePart ? /^table$/ : /^(td|th|table|ul|ol|menu|dir|dl|select)$/;
    const scope = this.open.findLastIndex(({ name }) => limit.test(name));
    const ends = (name: string): boolean => endsImplicitly(name, next) || (name === 'option' && next === name);
    const ended = this.open.findIndex(({ name }, depth) => depth > scope && ends(name));
    this.leaveTo(ended < 0 ? this.open.length : ended);
  }

  private leaveTo(depth: number): void {
    this.endParagraph();
    const left = this.open.slice(depth);
    while (this.open.length > depth) {
      const last = this.open.at(-1);
      if (last?.cell && !last.holdsText) {
        this.beginParagraph();
        this.endParagraph();
      }
      this.open.pop();
    }
    if (depth > 0 && !left.some(({ cell, grid }) => cell ?? grid)) this.reopen(left);
  }

  private reopen(elements: Element[]): void {
    for (const element of elements.filter(({ name }) => PERSISTENT.test(name)).slice(-MAX_REOPENED))
      this.open.push({ ...element, details: [...this.pieceOf('').details, ...element.own] });
  }

  /** Undefined if no such element is open within the cell. */
  private depthOf(name: string): number | undefined {
    const depth = this.open.findLastIndex((it) => it.name === name || (/^h\d$/.test(name) && /^h\d$/.test(it.name)));
    const isOutside = this.open.slice(depth + 1).some(({ grid }) => grid) && !/^(body|html)$/.test(name);
    return depth < 0 || isOutside ? undefined : depth;
  }

  /** The elements that were opened in it and are still open lose its look, and keep their own. */
  private endInline(name: string): void {
    const depth = this.depthOf(name);
    const [ended, ...inner] = depth === undefined ? [] : this.open.splice(depth);
    const outer = this.pieceOf('');
    const gone = ended?.emphasis.filter((it) => !outer.emphasis.includes(it)) ?? [];
    for (const element of inner)
      this.open.push({
        ...element,
        emphasis: element.emphasis.filter((it) => !gone.includes(it)),
        link: element.link === ended?.link ? outer.link : element.link,
        details: [...this.pieceOf('').details, ...element.own],
      });
  }

  private end(name: string, key: string): void {
    const depth = this.depthOf(name);
    const element = this.open[depth ?? -1];
    if (depth !== undefined && isBlock(name)) this.leaveTo(depth);
    else this.endInline(name);
    const shown = element?.holdsText && { shownAs: element.own[0]?.shownAs, isBorder: true };
    this.invisible({ kind: element?.own[0]?.kind ?? 'markup', key, name: `<${name}>`, ...shown });
    if (name === 'head') this.isInHead = false;
  }
}

export function pageOutline(bytes: Uint8Array): Outline {
  const { source, masked, tags } = readSource(bytes, LATEST_VERSION);
  const outliner = new PageOutliner(source, masked, tags);
  const ending = outliner.read();
  return {
    stories: [{ key: 'body', passages: outliner.passages, ending }],
    ...encodingOf(source, bytes),
    anchors: () => tags.flatMap((tag) => ['id', 'name'].flatMap((key) => attributeOf(source, tag, key) ?? [])),
  };
}

export function encodingOf({ encoding }: SourceText, bytes: Uint8Array): Pick<Outline, 'encoding' | 'details'> {
  const hasMark = /^(239,187,191|255,254|254,255)/.test(bytes.subarray(0, 3).join());
  return {
    encoding: isAscii(bytes) ? undefined : encoding,
    details: hasMark ? [{ kind: 'encoding', key: 'byte order mark' }] : [],
  };
}
