import { decodeHTMLAttribute } from 'entities';
import type { Range } from '../../text/source-text';
import {
  type Listing,
  type TextStyle,
  TEXT_STYLES,
  type Numerals,
  OBJECT,
  type Shape,
  showable,
  type Span,
  type Style,
} from '../../prose/model';
import { BLOCKS, CELLS, CONTENT_BLOCKS, INLINE, LEAVES, LISTS, SECTIONS, TEXT_STYLE_OF } from '../markup/elements';
import { toWordLink } from '../markup/links';
import { type BookmarkVersion, CODE_REST, CODE_START, codeIn, SILENT_CODE } from '../markup/server-code';
import { frameLine, type Line, lineOf, type Position } from './lines';
import { attribute, buildTree, type TreeElement, type TreeNode } from './tree';

/** What the document had for a place in the page: its text, nothing, or one placeholder or picture. */
export type Showing = 'text' | 'hidden' | 'object';

/** The elements around a text that decide how it looks. */
export interface Setting {
  textStyles: string;
  link: string | undefined;
  /** All inline elements with their attributes, then those that are neither a mark nor a link, then the layout's blocks. */
  inline: string[];
  fonts: string[];
  layout: string;
  style: Style;
  isTableHeading: boolean;
  around: Omit<Position, 'start'>;
  list?: { ordered: boolean; numerals: Numerals; next: number; step: number };
  item?: { listing: Listing; isShown: boolean; outer: Setting['item']; list: Setting['list'] };
}

export interface PlacedText extends Range {
  value: string;
  setting: Setting;
}

/** Something that Word doesn't show, and that must stay. */
export interface InvisibleNode {
  kind: 'comment' | 'anchor' | 'code';
  text: string;
  start: number;
}

export interface Survey {
  /** Made on demand: those of the original are seldom needed. */
  lines: () => Line[];
  /** In the order of the source. */
  texts: PlacedText[];
  invisibleNodes: InvisibleNode[];
  tree: TreeNode[];
}

export interface Subject {
  text: string;
  masked: string;
  version: BookmarkVersion;
  showingOf: (range: Range) => Showing;
  /** Ids that the page links to. */
  linked: Set<string>;
}

const PAGE: Setting = {
  textStyles: '',
  link: undefined,
  inline: [],
  fonts: [],
  layout: '',
  style: 'p',
  isTableHeading: false,
  around: { cell: -1, blocks: [] },
};
const CODE = new RegExp(`${CODE_REST}+`, 'g');
const FIRST_WORD = new RegExp(`[^\\s${CODE_START}${CODE_REST}]`);
const isBreak = (name: string): boolean => BLOCKS.has(name) || name === 'hr' || name === 'form';

function holdsBlock(node: TreeNode): boolean {
  return 'childNodes' in node && node.childNodes.some((child) => BLOCKS.has(child.nodeName) || holdsBlock(child));
}

/** Walks a browser's tree of a page, and notes what it shows and where each text stands. */
export class DomWalker {
  private readonly lines: (() => Line | undefined)[] = [];
  private readonly found: Survey = {
    lines: () => this.lines.map((make) => make()).filter((line) => line !== undefined),
    texts: [],
    invisibleNodes: [],
    tree: [],
  };
  private spans: Span[] = [];
  private at: Setting = PAGE;
  /** Where the line's first word is. */
  private start: number | undefined;
  /** The tables and rows that have begun, but have no cell yet. */
  private pending: Line[] = [];

  /** A browser passes over these tags where code comes before them, but the server sends no such code. */
  private readonly frameTags: number[];

  constructor(private readonly subject: Subject) {
    this.frameTags = [/<html\b/i, /<body\b/i].map((tag) => subject.masked.search(tag));
  }

  survey(): Survey {
    this.found.tree = buildTree(this.subject.text, this.subject.masked);
    for (const node of this.found.tree) this.visit(node, PAGE);
    this.endLine();
    this.found.texts.sort((a, b) => a.start - b.start);
    this.found.invisibleNodes.sort((a, b) => a.start - b.start);
    return this.found;
  }

  private visit(node: TreeNode, setting: Setting): void {
    const location = node.sourceCodeLocation;
    const start = location?.startOffset ?? -1;
    while (start > (this.frameTags[0] ?? Infinity)) if ((this.frameTags.shift() ?? 0) > 0) this.endLine();
    if ('value' in node) {
      this.text({ start, end: location?.endOffset ?? start, value: node.value, setting });
      return;
    }
    const showing = start < 0 ? 'text' : this.subject.showingOf({ start, end: start + 1 });
    if ('data' in node && showing !== 'object')
      this.found.invisibleNodes.push({ kind: 'comment', text: node.data, start });
    const { nodeName: name } = node;
    const breaks =
      start >= 0 &&
      (showing === 'hidden'
        ? name === 'hr'
        : isBreak(name) || (showing === 'text' && !INLINE.has(name) && this.isWrapper(node)));
    if (breaks) this.endLine();
    if (showing === 'object' || (name === 'img' && showing === 'text')) this.add(OBJECT, setting);
    if (!('tagName' in node)) return;
    if (name === 'br' && showing === 'text') this.add('\n', setting);
    this.noteAnchor(node, start);
    const frame = showing === 'text' ? this.enterFrame(name, { ...setting.around, start }) : undefined;
    const styled = this.settingIn(node, setting);
    const inner = breaks ? { ...styled, around: aroundIn(name, start, setting) } : styled;
    for (const child of node.childNodes) this.visit(child, inner);
    if (breaks) this.endLine();
    if (frame) this.leaveFrame(frame);
  }

  /** An element of the server's own, such as `<c:if>`, around whole paragraphs. A browser takes `<c:out/>` for one too. */
  private isWrapper(node: TreeNode): boolean {
    return (
      'tagName' in node &&
      node.sourceCodeLocation?.endTag !== undefined &&
      !node.nodeName.startsWith('o:') &&
      holdsBlock(node)
    );
  }

  private enterFrame(name: string, position: Position): Line | undefined {
    const line = name === 'table' ? { ...frameLine('table'), position } : name === 'tr' ? frameLine('row') : undefined;
    if (line) this.pending.push(line);
    if (CELLS.has(name))
      for (const frame of [...this.pending.splice(0), frameLine('cell')]) this.lines.push(() => frame);
    return line;
  }

  private leaveFrame(line: Line): void {
    if (this.pending.at(-1) === line) this.pending.pop();
    else if (line.key === frameLine('table').key) this.lines.push(() => frameLine('end'));
  }

  private noteAnchor(element: TreeElement, start: number): void {
    if (element.attrs.length === 0 || start < 0) return;
    const id = attribute(element, 'id');
    const name = element.tagName === 'a' ? (attribute(element, 'name') ?? id) : id;
    const counts = name !== undefined && (/^(a|h\d)$/.test(element.tagName) || this.subject.linked.has(name));
    if (counts) this.found.invisibleNodes.push({ kind: 'anchor', text: name, start });
  }

  private settingIn(element: TreeElement, outer: Setting): Setting {
    const { tagName: name, attrs } = element;
    const tag = (): string =>
      `<${name} ${attrs.flatMap((one) => (/^(id|name)$/.test(one.name) ? [] : `${one.name}=${one.value}`)).join()}>`;
    const href = name === 'a' ? this.addressOf(element) : undefined;
    if (INLINE.has(name) && (name !== 'a' || href !== undefined)) {
      const textStyle = TEXT_STYLE_OF[name];
      const fonts = textStyle || href !== undefined ? outer.fonts : [...outer.fonts, tag()];
      const link = href === undefined ? outer.link : toWordLink(href);
      return {
        ...outer,
        textStyles: withTextStyle(outer.textStyles, textStyle),
        link,
        fonts,
        inline: [...outer.inline, tag()],
      };
    }
    if (CELLS.has(name))
      return { ...outer, style: 'p', isTableHeading: name === 'th', list: undefined, item: undefined };
    if (LEAVES.has(name)) return name === 'p' ? outer : { ...outer, style: name as Style };
    if (LISTS.has(name)) return { ...outer, list: listOf(element) };
    if (name === 'li') return { ...outer, item: itemOf(element, outer) };
    const isLayout =
      (BLOCKS.has(name) && !CONTENT_BLOCKS.has(name)) || (name !== 'a' && !BLOCKS.has(name) && this.isWrapper(element));
    const list = this.subject.version > 2 && SECTIONS.has(name) ? undefined : outer.list;
    return isLayout ? { ...outer, list, layout: outer.layout + tag() } : outer;
  }

  /** From the source, since the tree has server-side code masked. */
  private addressOf(element: TreeElement): string | undefined {
    const [href, place] = [attribute(element, 'href'), element.sourceCodeLocation?.attrs?.href];
    if (!place || href === undefined) return href;
    const value = this.subject.text.slice(place.startOffset + 4, place.endOffset).replace(/^\s*=?\s*/, '');
    return decodeHTMLAttribute(/^["']/.test(value) ? value.slice(1, -1) : value);
  }

  private text(placed: PlacedText): void {
    const { value, setting, start } = placed;
    const isShown = this.subject.showingOf(placed) !== 'hidden';
    const hasCode = value.includes(CODE_REST);
    const isCodeShown = hasCode ? this.noteCode(placed) : [];
    if (isShown) this.found.texts.push(placed);
    else if (/[^ \t\r\n]/.test(value.replace(CODE, '')) || start < 0) return;
    const word = this.start === undefined ? value.search(FIRST_WORD) : -1;
    if (word >= 0) this.start = start + word;
    const spaced = setting.style === 'pre' ? value : value.replace(/[\t\r\n]+/g, ' ');
    if (!hasCode) {
      this.add(showable(spaced.replaceAll('\r', '\n')), setting);
      return;
    }
    spaced
      .replace(CODE, '')
      .split(CODE_START)
      .forEach((piece, index, pieces) => {
        if (index > 0 && (pieces.length !== isCodeShown.length + 1 || isCodeShown[index - 1]))
          this.add(OBJECT, setting);
        this.add(showable(piece), setting);
      });
  }

  /** Tells for each piece of code that could have a placeholder whether it has one. */
  private noteCode({ start, end }: Range): boolean[] {
    const { text, masked, showingOf } = this.subject;
    return codeIn(masked.slice(start, end)).flatMap((code) => {
      const range = { start: start + code.start, end: start + code.end };
      const [written, isShown] = [text.slice(range.start, range.end), showingOf(range) !== 'hidden'];
      if (!isShown) this.found.invisibleNodes.push({ kind: 'code', text: written, start: range.start });
      return SILENT_CODE.test(written) ? [] : [isShown];
    });
  }

  private add(text: string, setting: Setting): void {
    if (this.spans.length === 0 && !/[^ \t\r\n]/.test(text) && text !== '\n') return;
    if (this.spans.length === 0) this.at = setting;
    this.spans.push({ text, textStyles: setting.textStyles, link: setting.link });
  }

  private endLine(): void {
    if (this.spans.length === 0) return;
    const { style, isTableHeading, item, list } = this.at;
    // Only an item's first paragraph has the bullet.
    const shape: Shape = { style, isTableHeading, list: item && list && !item.isShown ? item.listing : undefined };
    const { spans } = this;
    const position = { ...this.at.around, start: this.start ?? -1 };
    this.lines.push(() => {
      const line = lineOf(shape, spans, this.subject.version > 1);
      return line && Object.assign(line, { position });
    });
    for (let open = item; open; open = open.outer) open.isShown = true;
    [this.spans, this.start] = [[], undefined];
  }
}

function aroundIn(name: string, start: number, { around }: Setting): Setting['around'] {
  return CELLS.has(name) ? { cell: start, blocks: [] } : { cell: around.cell, blocks: [...around.blocks, start] };
}

function withTextStyle(textStyles: string, textStyle: TextStyle | undefined): string {
  // Word has one vertical position.
  const others = textStyle === '_' || textStyle === '^' ? textStyles.replace(/[_^]/, '') : textStyles;
  return textStyle ? TEXT_STYLES.filter((known) => known === textStyle || others.includes(known)).join('') : textStyles;
}

function numeralsOf(element: TreeElement): Numerals | undefined {
  return /^[1aAiI]$/.exec(attribute(element, 'type') ?? '')?.[0] as Numerals | undefined;
}

function integer(element: TreeElement, name: string): number | undefined {
  const value = parseInt(attribute(element, name) ?? '');
  return Number.isNaN(value) ? undefined : value;
}

function listOf(element: TreeElement): Setting['list'] {
  const isReversed = attribute(element, 'reversed') !== undefined;
  const first = isReversed ? element.childNodes.filter(({ nodeName }) => nodeName === 'li').length : 1;
  const numerals = numeralsOf(element) ?? '1';
  return {
    ordered: element.tagName === 'ol',
    numerals,
    next: integer(element, 'start') ?? first,
    step: isReversed ? -1 : 1,
  };
}

function itemOf(element: TreeElement, { list, item }: Setting): Setting['item'] {
  const number = integer(element, 'value') ?? list?.next ?? 1;
  if (list) list.next = number + list.step;
  const listing = {
    level: 0,
    id: 0,
    ordered: list?.ordered ?? false,
    number,
    numerals: numeralsOf(element) ?? list?.numerals,
  };
  return { listing, isShown: false, outer: item, list };
}
