import { type Block, TEXT_STYLES, type Paragraph, type Shape, type Span, textOf } from '../../prose/model';
import type { Piece } from '../../text/source-text';
import { fixedIn, isSameAmbient } from '../markup/ambient';
import type { Item, Page, PageParagraph, Path, Wrapper } from '../model';
import { alignmentAt } from '../read/appearance';
import { formattingOf } from '../read/read-inline';
import { impliedTextStyles, signatureOf, visibleTextStyles } from '../spans';
import { Anchors } from './anchors';
import { outlivesWords } from './letters';
import type { Lineage } from './lineage';
import { inlineLookOf, lookalike, sharedLookOf } from './look';
import { MovedWords } from './moved-words';
import { overlap } from './origins';
import { InlinePatcher } from './patch-inline';
import { EditedBlocks } from './edited-blocks';

/** Where a paragraph goes that is not in its old place. */
export interface Destination {
  ambient: Path;
  fixed: Path;
  /** The neighbour whose look a new paragraph takes. */
  model?: PageParagraph;
}

/** How many whole paragraphs a deletion that joined two others is looked across. */
const MAX_DELETED_BETWEEN = 50;

const wordCount = ({ spans }: Paragraph): number => textOf(spans).split(' ').length;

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
  /** By the first of their paragraphs. */
  private readonly lineages = new Map<Paragraph, Lineage>();
  private readonly laterHalves = new Map<Block, PageParagraph>();
  readonly movedWords: MovedWords;
  private changes: Map<PageParagraph, Paragraph[]> | undefined;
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
    private readonly origins: Map<Paragraph, PageParagraph>,
  ) {
    this.movedWords = new MovedWords(page, anchors, () => (this.changes ??= this.findChanges()));
    this.places = new Map(paragraphs.map((paragraph, index) => [paragraph, index]));
  }

  noteLineage(lineage: Lineage, own: PageParagraph): void {
    const [first, ...others] = lineage.paragraphs;
    this.lineages.set(first, lineage);
    for (const half of others) this.laterHalves.set(half, own);
    for (const source of lineage.sources) if (source !== own) this.joined.add(source);
  }

  isLaterHalf(block: Block): boolean {
    return this.laterHalves.has(block);
  }

  /** The page's paragraph that a new one is a half, a piece or a copy of. */
  sourceOf(paragraph: Paragraph): PageParagraph | undefined {
    return (
      this.laterHalves.get(paragraph) ??
      this.movedWords.originalOf(paragraph) ??
      this.movedWords.sourceOfWords(paragraph)
    );
  }

  /** Whether it is a rule or a form, which has no paragraph around it. */
  standsAlone({ spans: [only, second] }: Paragraph): boolean {
    return !second && only?.object !== undefined && this.edited.objects.standsAlone(only.object.id);
  }

  isCode(paragraph: Paragraph): boolean {
    return this.edited.objects.isCode(paragraph);
  }

  isSplitOrJoined(paragraph: Paragraph): boolean {
    return this.lineages.has(paragraph);
  }

  /** The paragraphs beside this one, up to the next that lives on. */
  readonly unclaimed = (from: PageParagraph, step: 1 | -1): PageParagraph[] => {
    const found: PageParagraph[] = [];
    for (let at = (this.places.get(from) ?? 0) + step; found.length < MAX_DELETED_BETWEEN; at += step) {
      const other = this.paragraphs[at];
      if (!other || this.taken.has(other) || this.joined.has(other)) break;
      found.push(other);
    }
    return found;
  };

  private findChanges(): Map<PageParagraph, Paragraph[]> {
    const changes = new Map<PageParagraph, Paragraph[]>(this.paragraphs.map((paragraph) => [paragraph, []]));
    for (const [paragraph, origin] of this.origins) {
      if (signatureOf(paragraph.spans) === signatureOf(origin.spans)) changes.delete(origin);
      else changes.set(origin, this.lineages.get(paragraph)?.paragraphs ?? [paragraph]);
    }
    return changes;
  }

  previousOf(paragraph: PageParagraph): PageParagraph | undefined {
    return this.paragraphs[(this.places.get(paragraph) ?? 0) - 1];
  }

  itemFor(paragraph: Paragraph, path: Path, own: PageParagraph | undefined, destination?: Destination): Item {
    const old = own && this.page.items[own.index];
    if (own && destination) this.moved.add(own);
    const isSame = own && !this.lineages.has(paragraph) && this.isUnchanged(own, paragraph, destination);
    const pieces =
      old && isSame ? old.pieces : (this.written.get(paragraph) ?? this.patch(paragraph, own, destination));
    this.noteAlignment(paragraph, path, own && !destination);
    const anchors = this.anchors.missing(paragraph.anchors);
    return {
      path,
      isText: true,
      standsAlone: this.standsAlone(paragraph),
      isCode: this.isCode(paragraph),
      list: paragraph.list,
      pieces: anchors.length > 0 ? [...anchors, ...pieces] : pieces,
    };
  }

  /** Word shows the page's alignment, but a change of it is not written. */
  private noteAlignment({ alignment, spans }: Paragraph, path: Path, isInPlace: boolean | undefined): void {
    const wasShown = this.page.version > 2 && isInPlace && spans.length > 0;
    if ((alignment ?? wasShown) && alignment !== alignmentAt(this.page.source, path))
      this.edited.dropped.add('alignment');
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
    const lineage = this.lineages.get(paragraph);
    const others = lineage?.paragraphs.slice(1) ?? [];
    const sourceParagraphs = lineage?.sources ?? (own ? [own] : []);
    const original = own ? undefined : this.movedWords.originalOf(paragraph);
    const model = own || original ? undefined : destination?.model;
    for (const old of sourceParagraphs) if (destination) this.moved.add(old);
    const fixed = destination?.fixed ?? (own ? fixedIn(this.page.items[own.index]?.openTags ?? [], own.path) : []);
    // New text takes on what holds for its whole table, as part of its neighbour's look.
    const isNew = (span: Span): boolean =>
      !own || (!span.object && /[\p{L}\p{N}]/u.test(span.text) && overlap({ ...own, spans: [span] }, own) === 0);
    if (fixed.length > 0) for (const span of paragraph.spans.filter(isNew)) inherit(span, fixed, paragraph);
    const [first = [], ...rest] = new InlinePatcher(this.page.source, this.edited, this.anchors, {
      paragraphs: [paragraph, ...others],
      sourceParagraphs,
      fixed,
      ambient: destination?.ambient,
      look: model && sharedLookOf(this.page, model).map((element) => lookalike(this.page, element)),
      isReusable: own && !lineage ? this.reusableIn(own, paragraph) : () => true,
      belongingsOf: (added) =>
        original ? this.movedWords.ofCopy(original, paragraph) : this.movedWords.ofPasted(added),
    }).patch();
    others.forEach((half, index) => this.written.set(half, rest[index] ?? []));
    return first;
  }

  /** Markup stays with its words: a text that replaces all of a paragraph, and not word for word, gets only the paragraph's font. */
  private reusableIn(own: PageParagraph, paragraph: Paragraph): (element: Wrapper) => boolean {
    const isReplaced =
      Math.max(overlap(own, paragraph), overlap(paragraph, own)) < 0.3 && wordCount(own) !== wordCount(paragraph);
    const look = isReplaced ? inlineLookOf(this.page, own) : [];
    return (element) =>
      !isReplaced || look.includes(element) || element.link !== undefined || element.textStyle !== undefined;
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
      return !text && outlivesWords(this.page.source.textOf(source)) ? [...anchors, source] : anchors;
    });
  }
}
