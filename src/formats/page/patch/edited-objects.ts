import { commonEnds, groupBy } from '../../prose/align';
import {
  type Block,
  type DroppedKind,
  OBJECT,
  type Paragraph,
  paragraphsIn,
  type Picture,
  type Span,
  textOf,
} from '../../prose/model';
import type { Piece } from '../../text/source-text';
import { isSafeLink } from '../markup/links';
import { attributeOf, escapeHtml, withAttributes } from '../markup/tags';
import { type Atom, flowsIn, type Page } from '../model';
import { newPicture, type NewPicture, recognise } from '../pictures';
import { isMarkLabel, labelOf, LANGUAGES, MARK_SIGN } from '../regions/names';
import type { Regions } from '../regions/regions';
import { findPlaceholders, idsIn, mayHoldPlaceholder, type Placeholder, type Sighting } from './placeholder-finder';

const PICTURE_SIGN = /^\s*🖼\ufe0f?\s*/u;
const plain = (text = ''): string => text.replace(/\s+/g, ' ').trim();

export const isMark = ({ object }: Span): boolean => object?.label === MARK_SIGN;

/** Tells which of the page's objects a document's placeholders and pictures are. */
export class EditedObjects {
  /** The markup for each object's id. */
  readonly markup = new Map<string, Piece[]>();
  readonly newPictures = new Map<string, NewPicture>();
  readonly unknown = new Set<string>();
  readonly damaged = new Set<string>();
  /** Text that was typed into a placeholder, where it has no place in the page. */
  readonly typedInside = new Set<string>();
  private readonly atoms: Map<string, Atom[]>;
  private readonly byAddress = new Map<string | undefined, Atom>();
  /** How often the document has each id. */
  private readonly counts = new Map<string, number>();
  private readonly mended = new Map<string, number>();
  private pageText: string | undefined;
  private placeholders: Placeholder[] | undefined;

  constructor(
    private readonly page: Page,
    private readonly regions: Regions,
    private readonly dropped: Set<DroppedKind>,
  ) {
    const objects = paragraphsIn(page.blocks).flatMap(({ atoms }) => atoms.filter(({ object }) => object));
    this.atoms = groupBy(objects, ({ object }) => object?.id ?? '');
    for (const atom of objects) {
      this.markup.set(atom.object?.id ?? '', [atom.source]);
      if (atom.tag?.name === 'img') this.byAddress.set(attributeOf(page.source, atom.tag, 'src'), atom);
    }
  }

  /** First of all, since what is left of a placeholder counts only if the whole is nowhere. */
  count(blocks: Block[]): void {
    for (const { spans } of paragraphsIn(blocks)) {
      const pictures = spans.flatMap(({ picture }) => (picture && recognise(picture)?.id) ?? []);
      for (const id of [...idsIn(textOf(spans)), ...pictures]) this.counts.set(id, (this.counts.get(id) ?? 0) + 1);
    }
  }

  has(id: string): boolean {
    return this.counts.has(id);
  }

  standsAlone(id: string): boolean {
    return /^(hr|form)$/.test(this.atoms.get(id)?.[0]?.tag?.name ?? '');
  }

  /** Whether a paragraph is nothing but server-side code. */
  isCode({ spans }: Paragraph): boolean {
    const isCode = ({ object }: Span): boolean => this.atoms.get(object?.id ?? '')?.some(({ tag }) => !tag) === true;
    return spans.some(isCode) && spans.every((span) => isCode(span) || !span.text.trim());
  }

  deletedLabels(): string[] {
    return [...this.atoms].flatMap(([id, [atom]]) => (this.isStillMissing(id) ? [atom?.object?.label ?? ''] : []));
  }

  private readonly isMissing = (id: string): boolean => (this.counts.get(id) ?? 0) < (this.atoms.get(id)?.length ?? 1);

  private isStillMissing(id: string): boolean {
    return (this.counts.get(id) ?? 0) + (this.mended.get(id) ?? 0) < (this.atoms.get(id)?.length ?? 1);
  }

  private mend(id: string): void {
    this.mended.set(id, (this.mended.get(id) ?? 0) + 1);
  }

  /** Word may have cut a placeholder's text into any number of runs. */
  withPlaceholders(spans: Span[]): Span[] {
    const text = textOf(spans);
    if (!mayHoldPlaceholder(text)) return spans;
    // One for each code unit, so that a place in the text is an index here.
    const characters = spans.flatMap((span) =>
      Array.from(span.text)
        .flatMap((character) => (character.length > 1 ? [character, ''] : [character]))
        .map((character) => ({ ...span, text: character })),
    );
    const sightings = findPlaceholders(text, {
      all: () => (this.placeholders ??= this.allPlaceholders()),
      isMissing: this.isMissing,
      isPageText: (some) =>
        (this.pageText ??= textOf(paragraphsIn(this.page.blocks).flatMap((paragraph) => paragraph.spans))).includes(
          some,
        ),
    });
    for (const sighting of sightings) {
      const object = this.objectOf(sighting);
      characters
        .slice(sighting.start, sighting.end)
        .forEach((span, at) => Object.assign(span, at === 0 && object ? { text: OBJECT, object } : { text: '' }));
    }
    return characters.filter((span) => span.text);
  }

  private allPlaceholders(): Placeholder[] {
    const parts = flowsIn(this.page.blocks)
      .map((flow) => this.regions.partsOf(flow))
      .flatMap((some) => (some.length > 1 || some[0]?.region.parent ? some : []));
    const marks = LANGUAGES.flatMap((language) =>
      parts.map(({ id, region }) => ({ id, label: MARK_SIGN + labelOf(this.regions.nameOf(region), language) })),
    );
    return [...[...this.atoms.values()].flatMap(([atom]) => atom?.object ?? []), ...marks];
  }

  private objectOf(sighting: Sighting): Span['object'] {
    const { id, label, state } = sighting;
    const atom = this.atoms.get(id)?.[0] ?? this.renamedPicture(label, true);
    const isOfMark = !atom && (state !== 'whole' || label.includes(MARK_SIGN.trim()) || this.knownAs(id).length > 0);
    if (state !== 'whole') {
      if (state === 'scrap' || !this.isStillMissing(id)) return undefined;
      this.mend(id);
      if (atom?.object) this.damaged.add(atom.object.label);
    }
    if (isOfMark) {
      if (!isMarkLabel(label)) this.noteTyped(label, this.knownAs(id));
      return { id, label: MARK_SIGN };
    }
    if (!atom?.object) {
      this.unknown.add(label);
      return undefined;
    }
    if (plain(label) === atom.object.label) return atom.object;
    if (atom.tag?.name === 'img' && state === 'whole') return this.withAlt(atom, this.altIn(label, atom));
    this.noteTyped(label, [atom.object.label]);
    return atom.object;
  }

  private knownAs(id: string): string[] {
    return (this.placeholders ??= this.allPlaceholders()).flatMap((known) => (known.id === id ? known.label : []));
  }

  /** Nothing is lost where the label only became shorter. */
  private noteTyped(label: string, formers: string[]): void {
    const added = formers.map((former) => {
      const [head, tail] = commonEnds(label, former);
      return former.includes(label) ? '' : label.slice(head, label.length - tail).trim();
    });
    const [least = label] = added.sort((a, b) => a.length - b.length);
    if (least) this.typedInside.add(least);
  }

  /** A label shows only the start of a long text. */
  private altIn(label: string, { object, tag }: Atom): string {
    const shown = object?.label.replace(PICTURE_SIGN, '') ?? '';
    const alt = plain(attributeOf(this.page.source, tag, 'alt'));
    const unshown = shown !== alt && shown.endsWith('…') ? alt.slice(shown.length - 1) : undefined;
    const typed = plain(label.replace(PICTURE_SIGN, ''));
    return typed === shown ? alt : unshown ? typed.replace(/…$/, () => unshown) : typed;
  }

  /** A check-in of a new alternative text changes the picture's id, while the document that stays open has the old one. */
  private renamedPicture(label: string, mayDiffer = false): Atom | undefined {
    if (!PICTURE_SIGN.test(label)) return undefined;
    const missing = [...this.atoms].flatMap(([id, [atom]]) =>
      atom?.tag?.name === 'img' && this.isStillMissing(id) ? atom : [],
    );
    const same = missing.find(
      ({ tag }) => `🖼 ${plain(attributeOf(this.page.source, tag, 'alt'))}`.trim() === plain(label),
    );
    const atom = same ?? (mayDiffer && missing.length === 1 ? missing[0] : undefined);
    if (atom?.object) this.mend(atom.object.id);
    return atom;
  }

  private withAlt({ object, tag }: Atom, alt: string): Span['object'] {
    const { source } = this.page;
    if (!object || !tag || plain(alt) === plain(attributeOf(source, tag, 'alt'))) return object;
    const id = `${object.id} ${alt}`;
    this.markup.set(id, withAttributes(source, tag, { alt }));
    return { id, label: `🖼 ${alt}` };
  }

  pictureObject(picture: Picture): Span['object'] {
    const recognised = recognise(picture);
    const created = newPicture(picture);
    const isPicked = picture.address !== undefined && isSafeLink(picture.address);
    const address = (isPicked && picture.address) || created.fileName;
    const named = recognised && (this.atoms.get(recognised.id)?.[0] ?? this.renamedPicture(`🖼 ${picture.alt}`));
    const atom = named ?? this.byAddress.get(address);
    if (atom?.object) {
      if (recognised?.isAltered) this.dropped.add('pictureChanges');
      if (!named) this.mend(atom.object.id);
      return this.withAlt(atom, picture.alt);
    }
    const id = `${address} ${picture.alt}`;
    const size = picture.width > 0 ? ` width="${picture.width}" height="${picture.height}"` : '';
    const [src, alt] = [address, picture.alt].map((text) => escapeHtml(this.page.source, text, true));
    if (!isPicked) this.newPictures.set(created.fileName, created);
    this.markup.set(id, [`<img src="${src}" alt="${alt}"${size}>`]);
    return { id, label: `🖼 ${created.title}` };
  }
}
