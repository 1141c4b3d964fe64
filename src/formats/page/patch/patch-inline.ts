import { commonEnds, commonSubsequence, gapsBetween } from '../../prose/align';
import { type Mark, OBJECT, type Paragraph, type Span } from '../../prose/model';
import type { Piece, SourceText } from '../../text/source-text';
import { ELEMENT_FOR } from '../markup/elements';
import { linkKey, toHref } from '../markup/links';
import { type Atom, type Item, newElement, type PageParagraph, type Path, sharedDepth, type Wrapper } from '../model';
import { formattingOf } from '../read/read-inline';
import { writeItems } from '../markup/serialize';
import { impliedMarks, visibleMarks } from '../spans';
import { escapeHtml, withAttributes } from '../markup/tags';
import type { TypedPage } from './typed-page';

/** One character of the source, with what Word doesn't show before and after it. */
interface Letter extends Atom {
  /** Whether its bytes mean the same beside any other text. */
  isPortable: boolean;
  before: Atom[];
  after: Atom[];
}

/** Between two paragraphs that were joined. */
const SEAM: Letter = {
  text: ' ',
  marks: '',
  path: [],
  source: { start: 0, end: 0 },
  isPortable: false,
  before: [],
  after: [],
};
const WORD_CHARACTER = /[\p{L}\p{N}\p{M}]/u;
const keyOf = ({ text, object }: Span): string => text + (object?.id ?? '');

function inWords<T extends Span>(letters: T[]): T[][] {
  const words: T[][] = [];
  letters.forEach((letter, index) => {
    if (WORD_CHARACTER.test(letter.text) && WORD_CHARACTER.test(letters[index - 1]?.text ?? ''))
      words.at(-1)?.push(letter);
    else words.push([letter]);
  });
  return words;
}

/** Writes a paragraph's new content with as much of its old source as still holds. */
export class InlinePatcher {
  private readonly items: Item[] = [];
  private readonly added = new Map<string, Wrapper>();
  private letters: Letter[] = [];

  constructor(
    private readonly source: SourceText,
    private readonly typed: TypedPage,
    private readonly paragraph: Paragraph,
  ) {}

  /** `donors` are the paragraphs that its text comes from. Only `own` gives its comments and anchors too. */
  patch(own: PageParagraph | undefined, donors: PageParagraph[]): Piece[] {
    const edges = { before: [] as Atom[], after: [] as Atom[] };
    this.letters = donors.flatMap((donor, index) => [
      ...(index > 0 ? [SEAM] : []),
      ...this.lettersOf(donor, donor === own, edges),
    ]);
    const wanted = this.paragraph.spans.flatMap((span) => Array.from(span.text, (text) => ({ ...span, text })));
    const [older, newer] = [inWords(this.letters), inWords(wanted)];
    const keys = (words: Span[][]): string[] => words.map((word) => word.map(keyOf).join(''));
    let previous: Letter | undefined;
    this.keepUnseen(edges.before);
    for (const gap of gapsBetween(older, newer, commonSubsequence(keys(older), keys(newer)))) {
      this.replace(gap.removed.flat(), gap.added.flat(), previous, gap.pair?.[0][0]);
      gap.pair?.[0].forEach((letter, index) => this.keep(letter, gap.pair?.[1][index] ?? letter));
      previous = gap.pair?.[0].at(-1);
    }
    this.keepUnseen(edges.after);
    return writeItems(this.items);
  }

  private lettersOf(donor: PageParagraph, isOwn: boolean, edges: { before: Atom[]; after: Atom[] }): Letter[] {
    const letters: Letter[] = [];
    const keepsSpace = (donor.style === 'pre') === (this.paragraph.style === 'pre');
    let unseen: Atom[] = [];
    for (const atom of donor.atoms) {
      const last = letters.at(-1);
      const raw = this.source.textOf(atom.source);
      if (!atom.text) {
        if (!isOwn || (!keepsSpace && raw && !raw.trim())) continue;
        // White space must stay beside the space or break that hides it.
        (last ? (/[ \n]/.test(last.text) && unseen.length === 0 ? last.after : unseen) : edges.before).push(atom);
        continue;
      }
      const isLiteral = raw.length === atom.text.length && !raw.startsWith('&') && !atom.object;
      const isReference = raw.startsWith('&');
      const { marks, link, object, path } = atom;
      let { start } = atom.source;
      for (const text of atom.text) {
        const source = isLiteral ? { start, end: (start += text.length) } : atom.source;
        const fits = isReference ? raw.endsWith(';') && Array.from(atom.text).length === 1 : !/[<{]/.test(text);
        letters.push({
          marks,
          link,
          object,
          path,
          text,
          source,
          isPortable: fits && (keepsSpace || !/[ \t\n]/.test(text)),
          before: unseen,
          after: [],
        });
        unseen = [];
      }
    }
    edges.after.push(...unseen);
    return letters;
  }

  private keepUnseen(atoms: Atom[], withSpace = true): void {
    for (const { path, source } of atoms)
      if (withSpace || source.start === source.end || this.source.textOf(source).trim())
        this.items.push({ path, pieces: [source] });
  }

  private keep(letter: Letter, wanted: Span): void {
    this.keepUnseen(letter.before);
    this.items.push({
      path: this.formatted(letter.path, wanted),
      pieces: letter.isPortable ? [letter.source] : this.markup(wanted),
    });
    this.keepUnseen(letter.after);
  }

  private replace(removed: Letter[], added: Span[], previous: Letter | undefined, next: Letter | undefined): void {
    const isOneWord = [...removed, ...added].every(({ text }) => WORD_CHARACTER.test(text));
    const [head, tail] = isOneWord ? commonEnds(removed.map(keyOf), added.map(keyOf)) : [0, 0];
    removed.slice(0, head).forEach((letter, index) => this.keep(letter, added[index] ?? letter));
    const gone = removed.slice(head, removed.length - tail);
    const [left, right] = [removed[head - 1] ?? previous, removed[removed.length - tail] ?? next];
    for (const { before, after } of gone) this.keepUnseen([...before, ...after], false);
    // New words stay out of an element that only ends or starts here.
    const [from, to] = [(left ?? this.letters.at(-1))?.path ?? [], (right ?? this.letters[0])?.path ?? []];
    const within = head > 0 ? left : tail > 0 ? right : undefined;
    const homes = [(gone[0] ?? within)?.path, from.slice(0, sharedDepth(from, to)), left?.path, right?.path].filter(
      (path) => path !== undefined,
    );
    for (const span of added.slice(head, added.length - tail)) {
      const path = homes.find((home) => this.fits(home, span)) ?? this.formatted(homes[0] ?? [], span);
      this.items.push({ path, pieces: this.markup(span) });
    }
    removed
      .slice(removed.length - tail)
      .forEach((letter, index) => this.keep(letter, added[added.length - tail + index] ?? letter));
  }

  private markup({ text, object }: Span): Piece[] {
    if (object) return this.typed.markup.get(object.id) ?? [];
    if (text !== '\n') return [escapeHtml(this.source, text)];
    return [
      this.paragraph.style === 'pre'
        ? this.source.lineEnd
        : /XHTML/.test(this.source.text.slice(0, 500))
          ? '<br />'
          : '<br>',
    ];
  }

  private fits(path: Path, wanted: Span): boolean {
    const { marks, link } = formattingOf(path);
    const sameLink = link === wanted.link || linkKey(link) === linkKey(wanted.link);
    return sameLink && visibleMarks({ text: wanted.text, marks, link }, this.paragraph) === wanted.marks;
  }

  /** The path without the elements that the user took off, and with those they put on. */
  private formatted(path: Path, wanted: Span): Path {
    if (this.fits(path, wanted)) return path;
    const allowed = wanted.marks + impliedMarks(this.paragraph, wanted.link);
    const hasNoLook = wanted.text === OBJECT || wanted.text === '\n';
    const kept = path.flatMap((wrapper) => {
      if (wrapper.link === undefined)
        return !wrapper.mark || hasNoLook || allowed.includes(wrapper.mark) ? [wrapper] : [];
      return wanted.link === undefined
        ? []
        : [linkKey(wrapper.link) === linkKey(wanted.link) ? wrapper : this.link(wanted.link, wrapper)];
    });
    const has = formattingOf(kept);
    const marks = (Array.from(wanted.marks) as Mark[]).filter((mark) => !has.marks.includes(mark));
    return [
      ...kept,
      ...(wanted.link !== undefined && has.link === undefined ? [this.link(wanted.link, undefined)] : []),
      ...marks.map((mark) => this.once(mark, () => ({ ...newElement(ELEMENT_FOR[mark]), mark }))),
    ];
  }

  /** A link that the page has elsewhere was moved, and keeps its attributes. So does one whose address was changed. */
  private link(link: string, former: Wrapper | undefined): Wrapper {
    return this.once(`link ${link}`, () => {
      const known = this.typed.links.get(linkKey(link));
      if (known) return known;
      if (former?.tag)
        return { ...former, link, open: withAttributes(this.source, former.tag, { href: toHref(link) }) };
      return { ...newElement('a', ` href="${escapeHtml(this.source, toHref(link), true)}"`), link };
    });
  }

  private once(key: string, make: () => Wrapper): Wrapper {
    const wrapper = this.added.get(key) ?? make();
    this.added.set(key, wrapper);
    return wrapper;
  }
}
