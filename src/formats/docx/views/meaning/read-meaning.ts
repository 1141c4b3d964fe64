import type { XmlElement } from '../../../../xml/element';
import { WordDocument } from '../../model/document';
import type { Field } from '../../model/fields';
import { describe, layered, WORD_ONLY } from '../../model/formatting';
import { labelOf, levelOf, type List } from '../../model/lists';
import type { FieldMark, Node, NoteReference, Paragraph, Run, Story, Text } from '../../model/nodes';
import { NOISE } from '../../noise';
import { canonical, isWord, wordAttribute } from '../../package/canonical';
import { styleName } from '../../package/entries';
import { linkHasher } from '../../package/loose-parts';
import { RELATIONSHIP_NAMESPACES } from '../../package/namespaces';
import type { Package } from '../../package/package';
import { describePicture } from './picture-meaning';
import { describeSection } from './section-meaning';
import { describeCell, describeTable } from './table-meaning';

/** They show nothing of their own, or are told with what they stand in. */
const SILENT = /^(sectPr|tblGrid|tblPrEx|sdtEndPr|smartTagPr|footnoteRef|endnoteRef|annotationRef)$/;
/** Scripts for which other fonts, sizes and languages apply. */
const OTHER_SCRIPTS = /[\u0590-\u1dff\u2e80-\udfff\uf900-\uffff]/;
export const FOR_OTHER_SCRIPTS = /^(rFonts\.(eastAsia|cs|hint)|lang\.|szCs|bCs|iCs|kern=[012]$)/;
const BY_SCRIPT = new RegExp(`(${OTHER_SCRIPTS.source}+)`);
const SHOWS = /^(t|drawing|pict|object|tbl|pBdr|fldSimple|instrText|sym)$/;

/** What a node stands in. */
interface Around {
  part: string;
  run?: Run;
  simpleField?: Field;
}

/** Writes a document as lines that are equal if it looks and behaves the same, however its XML is written. */
class MeaningWriter {
  readonly lines: string[] = [];
  private readonly ofLink: ReturnType<typeof linkHasher>;
  private readonly ignored: RegExp | undefined;
  private readonly lists: List[] = [];
  private readonly notesTold = new Set<Story>();
  private readonly runFormats = [new WeakMap<object, string>(), new WeakMap<object, string>()];
  /** That of the last line, if it is text. */
  private format: string | undefined;

  constructor(
    private readonly document: WordDocument,
    private readonly savedByOtherApp: boolean,
  ) {
    this.ignored = savedByOtherApp ? WORD_ONLY : undefined;
    this.ofLink = linkHasher(document.docx);
  }

  story({ children, part }: Story): void {
    for (const child of children) this.node(child, { part });
    this.say('end');
  }

  section(element: XmlElement | undefined): void {
    const uses = this.document.sections.find((each) => each.element === element)?.headersAndFooters ?? [];
    // Word processors add and drop empty headers.
    const shown = uses
      .flatMap(({ kind, type, story }) => (story ? { use: `${kind} ${type}`, story } : []))
      .filter(({ story }) => story.element.descendants().some(({ name }) => SHOWS.test(name)))
      .sort((a, b) => a.use.localeCompare(b.use));
    this.say(
      describeSection(
        element,
        shown.map(({ use }) => use),
        this.ignored,
      ),
    );
    for (const { use, story } of shown) {
      this.say(use);
      this.story(story);
    }
  }

  private say(line: string): void {
    this.lines.push(line);
    this.format = undefined;
  }

  private follower(part: string): (id: string) => string {
    return (id) => {
      const link = this.document.link(part, id);
      return link ? this.ofLink(link) : '';
    };
  }

  private node(node: Node, around: Around): void {
    const { element } = node;
    const inside = (more?: Partial<Around>): void => {
      for (const child of 'children' in node ? node.children : []) this.node(child, { ...around, ...more });
    };
    if (node.kind === 'paragraph') this.paragraph(node, inside);
    else if (node.kind === 'run') inside({ run: node });
    else if (node.kind === 'text') this.text(node, around);
    else if (node.kind === 'fieldMark') this.fieldMark(node);
    else if (node.kind === 'noteReference') this.note(node);
    else if (element.name === 'smartTag') inside();
    else {
      const start = this.startOf(node, around.part);
      if (start === undefined) {
        this.leaf(element, around.part);
        return;
      }
      this.say(start);
      inside(node.kind === 'simpleField' ? { simpleField: node.field } : undefined);
      this.say('end');
    }
  }

  /** The line that opens a node whose children are read. Any other node counts as it is written. */
  private startOf(node: Node, part: string): string | undefined {
    const { element } = node;
    if (node.kind === 'table') return describeTable(node, this.ignored);
    if (node.kind === 'row') return `row ${describe(layered([node.direct]))}`;
    if (node.kind === 'cell') return describeCell(node, this.ignored);
    if (node.kind === 'simpleField') return `field ${node.field.plainCode}`;
    if (node.kind === 'contentControl') return `control ${describe(layered([node.direct]), /^id=/)}`;
    if (!isWord(element) || !/^(hyperlink|ins|del|moveFrom|moveTo|sdtContent|customXml)$/.test(element.name))
      return undefined;
    const target = this.follower(part)(element.attribute('id', RELATIONSHIP_NAMESPACES) ?? '');
    const facts = ['anchor', 'tooltip', 'author', 'element'].map((key) => wordAttribute(element, key));
    return [element.name, target, ...facts].join();
  }

  private leaf(element: XmlElement, part: string): void {
    const { name } = element;
    if (NOISE.hasElement(element) || SILENT.test(name)) return;
    const follow = this.follower(part);
    if (name === 'bookmarkStart') this.bookmark(wordAttribute(element, 'name') ?? '');
    else if (name === 'br') this.say(`break ${wordAttribute(element, 'type') ?? ''}`);
    else if (name.startsWith('commentRange')) this.say(name);
    else this.say((this.savedByOtherApp ? describePicture(element, follow) : undefined) ?? canonical(element, follow));
  }

  /** Sorts adjacent bookmarks, because their order in the XML has no meaning. */
  private bookmark(name: string): void {
    const others = this.lines.at(-1)?.startsWith('bookmark ') ? (this.lines.pop()?.split(' ').slice(1) ?? []) : [];
    this.say(`bookmark ${[...others, name].sort().join(' ')}`);
  }

  private paragraph(paragraph: Paragraph, writeContent: () => void): void {
    const { direct, mark } = paragraph;
    const sectionBreak = direct?.element('sectPr');
    // Other programs move a section's break from a line of its own to the line before.
    if (this.savedByOtherApp && sectionBreak && paragraph.children.length === 0) {
      this.section(sectionBreak);
      return;
    }
    const name = paragraph.styles.map(styleName).at(-1)?.replace(/^lo-/, '') ?? 'normal';
    this.say(`paragraph ${name} ${describe(paragraph.properties, this.ignored)}`);
    const item = this.document.formatting.listItem(direct);
    if (item) {
      const label = labelOf(item.list, item.level);
      const counts = !label.startsWith('bullet');
      if (counts && !this.lists.includes(item.list)) this.lists.push(item.list);
      const look = describe(layered([levelOf(item.list, item.level)?.element('rPr')]), FOR_OTHER_SCRIPTS, this.ignored);
      this.say(`item ${item.level} ${label} ${look} ${counts ? this.lists.indexOf(item.list) : ''}`);
    }
    const start = this.lines.length;
    writeContent();
    // The mark's formatting shows in an empty line and in a list's label.
    if (item || this.lines.length === start || mark.direct?.element('ins') || mark.direct?.element('del'))
      this.say(`mark ${this.runFormat(mark, false).replace(/\b(ins|del)\.(id|date)=\S+/g, '')}`);
    if (sectionBreak) this.section(sectionBreak);
  }

  private runFormat({ properties }: Run, otherScripts: boolean): string {
    const known = this.runFormats[Number(otherScripts)];
    const format =
      known?.get(properties) ?? describe(properties, otherScripts ? undefined : FOR_OTHER_SCRIPTS, this.ignored);
    known?.set(properties, format);
    return format;
  }

  private text({ element, text, unknownSymbols, fields }: Text, { part, run, simpleField }: Around): void {
    const isPositioned = element.name === 'ptab' && !this.savedByOtherApp;
    if (!run || isPositioned || element.name.startsWith('sym')) {
      this.leaf(element, part);
      return;
    }
    const isLive = simpleField?.isLive || fields.some((field) => field.isLive);
    // Split by script, so that the result doesn't depend on where the runs end.
    for (const stretch of (unknownSymbols.length > 0 ? element.text() : text).split(BY_SCRIPT).filter(Boolean)) {
      const format = this.runFormat(run, OTHER_SCRIPTS.test(stretch));
      const before = format === this.format ? (this.lines.pop() ?? '') : `text ${format}: `;
      this.lines.push(isLive ? before : before + stretch);
      this.format = format;
    }
  }

  private fieldMark({ element, type, field }: FieldMark): void {
    if (type === 'begin') this.say(`field ${field.plainCode}`);
    if (element.element('ffData')) this.say(canonical(element));
    if (type === 'end') this.say('end');
  }

  private note({ element, story }: NoteReference): void {
    this.say(`${element.name} ${wordAttribute(story?.element, 'author') ?? ''}`);
    if (!story || this.notesTold.has(story)) return;
    this.notesTold.add(story);
    // Other programs give comments a look of their own.
    if (this.savedByOtherApp && story.kind === 'comment')
      this.say(story.children.map((block) => block.element.text()).join('\n'));
    else this.story(story);
  }
}

/** `savedByOtherApp` leaves out what only Word can edit. */
export function meaningOf(docx: Package, savedByOtherApp: boolean): string[] {
  const document = new WordDocument(docx);
  const writer = new MeaningWriter(document, savedByOtherApp);
  writer.story(document.body);
  writer.section(document.body.element.element('sectPr'));
  const threads = document.partOf('commentsExtended')?.elements() ?? [];
  const marks = threads.flatMap(({ attributes }, index) =>
    Object.entries(attributes).flatMap(([key, value]) =>
      key.endsWith(':paraIdParent') ? `reply ${index}` : key.endsWith(':done') && value === '1' ? `done ${index}` : [],
    ),
  );
  const background = docx.xml(docx.main)?.element('background');
  return [...writer.lines, ...marks, background ? canonical(background) : ''];
}
