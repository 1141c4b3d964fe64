import { TEXT_STYLES, type Paragraph, type Shape, type Span } from '../../prose/model';
import type { Piece } from '../../text/source-text';
import { fixedIn, isSameAmbient } from '../markup/ambient';
import type { Item, Page, PageParagraph, Path, Wrapper } from '../model';
import { formattingOf } from '../read/read-inline';
import { impliedTextStyles, signatureOf, visibleTextStyles } from '../spans';
import { Anchors } from './anchors';
import { inlineLookOf } from './look';
import { holdsRestOf } from './origins';
import { InlinePatcher } from './patch-inline';
import { EditedBlocks } from './edited-blocks';

/** Where a paragraph goes that is not in its old place. */
export interface Destination {
  ambient: Path;
  fixed: Path;
  /** The neighbour whose look a new paragraph takes. */
  model?: PageParagraph;
}

function inherit(span: Span, elements: Path, shape: Shape): void {
  const { textStyles, link } = formattingOf(elements);
  span.link ??= link;
  span.textStyles = visibleTextStyles(
    {
      ...span,
      textStyles: TEXT_STYLES.filter((textStyle) => (textStyles + span.textStyles).includes(textStyle)).join(''),
    },
    shape,
  );
}

/** Gives each of the document's paragraphs its source, and knows afterwards what the old ones leave behind. */
export class ParagraphWriter {
  private readonly places: Map<PageParagraph, number>;
  /** For the first half of each split paragraph, the others. */
  private readonly halves = new Map<Paragraph, Paragraph[]>();
  private readonly written = new Map<Paragraph, Piece[]>();
  /** Paragraphs whose text is now in another place, or in a neighbour. */
  readonly moved = new Set<PageParagraph>();
  readonly joined = new Set<PageParagraph>();

  constructor(
    private readonly page: Page,
    private readonly edited: EditedBlocks,
    private readonly anchors: Anchors,
    private readonly paragraphs: PageParagraph[],
    private readonly taken: Set<PageParagraph>,
  ) {
    this.places = new Map(paragraphs.map((paragraph, index) => [paragraph, index]));
  }

  noteSplit(first: Paragraph, others: Paragraph[]): void {
    this.halves.set(first, others);
  }

  isLaterHalf(paragraph: Paragraph): boolean {
    return this.written.has(paragraph);
  }

  isSplit(paragraph: Paragraph): boolean {
    return this.halves.has(paragraph);
  }

  previousOf(paragraph: PageParagraph): PageParagraph | undefined {
    return this.paragraphs[(this.places.get(paragraph) ?? 0) - 1];
  }

  itemFor(paragraph: Paragraph, path: Path, own: PageParagraph | undefined, destination?: Destination): Item {
    const old = own && this.page.items[own.index];
    if (own && destination) this.moved.add(own);
    const isSame = own && !this.halves.has(paragraph) && this.isUnchanged(own, paragraph, destination);
    const pieces =
      old && isSame ? old.pieces : (this.written.get(paragraph) ?? this.patch(paragraph, own, destination));
    const anchors = this.anchors.missing(paragraph.anchors);
    return {
      path,
      isText: true,
      standsAlone: old?.standsAlone,
      list: paragraph.list,
      pieces: anchors.length > 0 ? [...anchors, ...pieces] : pieces,
    };
  }

  private isUnchanged(own: PageParagraph, paragraph: Paragraph, destination: Destination | undefined): boolean {
    if (
      impliedTextStyles(own, undefined) !== impliedTextStyles(paragraph, undefined) &&
      own.atoms.some(({ path }) => path.length > 0)
    )
      return false;
    if ((own.style === 'pre') !== (paragraph.style === 'pre')) return false;
    const travels =
      !destination ||
      own.atoms.every(
        ({ isUnbalancedTag, ambient }) => !isUnbalancedTag && isSameAmbient(ambient, destination.ambient),
      );
    return travels && signatureOf(own.spans) === signatureOf(paragraph.spans);
  }

  private patch(paragraph: Paragraph, own: PageParagraph | undefined, destination: Destination | undefined): Piece[] {
    const others = this.halves.get(paragraph) ?? [];
    const sourceParagraphs = own
      ? [...this.joinedTo(own, paragraph, -1).reverse(), own, ...this.joinedTo(own, paragraph, 1)]
      : [];
    for (const old of sourceParagraphs) if (destination) this.moved.add(old);
    const fixed = destination?.fixed ?? (own ? fixedIn(this.page.items[own.index]?.openTags ?? [], own.path) : []);
    // New text takes on what holds for its whole table, as part of its neighbour's look.
    if (!own && fixed.length > 0) for (const span of paragraph.spans) inherit(span, fixed, paragraph);
    const [first = [], ...rest] = new InlinePatcher(this.page.source, this.edited, this.anchors, {
      paragraphs: [paragraph, ...others],
      sourceParagraphs,
      fixed,
      ambient: destination?.ambient,
      look: destination?.model && !own ? inlineLookOf(this.page, destination.model) : undefined,
    }).patch();
    others.forEach((half, index) => this.written.set(half, rest[index] ?? []));
    return first;
  }

  /** The neighbours of `own` whose text is in this paragraph now. */
  private joinedTo(own: PageParagraph, paragraph: Paragraph, step: 1 | -1): PageParagraph[] {
    const joined: PageParagraph[] = [];
    for (let at = (this.places.get(own) ?? 0) + step; ; at += step) {
      const other = this.paragraphs[at];
      if (!other || this.taken.has(other) || this.joined.has(other) || !holdsRestOf(paragraph, own, other))
        return joined;
      joined.push(other);
      this.joined.add(other);
    }
  }

  /** What Word didn't show, the editor didn't delete: comments, anchors and unbalanced tags stay where a paragraph was. */
  remainsOf(paragraph: PageParagraph): Piece[] | undefined {
    const { atoms } = paragraph;
    if (this.moved.has(paragraph))
      return atoms.filter(({ isUnbalancedTag }) => isUnbalancedTag).map(({ source }) => source);
    if (this.taken.has(paragraph) || this.joined.has(paragraph)) return undefined;
    const met = new Set<Wrapper>();
    return atoms.flatMap(({ text, source, path }) => {
      const element = path.at(-1);
      const isEmptyElement = element && source.start === source.end;
      if (isEmptyElement) met.add(element);
      const anchors = path
        .filter((around) => !met.has(around) && met.add(around))
        .flatMap((around) => this.anchors.remainsOf(around));
      if (isEmptyElement) return [...anchors, ...element.open, ...(element.close ?? [])];
      return !text && this.page.source.textOf(source).trim() ? [...anchors, source] : anchors;
    });
  }
}
