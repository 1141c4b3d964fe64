import { FormatError } from '../../format-error';
import { hashOf } from '../../hash';
import { HINT_PREFIX } from '../../docx/views/prose/bookmarks';
import type { Shape } from '../../prose/model';
import { memoizeByBytes } from '../../memoize';
import type { SourceText } from '../../text/source-text';
import { CELLS, endsImplicitly, LEAVES, LISTS, SECTIONS, TABLE_FRAME } from '../markup/elements';
import { noteNumbers } from '../markup/lists';
import { writeItems } from '../markup/serialize';
import { type BookmarkVersion, LATEST_VERSION, maskServerCode } from '../markup/server-code';
import { attributeOf, readTags, type Tag } from '../markup/tags';
import type { Atom, Item, Page, PageParagraph, Path, Wrapper } from '../model';
import { placeNamedBy } from '../regions/names';
import { joinedSpans } from '../spans';
import { variantOf } from './appearance';
import { decodePage } from './decode-page';
import { nestInTables } from './nest-in-tables';
import { type Inline, InlineReader, requireShallow } from './read-inline';
import { roleFinder } from './roles';

const MAX_PAGE_BYTES = 10 * 1024 * 1024;

/** A document's bookmarks tell which version made it. */
export const HINT_PREFIXES = { 1: HINT_PREFIX, 2: `${HINT_PREFIX}v2`, 3: `${HINT_PREFIX}v3` };

interface TaggedSource {
  source: SourceText;
  masked: string;
  tags: Tag[];
}

/** The first step of reading, which a comparison shares. */
export const readSource = memoizeByBytes(
  2 * MAX_PAGE_BYTES,
  (bytes: Uint8Array, version: BookmarkVersion): TaggedSource => {
    const source = decodePage(bytes, version);
    const masked = maskServerCode(source.text, version);
    return { source, masked, tags: readTags(masked) };
  },
);

/** A page and its patched form. */
const read = memoizeByBytes(2 * MAX_PAGE_BYTES, (bytes: Uint8Array, version: BookmarkVersion) =>
  new PageReader(readSource(bytes, version), version).read(),
);

/** Callers may share the result, so none changes it. */
export function readPage(bytes: Uint8Array, version: BookmarkVersion = LATEST_VERSION): Page {
  if (bytes.length > MAX_PAGE_BYTES) throw new FormatError('notForWord', 'The page is larger than 10 MB.');
  return read(bytes, version);
}

/** The part of a path inside its innermost cell. */
export function flowStart(path: Path): number {
  return path.findLastIndex(({ name }) => CELLS.has(name)) + 1;
}

/** The part of a path in which lists count. */
export function listStart(path: Path): number {
  return path.findLastIndex(({ name, isSection }) => CELLS.has(name) || isSection) + 1;
}

class PageReader {
  private readonly items: Item[] = [];
  private readonly paragraphs: PageParagraph[] = [];
  private readonly inlineReader: InlineReader;
  private readonly occurrences = new Map<string, number>();
  private readonly listIds = new Map<Wrapper, number>();
  private inlines: Inline[] = [];
  private path: Path = [];

  constructor(
    private readonly tagged: TaggedSource,
    private readonly version: BookmarkVersion,
  ) {
    this.inlineReader = new InlineReader(tagged.source, tagged.masked, version);
  }

  read(): Page {
    const { version, items } = this;
    const { source, masked, tags } = this.tagged;
    const roleOf = roleFinder(tags, masked, version);
    let position = 0;
    for (let index = 0, tag = tags[0]; tag; tag = tags[++index]) {
      if (tag.start > position) this.inlines.push({ role: 'text', range: { start: position, end: tag.start } });
      const { role, last } = roleOf(index);
      const range = { start: tag.start, end: (position = tags[last]?.end ?? tag.end) };
      index = last;
      if (tag.kind === 'close') this.close(tag);
      else if (role === 'block') this.open(tag);
      else if (role === 'loneObject') this.addLoneObject({ role: 'object', range, tag });
      // A server-side include is a comment that readers see.
      else this.inlines.push({ role: source.text.startsWith('<!--#', tag.start) ? 'object' : role, range, tag });
    }
    this.inlines.push({ role: 'text', range: { start: position, end: source.text.length } });
    this.leaveTo(0);
    if (version > 1) noteNumbers(source, items);
    return { source, version, masked, tags, items, blocks: nestInTables(source, this.paragraphs) };
  }

  private addLoneObject(object: Inline): void {
    this.leaveTo(this.path.length - Number(this.path.at(-1)?.name === 'p'));
    this.inlines.push(object);
    this.flush(true);
  }

  private open(tag: Tag): void {
    const { name } = tag;
    const isTablePart = CELLS.has(name) || name === 'caption' || (TABLE_FRAME.has(name) && name !== 'table');
    const table = this.path.findLastIndex((wrapper) => wrapper.name === 'table');
    if (isTablePart && table < 0) {
      this.inlines.push({ role: 'unseen', range: tag });
      return;
    }
    const scope = isTablePart
      ? table + 1
      : this.path.findLastIndex(
          (open) => CELLS.has(open.name) || LISTS.has(open.name) || /^(table|dl)$/.test(open.name),
        ) + 1;
    const ended = this.path.findIndex((open, depth) => depth >= scope && endsImplicitly(open.name, name));
    this.leaveTo(ended < 0 ? this.path.length : ended);
    if (CELLS.has(name) && !this.path.slice(table).some((open) => open.name === 'tr'))
      this.enter({ name: 'tr', open: [], close: undefined });
    this.enter({ name, tag, open: [tag], close: undefined, isSection: this.version > 2 && SECTIONS.has(name) });
  }

  private enter(wrapper: Wrapper): void {
    wrapper.items = { first: this.items.length, last: this.items.length };
    this.path = requireShallow([...this.path, wrapper]);
    // An element without content needs an item too, or it would not be written.
    this.items.push({ path: this.path, pieces: [], openTags: this.inlineReader.openTags.now });
  }

  private close(tag: Tag): void {
    const isHeading = (name: string): boolean => /^h\d$/.test(name);
    const depth = this.path.findLastIndex(({ name }) => name === tag.name || (isHeading(name) && isHeading(tag.name)));
    const crossed = this.path.slice(depth + 1).some(({ name }) => name === 'table');
    const wrapper = crossed && !/^(body|html)$/.test(tag.name) ? undefined : this.path[depth];
    if (wrapper) {
      this.leaveTo(depth);
      wrapper.close = [tag];
    } else this.inlines.push({ role: 'tag', range: tag, tag });
  }

  private leaveTo(depth: number): void {
    this.flush();
    for (let wrapper = this.path.at(-1); wrapper && this.path.length > depth; wrapper = this.path.at(-1)) {
      // Word has a paragraph in every cell, and an editor needs one to type into an empty region.
      if (!wrapper.holdsText && (CELLS.has(wrapper.name) || this.isTextRegion(wrapper)))
        this.addParagraph([], this.shape(), false);
      if (wrapper.items) wrapper.items.last = this.items.length - 1;
      this.path = this.path.slice(0, -1);
    }
  }

  private isTextRegion({ name, tag }: Wrapper): boolean {
    if (this.version < 3 || !/^(div|main|aside|footer)$/.test(name) || !tag?.attributes.id) return false;
    const id = attributeOf(this.tagged.source, tag, 'id') ?? '';
    return /^(main|side|footer)$/.test(placeNamedBy(`${name} ${id}`) ?? '') && !/skip|clear/i.test(id);
  }

  private shape(): Shape {
    const start = flowStart(this.path);
    const flow = this.path.slice(start);
    const leaf = flow.findLast(({ name }) => name !== 'p' && LEAVES.has(name))?.name as Shape['style'] | undefined;
    const listed = this.path.slice(listStart(this.path));
    const lists = listed.filter(({ name }) => LISTS.has(name));
    const list = lists.at(-1);
    // Only an item's first paragraph has the bullet.
    const item = listed.findLast(({ name }) => name === 'li');
    const startsItem = list && item && !item.holdsText;
    if (list && !this.listIds.has(list)) this.listIds.set(list, this.listIds.size + 1);
    const style = leaf ?? (flow.some(({ name }) => name === 'blockquote') ? 'quote' : 'p');
    return {
      style,
      list: startsItem
        ? { level: Math.min(lists.length - 1, 8), ordered: list.name === 'ol', id: this.listIds.get(list) ?? 0 }
        : undefined,
      isTableHeading: style === 'p' && this.path[start - 1]?.name === 'th',
    };
  }

  /** Text between rows, or a caption after them, has no place in a Word table. */
  private canShow(atoms: Atom[]): boolean {
    const at = this.path.findLastIndex(({ name }) => CELLS.has(name) || TABLE_FRAME.has(name) || name === 'caption');
    const holder = this.path[at];
    if (
      holder?.name === 'caption'
        ? !holder.holdsText && this.path[at - 1]?.holdsText
        : TABLE_FRAME.has(holder?.name ?? '')
    )
      return false;
    const inListFrame = LISTS.has(this.path.at(-1)?.name ?? '');
    return atoms.some(({ text, object }) => (inListFrame ? text.trim() && !object : text));
  }

  private flush(standsAlone = false): void {
    if (this.inlines.length === 0) return;
    const shape = this.shape();
    const atoms = this.inlineReader.read(this.inlines, shape, this.path);
    this.inlines = [];
    // An anchor at the start of a heading belongs to the heading, but a comment before loose text doesn't.
    const ownsEdges = LEAVES.has(this.path.at(-1)?.name ?? '') || this.path.at(-1)?.name === 'li';
    const isContent = ({ text, path, source }: Atom): boolean =>
      text !== '' || path.length > 0 || (ownsEdges && /\S/.test(this.tagged.source.textOf(source)));
    const [from, to] = this.canShow(atoms) ? [atoms.findIndex(isContent), atoms.findLastIndex(isContent) + 1] : [0, 0];
    this.addFiller(atoms.slice(0, from), false);
    if (to > from) this.addParagraph(atoms.slice(from, to), shape, standsAlone);
    this.addFiller(atoms.slice(to), standsAlone);
  }

  private itemOf(atoms: Atom[], isText = false, standsAlone = false): Item {
    return {
      path: this.path,
      isText,
      standsAlone,
      openTags: this.inlineReader.openTags.now,
      pieces: writeItems(atoms.map(({ path, source }) => ({ path, pieces: [source] }))),
    };
  }

  private addFiller(atoms: Atom[], standsAlone: boolean): void {
    if (atoms.length > 0) this.items.push(this.itemOf(atoms, false, standsAlone));
  }

  private addParagraph(atoms: Atom[], { style, list, isTableHeading }: Shape, standsAlone: boolean): void {
    const item = { ...this.itemOf(atoms, true, standsAlone), list };
    const markup = [...(this.path.at(-1)?.open ?? []), ...item.pieces].map((piece) => this.tagged.source.textOf(piece));
    const hash = hashOf(markup.join('')).slice(0, 12);
    const occurrence = (this.occurrences.get(hash) ?? 0) + 1;
    this.occurrences.set(hash, occurrence);
    const hints = [`${HINT_PREFIXES[this.version]}${hash}_${occurrence}`];
    const isPlain = this.version > 2 && style === 'p' && !list && !isTableHeading;
    this.paragraphs.push({
      style,
      variant: isPlain ? variantOf(this.tagged.source, this.path.slice(flowStart(this.path)), atoms) : undefined,
      list,
      isTableHeading,
      atoms,
      spans: joinedSpans(atoms),
      hints,
      path: this.path,
      index: this.items.length,
    });
    this.items.push(item);
    for (const wrapper of this.path) wrapper.holdsText = true;
  }
}
