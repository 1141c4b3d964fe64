import { decodeHTML } from 'entities';
import { FormatError } from '../../format-error';
import { hashOf } from '../../hash';
import { TEXT_STYLES, OBJECT, type Shape, showable } from '../../prose/model';
import type { Piece, Range, SourceText } from '../../text/source-text';
import { ambientIn, OpenTags } from '../markup/ambient';
import { INLINE, TEXT_STYLE_OF } from '../markup/elements';
import { toWordLink } from '../markup/links';
import { CODE_REST, CODE_START, type BookmarkVersion, SILENT_CODE, WCM_TAG } from '../markup/server-code';
import { attributeOf, type Tag } from '../markup/tags';
import type { Atom, Path, Wrapper } from '../model';
import { collapseSpaces, visibleTextStyles } from '../spans';

const MAX_NESTING = 200;

/** What stands between two block tags. */
export type Inline = { role: 'text' | 'unseen'; range: Range } | { role: 'tag' | 'object'; range: Range; tag: Tag };

const WORD = String.raw`[^ \t\r\n&{${CODE_START}]+`;
const TEXT_PIECES = new RegExp(
  String.raw`${CODE_START}${CODE_REST}*|${WCM_TAG}|&#?\w{1,32};?|${WORD}(?: ${WORD})*|\r\n|.`,
  'gs',
);

export function formattingOf(path: Path): { textStyles: string; link: string | undefined } {
  if (path.length <= 1) return { textStyles: path[0]?.textStyle ?? '', link: path[0]?.link };
  // Word has one vertical position.
  const position = path.findLast(({ textStyle }) => textStyle === '_' || textStyle === '^')?.textStyle;
  const textStyles = TEXT_STYLES.filter((textStyle) =>
    textStyle === '_' || textStyle === '^'
      ? textStyle === position
      : path.some((wrapper) => wrapper.textStyle === textStyle),
  );
  return { textStyles: textStyles.join(''), link: path.findLast(({ link }) => link !== undefined)?.link };
}

export function requireShallow(path: Path): Path {
  if (path.length > MAX_NESTING)
    throw new FormatError('tooDeep', `The page's elements are nested more than ${MAX_NESTING} levels deep.`);
  return path;
}

/** The start tags that are ended in good order within these inlines, with their end tags. Any other tag is left where it is. */
function balancedTags(inlines: Inline[]): Map<Tag, Tag> {
  const pairs = new Map<Tag, Tag>();
  const open: Tag[] = [];
  for (const inline of inlines) {
    if (inline.role !== 'tag') continue;
    const { tag } = inline;
    if (tag.kind === 'open' && tag.partner !== undefined) open.push(tag);
    const recent = tag.kind === 'close' ? open.slice(-MAX_NESTING) : [];
    const at = recent.findLastIndex(({ name }) => name === tag.name);
    const [opener] = at < 0 ? [] : open.splice(at - recent.length);
    if (opener) pairs.set(opener, tag);
  }
  return pairs;
}

export class InlineReader {
  private atoms: Atom[] = [];
  private path: Path = [];
  private shape: Shape = { style: 'p' };
  private blocks: Path = [];
  private ambient: Path = [];
  readonly openTags = new OpenTags();

  constructor(
    private readonly source: SourceText,
    private readonly masked: string,
    private readonly version: BookmarkVersion,
  ) {}

  read(inlines: Inline[], shape: Shape, blocks: Path): Atom[] {
    [this.atoms, this.path, this.shape, this.blocks] = [[], [], shape, blocks];
    this.openTags.enter(blocks);
    this.ambient = ambientIn(this.openTags.now, blocks);
    const pairs = balancedTags(inlines);
    const closers = new Set(pairs.values());
    for (const inline of inlines) {
      if (inline.role === 'text') this.text(inline.range);
      else if (inline.role === 'object') this.object(inline.range, inline.tag);
      else if (inline.role !== 'tag') this.add('', inline.range, { isUnbalancedTag: this.isForm(inline.range) });
      else if (inline.tag.name === 'br') this.add('\n', inline.range);
      else if (pairs.has(inline.tag)) this.enter(inline.tag, pairs.get(inline.tag) ?? inline.tag);
      else if (closers.has(inline.tag)) this.path = this.path.slice(0, -1);
      else this.addUnbalanced(inline.tag);
    }
    if (shape.style !== 'pre') collapseSpaces(this.atoms);
    return this.atoms;
  }

  private isForm({ start }: Range): boolean {
    return /^<form\b/i.test(this.masked.slice(start, start + 6));
  }

  private add(text: string, source: Range, more?: Partial<Atom>): void {
    const { path, ambient } = this;
    const { textStyles, link } = formattingOf(ambient.length > 0 ? [...ambient, ...path] : path);
    const atom: Atom = { text, source, path, ambient, textStyles, link, ...more };
    if (textStyles) atom.textStyles = visibleTextStyles(atom, this.shape);
    this.atoms.push(atom);
  }

  /** A link can't lie in another, so its start tag ends that too. */
  private end(name: string): void {
    this.openTags.close(name, this.blocks);
    this.ambient = ambientIn(this.openTags.now, this.blocks);
  }

  private addUnbalanced(tag: Tag): void {
    if (tag.kind === 'close' || tag.name === 'a') this.end(tag.name);
    const element = this.wrapperOf(tag, `</${tag.name}>`);
    const formats = tag.kind === 'open' && INLINE.has(tag.name) && (tag.name !== 'a' || element.link !== undefined);
    if (formats) {
      // The first version showed none of their formatting.
      this.openTags.open(
        this.version > 1 ? element : { ...element, textStyle: undefined, link: undefined },
        this.blocks,
      );
      this.ambient = ambientIn(this.openTags.now, this.blocks);
    }
    this.add('', tag, { isUnbalancedTag: formats || tag.kind === 'close' });
  }

  private enter(tag: Tag, closer: Tag): void {
    if (tag.name === 'a') this.end('a');
    this.path = requireShallow([...this.path, this.wrapperOf(tag, closer)]);
    if (tag.end === closer.start) this.add('', { start: tag.end, end: tag.end });
  }

  private wrapperOf(tag: Tag, closer: Piece): Wrapper {
    const href = tag.name === 'a' ? attributeOf(this.source, tag, 'href') : undefined;
    return {
      name: tag.name,
      tag,
      open: [tag],
      close: [closer],
      textStyle: TEXT_STYLE_OF[tag.name],
      link: href === undefined ? undefined : toWordLink(href),
    };
  }

  private text({ start, end }: Range): void {
    const keepsSpace = this.shape.style === 'pre';
    let position = start;
    for (const raw of this.masked.slice(start, end).match(TEXT_PIECES) ?? []) {
      const range = { start: position, end: (position += raw.length) };
      const text = raw.startsWith('&') ? decodeHTML(raw) : raw;
      const last = this.atoms.at(-1);
      if (raw.startsWith(CODE_START) || (raw.startsWith('{') && raw.length > 1)) this.object(range);
      else if (!/^[ \t\r\n]+$/.test(text)) this.words(raw, text, range);
      // Browsers skip a line end right after the start tag.
      else if (keepsSpace) this.add(/^[\r\n]/.test(text) ? (last ? '\n' : '') : text, range);
      else if (last?.text === ' ' && last.source.end === range.start) last.source.end = range.end;
      else this.add(' ', range);
    }
  }

  /** A reference without its semicolon may have plain letters after it. */
  private words(raw: string, text: string, { start, end }: Range): void {
    const rest = raw !== text && text.length > 1 && raw.endsWith(text.slice(1)) ? text.length - 1 : 0;
    this.add(showable(text.slice(0, text.length - rest)), { start, end: end - rest });
    if (rest > 0) this.add(text.slice(1), { start: end - rest, end });
  }

  private object(range: Range, tag?: Tag): void {
    const markup = this.source.textOf(range);
    if (SILENT_CODE.test(markup)) this.add('', range);
    else this.add(OBJECT, range, { tag, object: { id: objectId(markup), label: this.labelOf(markup, tag) } });
  }

  /** Close to the markup, so that it reads the same in every language. */
  private labelOf(markup: string, tag: Tag | undefined): string {
    const attribute = (name: string): string => attributeOf(this.source, tag, name)?.trim() ?? '';
    const detail =
      tag?.name === 'img' ? attribute('alt') || attribute('src').replace(/^data:.*|^.*\//s, '') : attribute('name');
    const label = tag?.name ? `${tag.name === 'img' ? '🖼' : `<${tag.name}>`} ${detail}` : markup;
    const characters = Array.from(
      showable(
        label
          .replace(/[\s⟦⟧]+/g, ' ')
          .trim()
          .slice(0, 400),
      ),
    );
    return characters.length > (tag?.name === 'img' ? 120 : 32)
      ? `${characters.slice(0, tag?.name === 'img' ? 119 : 31).join('')}…`
      : characters.join('');
  }
}

/** From the markup itself, so that it still holds when the page has changed around it. */
export function objectId(markup: string): string {
  return parseInt(hashOf(markup).slice(0, 10), 16).toString(36).padStart(6, '0').slice(-6);
}
