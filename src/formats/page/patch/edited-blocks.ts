import {
  type Block,
  type Cell,
  type DroppedKind,
  OBJECT,
  type Paragraph,
  paragraphsIn,
  type Picture,
  type Span,
} from '../../prose/model';
import type { Piece } from '../../text/source-text';
import { isSafeLink, linkKey, toHref } from '../markup/links';
import { attributeOf, escapeHtml, withAttributes } from '../markup/tags';
import type { Atom, Page, Wrapper } from '../model';
import { newPicture, type NewPicture, recognise } from '../pictures';
import { collapseSpaces, visibleTextStyles } from '../spans';

const PLACEHOLDER = /⟦[^⟦⟧]{0,300}#([a-z\d]{6})⟧/g;

/** Reads a document's blocks in the terms of one page: its placeholders, its pictures, and HTML's white space. */
export class EditedBlocks {
  /** The markup for each object's id. */
  readonly markup = new Map<string, Piece[]>();
  readonly links = new Map<string | undefined, Wrapper>();
  readonly newPictures = new Map<string, NewPicture>();
  readonly refusedLinks = new Set<string>();
  readonly unknownPlaceholders = new Set<string>();
  /** For each of the page's objects, how often it is there and not in the document. */
  private readonly missing = new Map<string, { atom: Atom; count: number }>();
  private readonly byAddress = new Map<string | undefined, Atom>();
  private hasHints = false;

  constructor(
    private readonly page: Page,
    private readonly dropped: Set<DroppedKind>,
  ) {
    for (const atom of paragraphsIn(page.blocks).flatMap(({ atoms }) => atoms)) {
      for (const wrapper of atom.link === undefined ? [] : [...atom.ambient, ...atom.path])
        if (wrapper.link !== undefined) this.links.set(linkKey(wrapper.link), wrapper);
      if (!atom.object) continue;
      this.markup.set(atom.object.id, [atom.source]);
      this.missing.set(atom.object.id, { atom, count: (this.missing.get(atom.object.id)?.count ?? 0) + 1 });
      if (atom.tag?.name === 'img') this.byAddress.set(attributeOf(page.source, atom.tag, 'src'), atom);
    }
  }

  read(blocks: Block[]): Block[] {
    this.hasHints = paragraphsIn(blocks).some(({ hints }) => hints.length > 0);
    return this.tidy(blocks);
  }

  deletedLabels(): string[] {
    return [...this.missing.values()].flatMap(({ atom, count }) => (count > 0 ? [atom.object?.label ?? ''] : []));
  }

  private tidy(blocks: Block[]): Block[] {
    const tidied = this.joinPreformatted(blocks).map((block): Block => {
      if (!('rows' in block)) return { ...block, spans: this.spans(block) };
      return {
        rows: block.rows.map(({ cells, isHeader }) => ({
          isHeader,
          cells: cells.map((cell) => this.cell(cell, isHeader)),
        })),
      };
    });
    const isText = (block: Block | undefined): boolean =>
      block !== undefined && !('rows' in block) && block.spans.length > 0;
    const last = tidied.findLastIndex(isText);
    // Word's insertion may leave an empty paragraph after the page's last.
    const afterPage = tidied.findLastIndex((block) => !('rows' in block) && block.hints.length > 0) + 1;
    return tidied.filter((block, index) => {
      if ('rows' in block || isText(block)) return true;
      if (index < last && index !== afterPage && isText(tidied[index - 1])) this.dropped.add('spacing');
      return false;
    });
  }

  /** An empty cell keeps its one paragraph, whose bookmark and style tell which cell it is. */
  private cell(cell: Cell, isHeader = false): Cell {
    const styled = cell.blocks.map((block) =>
      isHeader && !('rows' in block) && block.style === 'p' ? { ...block, isTableHeading: true } : block,
    );
    const blocks = this.tidy(styled);
    const { hints = [], isTableHeading } = paragraphsIn(styled)[0] ?? {};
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

  private spans(paragraph: Paragraph): Span[] {
    const keepsSpace = paragraph.style === 'pre';
    const spans = this.withPlaceholders(paragraph.spans).flatMap((span): Span[] => {
      const link = this.safeLink(span.link);
      if (span.text === OBJECT)
        return [
          { ...span, textStyles: '', link, object: span.picture ? this.pictureObject(span.picture) : span.object },
        ];
      if (!keepsSpace && span.text.includes('\t')) this.dropped.add('spacing');
      return (span.text.match(keepsSpace ? /[^\n]+|\n/g : /[^ \t\n]+(?: [^ \t\n]+)*|./gs) ?? []).map((piece) => {
        const text = piece === '\t' && !keepsSpace ? ' ' : piece;
        return { text, link, textStyles: visibleTextStyles({ text, link, textStyles: span.textStyles }, paragraph) };
      });
    });
    if (!keepsSpace) collapseSpaces(spans);
    return spans.filter(({ text }) => text);
  }

  private safeLink(link: string | undefined): string | undefined {
    if (link === undefined || this.links.has(linkKey(link)) || isSafeLink(toHref(link))) return link;
    this.refusedLinks.add(toHref(link).slice(0, 80));
    return undefined;
  }

  private use(id: string): Span['object'] {
    const known = this.missing.get(id);
    if (known) known.count--;
    return known?.atom.object;
  }

  /** A placeholder is known by its text alone, which Word may have cut into any number of runs. */
  private withPlaceholders(spans: Span[]): Span[] {
    if (!spans.some(({ text }) => text.includes('⟦'))) return spans;
    // One for each code unit, so that the index of a match is an index here.
    const characters = spans.flatMap((span) =>
      Array.from(span.text)
        .flatMap((text) => (text.length > 1 ? [text, ''] : [text]))
        .map((text) => ({ ...span, text })),
    );
    for (const { 0: whole, 1: id = '', index } of spans
      .map(({ text }) => text)
      .join('')
      .matchAll(PLACEHOLDER)) {
      const object = this.use(id);
      if (!object && !this.page.source.text.includes(`#${id}`)) this.unknownPlaceholders.add(whole);
      if (object)
        characters
          .slice(index, index + whole.length)
          .forEach((span, at) => Object.assign(span, at === 0 ? { text: OBJECT, object } : { text: '' }));
    }
    return characters;
  }

  private pictureObject(picture: Picture): Span['object'] {
    const { source } = this.page;
    const recognised = recognise(picture);
    const created = newPicture(picture);
    const isPicked = picture.address !== undefined && isSafeLink(picture.address);
    const address = (isPicked && picture.address) || created.fileName;
    const atom = this.missing.get(recognised?.id ?? '')?.atom ?? this.byAddress.get(address);
    const label = `🖼 ${created.title}`;
    if (!atom?.object || !atom.tag) {
      const id = `${address} ${picture.alt}`;
      const size = picture.width > 0 ? ` width="${picture.width}" height="${picture.height}"` : '';
      const [src, alt] = [address, picture.alt].map((text) => escapeHtml(source, text, true));
      if (!isPicked) this.newPictures.set(created.fileName, created);
      this.markup.set(id, [`<img src="${src}" alt="${alt}"${size}>`]);
      return { id, label };
    }
    if (recognised?.isAltered) this.dropped.add('pictureChanges');
    const object = this.use(atom.object.id);
    const plain = (text = ''): string => text.replace(/\s+/g, ' ').trim();
    if (plain(picture.alt) === plain(attributeOf(source, atom.tag, 'alt'))) return object;
    const id = `${atom.object.id} ${picture.alt}`;
    this.markup.set(id, withAttributes(source, atom.tag, { alt: picture.alt }));
    return { id, label };
  }
}
