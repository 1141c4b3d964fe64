import { commonEnds, commonSubsequence, gapsBetween } from '../../prose/align';
import type { Paragraph, Span } from '../../prose/model';
import { type Piece, SourceText } from '../../text/source-text';
import { isSameAmbient } from '../markup/ambient';
import { writeItems } from '../markup/serialize';
import { escapeHtml } from '../markup/tags';
import { type Atom, type Item, type PageParagraph, type Path, sharedDepth, type Wrapper } from '../model';
import { Anchors } from './anchors';
import { InlineFormat } from './inline-format';
import {
  dependsOnNeighbours,
  inWords,
  keyOf,
  type Letter,
  lettersOf,
  outlivesWords,
  readsTheSame,
  WORD_CHARACTER,
} from './letters';
import type { Belongings } from './moved-words';
import { EditedBlocks } from './edited-blocks';

const NOWHERE = { start: 0, end: 0 };
/** Between two paragraphs that were joined. */
const SEAM = {
  text: ' ',
  textStyles: '',
  path: [],
  ambient: [],
  source: NOWHERE,
  isPortable: false,
  before: [],
  after: [],
};
/** Between the halves of a paragraph that was split. */
const CUT: Span = { text: '\0', textStyles: '' };
const LOOK_AHEAD = 400;
const MAX_HOMES = 20;

export interface InlineJob {
  /** One paragraph, or the halves of one that was split. */
  paragraphs: [Paragraph, ...Paragraph[]];
  /** The page's paragraphs that the text comes from. */
  sourceParagraphs: PageParagraph[];
  /** Set away from the source paragraphs' place: what unbalanced tags have opened there. Their own stay behind. */
  ambient?: Path;
  /** The part of the ambient that can't be ended there. */
  fixed: Path;
  /** The elements around text that has no source paragraph. */
  look?: Path;
  /** Whether an old element that Word doesn't show may hold new words. */
  isReusable: (element: Wrapper) => boolean;
  /** What new letters had in another place. */
  belongingsOf: (added: Span[]) => (Belongings | undefined)[];
}

/** Writes a paragraph's new content with as much of its old source as still holds. */
export class InlinePatcher {
  private readonly halves: Item[][] = [];
  private items: Item[] = [];
  private letters: Letter[] = [];
  private paragraph: Paragraph;
  private format: InlineFormat;
  private ambient: Path;
  /** Kept letters such as `<`, with what to write in their place should they come to read as markup. */
  private readonly delicate = new Map<Item, Span>();
  /** The items that show something. */
  private readonly visible = new Set<Item>();

  constructor(
    private readonly source: SourceText,
    private readonly edited: EditedBlocks,
    private readonly anchors: Anchors,
    private readonly job: InlineJob,
  ) {
    [this.paragraph] = job.paragraphs;
    this.format = new InlineFormat(edited, this.paragraph);
    this.ambient = job.ambient ?? job.sourceParagraphs[0]?.atoms.find(({ text }) => text)?.ambient ?? [];
    this.halves.push(this.items);
  }

  /** The source of each of the job's paragraphs. */
  patch(): Piece[][] {
    const { paragraphs, sourceParagraphs, ambient } = this.job;
    const atoms = sourceParagraphs.flatMap((old, index) => [
      ...(index > 0 ? [{ ...SEAM, ambient: old.atoms[0]?.ambient ?? [] }] : []),
      ...old.atoms.filter(({ isUnbalancedTag }) => !isUnbalancedTag || !ambient),
    ]);
    const keepsSpace = sourceParagraphs.every(({ style }) => (style === 'pre') === (this.paragraph.style === 'pre'));
    const { letters, leading, trailing } = lettersOf(this.source, atoms, keepsSpace);
    this.letters = letters;
    const wanted = paragraphs.flatMap(({ spans }, index) => [
      ...(index > 0 ? [CUT] : []),
      ...spans.flatMap((span) => Array.from(span.text, (text) => ({ ...span, text }))),
    ]);
    const [older, newer] = [inWords(letters), inWords(wanted)];
    const keys = (words: Span[][]): string[] => words.map((word) => word.map(keyOf).join(''));
    let previous: Letter | undefined;
    this.keepUnseen(leading);
    for (const gap of gapsBetween(older, newer, commonSubsequence(keys(older), keys(newer)))) {
      this.replace(gap.removed.flat(), gap.added.flat(), previous, gap.pair?.[0][0]);
      gap.pair?.[0].forEach((letter, index) => this.keep(letter, gap.pair?.[1][index] ?? letter));
      previous = gap.pair?.[0].at(-1);
    }
    this.keepUnseen(trailing);
    this.dropHollowElements(atoms);
    this.keepAnchors(atoms);
    return this.halves.map((items) => writeItems(items.map((item, index) => this.steady(item, items, index))));
  }

  /** An element goes with its last word, whatever spaces and comments are left in it. An anchor stays in the first half only. */
  private dropHollowElements(atoms: Atom[]): void {
    const isShown = ({ text }: Atom): boolean => /[^ \t\n]/.test(text);
    const hadWords = new Set(atoms.filter(isShown).flatMap(({ path }) => path));
    const wasHollow = new Set(atoms.flatMap(({ path }) => path.filter((element) => !hadWords.has(element))));
    const earlier = new Set<Wrapper>();
    for (const items of this.halves) {
      const next: Path[] = [];
      items.reduceRight<Path>((path, item, index) => (next[index] = this.visible.has(item) ? item.path : path), []);
      let previous: Path = [];
      items.forEach((item, index) => {
        const { path } = item;
        const filled = Math.max(sharedDepth(path, previous), sharedDepth(path, next[index] ?? []));
        const stays = (element: Wrapper, depth: number): boolean =>
          (depth < filled || wasHollow.has(element)) &&
          !(element.name === 'a' && element.link === undefined && earlier.has(element));
        if (!path.every(stays)) item.path = path.filter(stays);
        if (this.visible.has(item)) previous = path;
      });
      for (const { path } of items) for (const element of path) earlier.add(element);
    }
  }

  /** An anchor outlives its words, and its link. */
  private keepAnchors(atoms: Atom[]): void {
    const used = new Set(this.halves.flat().flatMap(({ path }) => path.map(({ tag }) => tag)));
    const lost = [...new Set(atoms.flatMap(({ path }) => path))].filter(({ tag }) => !used.has(tag));
    this.halves[0]?.unshift({ path: [], pieces: lost.flatMap((element) => this.anchors.remainsOf(element)) });
  }

  private steady(item: Item, items: Item[], index: number): Item {
    const [wanted, piece] = [this.delicate.get(item), item.pieces[0]];
    if (!wanted || typeof piece !== 'object') return item;
    const textOf = (other: Item | undefined): string =>
      other && isSameAmbient(other.path, item.path)
        ? other.pieces.map((part) => this.source.textOf(part)).join('')
        : '</';
    const after = items
      .slice(index + 1, index + LOOK_AHEAD)
      .map(textOf)
      .join('');
    return readsTheSame(this.source, piece, textOf(items[index - 1]), after)
      ? item
      : { ...item, pieces: this.markup(wanted) };
  }

  private write(path: Path, pieces: Piece[], text = ''): Item {
    const item = { path: this.format.within(this.ambient, this.job.fixed, path), pieces };
    if (/[^ \t\n]/.test(text)) this.visible.add(item);
    this.items.push(item);
    return item;
  }

  private keepUnseen(atoms: Atom[], withSpace = true): void {
    for (const { path, source, ambient } of atoms) {
      this.ambient = this.job.ambient ?? ambient;
      if (!withSpace && source.start !== source.end && !outlivesWords(this.source.textOf(source))) continue;
      this.write([...this.ambient, ...path], [source]);
    }
  }

  private keep(letter: Letter, wanted: Span): void {
    this.keepUnseen(letter.before);
    this.ambient = this.job.ambient ?? letter.ambient;
    const hasBytes = letter.isPortable && letter.source.end > 0;
    const item = this.write(
      this.format.formatted(letter.path, wanted),
      hasBytes ? [letter.source] : this.markup(wanted),
      wanted.text,
    );
    if (hasBytes && dependsOnNeighbours(this.source.textOf(letter.source))) this.delicate.set(item, wanted);
    this.keepUnseen(letter.after);
  }

  private replace(removed: Letter[], added: Span[], previous: Letter | undefined, next: Letter | undefined): void {
    const isOneWord = [...removed, ...added].every(({ text }) => WORD_CHARACTER.test(text));
    const isCut = added.includes(CUT) || removed.some(({ source }) => source.end === 0);
    const [head, tail] = isOneWord || isCut ? commonEnds(removed.map(keyOf), added.map(keyOf)) : [0, 0];
    removed.slice(0, head).forEach((letter, index) => this.keep(letter, added[index] ?? letter));
    const gone = removed.slice(head, removed.length - tail);
    const [left, right] = [removed[head - 1] ?? previous, removed[removed.length - tail] ?? next];
    // New words stay out of an element that only ends or starts here.
    const [from, to] = [(left ?? this.letters.at(-1))?.path, (right ?? this.letters[0])?.path];
    const between = from && to ? from.slice(0, sharedDepth(from, to)) : [...this.ambient, ...(this.job.look ?? [])];
    const within = head > 0 ? left : tail > 0 ? right : undefined;
    const reusable = (path: Path): Path =>
      path.every(this.job.isReusable)
        ? path
        : path.filter((element) => this.ambient.includes(element) || this.job.isReusable(element));
    // A link or a mark that was retyped along with the words before it is still that element.
    const retyped = [...new Set(gone.map(({ path }) => path))].slice(1, MAX_HOMES);
    const homes = [(gone[0] ?? within)?.path, between, left?.path, right?.path, ...retyped]
      .filter((path) => path !== undefined)
      .map(reusable);
    // The new text takes the place of the first old letter, among what Word didn't show.
    this.keepUnseen(gone[0]?.before ?? [], false);
    const fresh = added.slice(head, added.length - tail);
    const brought = head + tail > 0 || fresh.length === 0 ? [] : this.job.belongingsOf(fresh);
    fresh.forEach((span, index) => {
      const { path = [], written } = brought[index] ?? {};
      if (span === CUT) this.startNextHalf();
      else this.write(this.homeFor(span, homes, path), written ? [written] : this.markup(span), span.text);
    });
    gone.forEach(({ before, after }, index) => this.keepUnseen([...(index > 0 ? before : []), ...after], false));
    removed
      .slice(removed.length - tail)
      .forEach((letter, index) => this.keep(letter, added[added.length - tail + index] ?? letter));
  }

  /** `own` are the elements that the letter had in another place. */
  private homeFor(span: Span, homes: Path[], own: Path): Path {
    const around = (home: Path): Path =>
      own.length === 0
        ? home
        : [
            ...home.filter(
              (element) => !own.some(({ name }) => name === element.name) || this.ambient.includes(element),
            ),
            ...own,
          ];
    const fitting = homes.find((home) => this.format.fits(around(home), span));
    return this.format.formatted(around(fitting ?? homes[0] ?? []), span);
  }

  private startNextHalf(): void {
    this.paragraph = this.job.paragraphs[this.halves.length] ?? this.paragraph;
    this.format = new InlineFormat(this.edited, this.paragraph);
    this.halves.push((this.items = []));
  }

  private markup({ text, object }: Span): Piece[] {
    if (object) return this.edited.objects.markup.get(object.id) ?? [];
    if (text !== '\n') return [escapeHtml(this.source, text)];
    if (this.paragraph.style === 'pre') return [this.source.lineEnd];
    return [/XHTML/.test(this.source.text.slice(0, 500)) ? '<br />' : '<br>'];
  }
}
