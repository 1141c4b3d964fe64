import { groupBy } from '../../prose/align';
import { type Paragraph, paragraphsIn, type Span, textOf } from '../../prose/model';
import type { Range } from '../../text/source-text';
import { withAttributes } from '../markup/tags';
import type { Page, PageParagraph, Path, Wrapper } from '../model';
import { signatureOf } from '../spans';
import type { Anchors } from './anchors';
import { dependsOnNeighbours, inWords, keyOf, type Letter, lettersOf } from './letters';
import { inlineLookOf } from './look';
import { holdsRestOf } from './origins';

/** What a new letter had in its old place. */
export interface Belongings {
  path: Path;
  /** Its bytes, where they are safe in the new place. */
  written?: Range;
}

interface Place {
  paragraph: PageParagraph;
  words: Letter[][];
  at: number;
}

/** Fewer words may be the same by chance, and count only if they are all that an element holds. */
const SURE_LENGTH = 7;
const MAX_PLACES = 30;
/** Beyond this, the page was replaced rather than edited. */
const MAX_CHANGED = 300;
const hasMarkup = ({ atoms }: PageParagraph): boolean => atoms.some(({ text, path }) => text && path.length > 0);

/** Finds the elements of words that were cut and pasted, and of paragraphs that were copied. */
export class MovedWords {
  /** The stretches of the source that now stand in another paragraph, or in a second one. */
  readonly borrowed: Range[] = [];
  private places: Map<string, Place[]> | undefined;
  private byText: Map<string, PageParagraph[]> | undefined;
  private readonly copies = new Map<Wrapper, Wrapper>();

  /** `changed` gives the page's paragraphs that were edited or deleted, each with what is in its place now. */
  constructor(
    private readonly page: Page,
    private readonly anchors: Anchors,
    private readonly changed: () => Map<PageParagraph, Paragraph[]>,
  ) {}

  /** The page's paragraph that a new one is a copy of, or was cut out of. */
  originalOf({ spans }: Paragraph): PageParagraph | undefined {
    const text = textOf(spans);
    this.byText ??= groupBy(paragraphsIn(this.page.blocks), (paragraph) => textOf(paragraph.spans));
    const twins = this.byText.get(text) ?? [];
    const signature = signatureOf(spans);
    const isCutFrom = ([old, now]: [PageParagraph, Paragraph[]]): boolean =>
      textOf(old.spans).includes(text) && !now.some((paragraph) => textOf(paragraph.spans).includes(text));
    const mayBeCut = text.includes(' ') && this.changed().size <= MAX_CHANGED;
    return (
      twins.find((twin) => signatureOf(twin.spans) === signature) ??
      twins[0] ??
      (mayBeCut ? [...this.changed()].find(isCutFrom)?.[0] : undefined)
    );
  }

  /** The page's paragraph that has lost most of the words which a new one has. */
  sourceOfWords(paragraph: Paragraph): PageParagraph | undefined {
    if (this.changed().size > MAX_CHANGED || textOf(paragraph.spans).split(' ').length < 4) return undefined;
    const empty = { ...paragraph, spans: [] };
    return [...this.changed()].find(([old, [now = empty]]) => holdsRestOf(old, now, paragraph))?.[0];
  }

  /** For each of the letters of such a paragraph. */
  ofCopy(original: PageParagraph, { spans }: Paragraph): Belongings[] {
    const [whole, text] = [textOf(original.spans), textOf(spans)];
    const from = Array.from(whole.slice(0, whole.indexOf(text))).length;
    return this.lettersIn(original)
      .slice(from, from + Array.from(text).length)
      .map((letter) => this.belongings(letter, () => true, whole === text));
  }

  /** For each of these new letters. The font of their old paragraph stays behind. */
  ofPasted(added: Span[]): (Belongings | undefined)[] {
    const words = inWords(added);
    const keys = words.map((word) => word.map(keyOf).join(''));
    const found: (Belongings | undefined)[] = [];
    for (let index = 0; index < words.length;) {
      const match = this.longestMatch(keys, index);
      found.push(...(match?.letters ?? words[index]?.map(() => undefined) ?? []));
      index += match?.length ?? 1;
    }
    return found;
  }

  private longestMatch(keys: string[], from: number): { length: number; letters: Belongings[] } | undefined {
    this.places ??= this.findPlaces();
    const lengthAt = ({ words, at }: Place): number => {
      let length = 0;
      while (from + length < keys.length && words[at + length]?.map(keyOf).join('') === keys[from + length]) length++;
      return length;
    };
    const [best] = (this.places.get(keys[from] ?? '') ?? [])
      .slice(0, MAX_PLACES)
      .map((place) => ({ ...place, length: lengthAt(place) }))
      .sort((a, b) => b.length - a.length);
    if (!best) return undefined;
    const { paragraph, words, at, length } = best;
    const letters = words.slice(at, at + length).flat();
    const isStillThere =
      !letters.some(({ object }) => object) &&
      this.changed()
        .get(paragraph)
        ?.some(({ spans }) => textOf(spans).includes(textOf(letters).trim()));
    const look = inlineLookOf(this.page, paragraph).filter(({ textStyle }) => !textStyle);
    const beside = [words[at - 1]?.at(-1), words[at + length]?.[0]].flatMap((letter) => letter?.path ?? []);
    const goesAlong = (element: Wrapper): boolean =>
      length >= SURE_LENGTH
        ? !look.includes(element)
        : !isStillThere && !look.includes(element) && !beside.includes(element);
    return { length, letters: letters.map((letter) => this.belongings(letter, goesAlong, false)) };
  }

  private findPlaces(): Map<string, Place[]> {
    const places = [...this.changed().keys()].filter(hasMarkup).flatMap((paragraph) => {
      const words = inWords(this.lettersIn(paragraph));
      return words.flatMap((word, at) => (word[0]?.text.trim() ? [{ paragraph, words, at }] : []));
    });
    return groupBy(places, ({ words, at }) => words[at]?.map(keyOf).join('') ?? '');
  }

  private lettersIn({ atoms }: PageParagraph): Letter[] {
    return lettersOf(this.page.source, atoms, true).letters;
  }

  private belongings(letter: Letter, goesAlong: (element: Wrapper) => boolean, isWhole: boolean): Belongings {
    const isPortable =
      /[^ \t\n]/.test(letter.text) &&
      !letter.object &&
      (isWhole || !dependsOnNeighbours(this.page.source.textOf(letter.source)));
    const last = this.borrowed.at(-1);
    if (last && letter.source.start >= last.end && letter.source.start <= last.end + 1) last.end = letter.source.end;
    else this.borrowed.push({ ...letter.source });
    const own = letter.path
      .slice(letter.ambient.length)
      .filter((element) => element.name !== 'a' || element.link !== undefined);
    return {
      path: own.filter(goesAlong).map((element) => (this.anchors.nameOf(element) ? this.nameless(element) : element)),
      written: isPortable ? letter.source : undefined,
    };
  }

  /** The name stays in the old place, where links lead. */
  private nameless(element: Wrapper): Wrapper {
    const { tag } = element;
    const copy = this.copies.get(element) ?? {
      ...element,
      tag: undefined,
      open: tag ? withAttributes(this.page.source, tag, { id: undefined, name: undefined }) : element.open,
    };
    this.copies.set(element, copy);
    return copy;
  }
}
