import { XmlElement } from '../../../xml/element';
import { isOn, wordAttribute } from '../package/canonical';
import { RELATIONSHIP_NAMESPACES } from '../package/namespaces';
import type { Package, Relationship } from '../package/package';
import { withChildren } from '../package/tree';
import { Formatting } from './formatting';
import type { Node, Story } from './nodes';
import { numeral } from './numerals';
import { type Library, StoryReader } from './read-story';
import { isRemoved, nodesIn, textBoxesIn } from './walk';

export type NoteKind = 'footnote' | 'endnote' | 'comment';

/** A header or footer as a section uses it. */
export interface HeaderUse {
  kind: 'header' | 'footer';
  /** `default`, `first` or `even`. */
  type: string;
  story: Story | undefined;
  /** False for a first or even one that the section or the settings don't switch on. */
  isShown: boolean;
  /** The section has none of its own, and goes on with that of the one before. */
  isInherited: boolean;
}

export interface Section {
  /** Its `sectPr`. */
  element: XmlElement;
  headersAndFooters: HeaderUse[];
}

/** Word keeps the lines that separate notes from the text as notes of other types. */
export function isOrdinaryNote(note: XmlElement): boolean {
  return (wordAttribute(note, 'type') ?? 'normal') === 'normal';
}

/** Some programs write several bodies, which Word shows one after the other. */
function bodyOf(root: XmlElement | undefined): XmlElement {
  const [first = new XmlElement('body', {}, undefined, []), ...more] = root?.elements('body') ?? [];
  return more.length > 0
    ? withChildren(
        first,
        [first, ...more].flatMap((body) => body.elements()),
      )
    : first;
}

/** The model of a Word file, which all views share. It reads each part when first asked, so the package must not change meanwhile. */
export class WordDocument implements Library {
  readonly body: Story;
  private knownFormatting: Formatting | undefined;
  private knownSections: Section[] | undefined;
  private knownHeaders: Story[] | undefined;
  private marks: Map<XmlElement, string> | undefined;
  private readonly knownNotes = new Map<NoteKind, Story[]>();
  private readonly notesById = new Map<string, Story>();
  private readonly links = new Map<string, Map<string | undefined, Relationship>>();

  constructor(readonly docx: Package) {
    this.body = new StoryReader('body', docx.main, bodyOf(docx.xml(docx.main)), this);
  }

  get formatting(): Formatting {
    return (this.knownFormatting ??= new Formatting(this.docx));
  }

  /** The root of the main part's `settings`, `styles` or the like. */
  partOf(kind: string): XmlElement | undefined {
    return this.docx.xml(this.docx.related(this.body.part, kind)[0]);
  }

  /** The relationship that an id in a part stands for. */
  link(part: string, id: string | undefined): Relationship | undefined {
    const links = this.links.get(part) ?? new Map(this.docx.relationships(part).map((link) => [link.id, link]));
    this.links.set(part, links);
    return links.get(id);
  }

  target(part: string, id: string | undefined): string | undefined {
    return this.link(part, id)?.target;
  }

  /** One for each part, whether a section uses it or not. */
  get headersAndFooters(): Story[] {
    return (this.knownHeaders ??= (['header', 'footer'] as const).flatMap((kind) =>
      [...new Set(this.docx.related(this.body.part, kind))].flatMap((part) => {
        const root = this.docx.xml(part);
        return root ? new StoryReader(kind, part, root, this) : [];
      }),
    ));
  }

  get sections(): Section[] {
    if (this.knownSections) return this.knownSections;
    const isInline = ({ kind }: Node): boolean => kind === 'run';
    const breaks = nodesIn(this.body.children, 'paragraph', isInline).flatMap(
      ({ direct }) => direct?.element('sectPr') ?? [],
    );
    const uses = new Map<string, Pick<HeaderUse, 'kind' | 'type' | 'story'> & { section: XmlElement }>();
    return (this.knownSections = [...breaks, ...this.body.element.elements('sectPr')].map((element) => {
      for (const reference of element.elements().filter(({ name }) => /^(header|footer)Reference$/.test(name))) {
        const kind = reference.name === 'headerReference' ? 'header' : 'footer';
        const type = wordAttribute(reference, 'type') ?? 'default';
        const part = this.target(this.body.part, reference.attribute('id', RELATIONSHIP_NAMESPACES));
        const story = this.headersAndFooters.find((each) => each.part === part);
        uses.set(kind + type, { kind, type, story, section: element });
      }
      const isShown = (type: string): boolean =>
        type === 'even'
          ? isOn(this.partOf('settings')?.element('evenAndOddHeaders'))
          : type !== 'first' || isOn(element.element('titlePg'));
      const headersAndFooters = [...uses.values()].map(({ section, ...use }) => ({
        ...use,
        isShown: isShown(use.type),
        isInherited: section !== element,
      }));
      return { element, headersAndFooters };
    }));
  }

  /** In the order of their part, with the separators and those that nothing refers to. */
  notes(kind: NoteKind): Story[] {
    const known = this.knownNotes.get(kind);
    if (known) return known;
    const notes = this.docx.related(this.body.part, `${kind}s`).flatMap(
      (part) =>
        this.docx
          .xml(part)
          ?.elements()
          .map((note) => new StoryReader(kind, part, note, this)) ?? [],
    );
    for (const note of notes.toReversed()) this.notesById.set(kind + (wordAttribute(note.element, 'id') ?? ''), note);
    this.knownNotes.set(kind, notes);
    return notes;
  }

  noteFor(reference: XmlElement): Story | undefined {
    const kind = reference.name.replace('Reference', '') as NoteKind;
    this.notes(kind);
    return this.notesById.get(kind + (wordAttribute(reference, 'id') ?? ''));
  }

  markOf(reference: XmlElement): string {
    return (this.marks ??= new Map([...this.numbered('footnote'), ...this.numbered('endnote')])).get(reference) ?? '';
  }

  /** Counts through the whole body. A new start on each page would need a layout, and one in each section is not followed either. */
  private numbered(kind: 'footnote' | 'endnote'): [XmlElement, string][] {
    const setting = (name: string): string | undefined =>
      wordAttribute(this.sections[0]?.element.element(`${kind}Pr`)?.element(name));
    const format = setting('numFmt') ?? (kind === 'endnote' ? 'lowerRoman' : 'decimal');
    const start = Number(setting('numStart')) || 1;
    return nodesIn(this.body.children, 'noteReference', isRemoved)
      .map(({ element }) => element)
      .filter(
        (each) =>
          each.name === `${kind}Reference` && !/^(1|true|on)$/.test(wordAttribute(each, 'customMarkFollows') ?? ''),
      )
      .map((each, index) => [each, numeral(start + index, format)]);
  }

  /** The body first. Each story is followed by its text boxes. */
  get stories(): Story[] {
    const notes = (['footnote', 'endnote', 'comment'] as const).flatMap((kind) => this.notes(kind));
    return [this.body, ...this.headersAndFooters, ...notes].flatMap((story) => [story, ...textBoxesIn(story.children)]);
  }
}
