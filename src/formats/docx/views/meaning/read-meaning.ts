import type { XmlElement } from '../../../../xml/element';
import { canonical, isWord, wordAttribute } from '../../package/canonical';
import { styleName } from '../../package/entries';
import { describe, Formatting, layered, WORD_ONLY } from '../../model/formatting';
import { labelOf, levelOf, type List } from '../../model/lists';
import { linkHasher } from '../../package/loose-parts';
import { RELATIONSHIP_NAMESPACES } from '../../package/namespaces';
import type { Package } from '../../package/package';
import { describePicture } from './picture-meaning';
import { describeSection } from './section-meaning';
import { tableMeaning } from './table-meaning';

const SILENT =
  /^(pPr|rPr|sectPr|proofErr|lastRenderedPageBreak|bookmarkEnd|sdtEndPr|smartTagPr|footnoteRef|endnoteRef|annotationRef)$/;
/** Fields whose result the word processor works out when it opens the file. */
const LIVE_FIELD = /^\s*(PAGE|NUMPAGES|SECTIONPAGES|DATE|TIME)\b/i;
/** Scripts for which other fonts, sizes and languages apply. */
const OTHER_SCRIPTS = /[\u0590-\u1dff\u2e80-\udfff\uf900-\uffff]/;
export const FOR_OTHER_SCRIPTS = /^(rFonts\.(eastAsia|cs|hint)|lang\.|szCs|bCs|iCs|kern=[012]$)/;
const BY_SCRIPT = new RegExp(`(${OTHER_SCRIPTS.source}+)`);
const SHOWS = /^(t|drawing|pict|object|tbl|pBdr|fldSimple|instrText|sym)$/;

/** Reads a document as lines that are equal if it looks and behaves the same, however its XML is written. */
class Reader {
  readonly lines: string[] = [];
  private readonly formatting: Formatting;
  private readonly ofLink: ReturnType<typeof linkHasher>;
  private readonly lists: List[] = [];
  private readonly fields: { code: string; live: boolean }[] = [];
  private readonly stories = new Map<string, string>();
  private readonly runFormats = new Map<string, string>();
  private readonly openNotes = new Set<XmlElement>();
  private part: string;
  private tableStyles: XmlElement[] = [];
  private styles: XmlElement[] = [];
  private format: string | undefined;

  private readonly ignored: RegExp | undefined;

  constructor(
    private readonly docx: Package,
    private readonly foreign: boolean,
  ) {
    this.ignored = foreign ? WORD_ONLY : undefined;
    this.formatting = new Formatting(docx);
    this.ofLink = linkHasher(docx);
    this.part = docx.main;
  }

  children(parent: XmlElement | undefined): void {
    for (const child of parent?.elements() ?? []) this.read(child);
  }

  section(section: XmlElement | undefined): void {
    for (const reference of section?.elements().filter(({ name }) => name.endsWith('erReference')) ?? []) {
      const id = reference.attribute('id', RELATIONSHIP_NAMESPACES);
      const target = this.docx.relationships(this.docx.main).find((link) => link.id === id)?.target ?? '';
      this.stories.set(`${reference.name} ${wordAttribute(reference, 'type') ?? 'default'}`, target);
    }
    // Word processors add and drop empty headers.
    const shown = [...this.stories].filter(([, name]) =>
      this.docx
        .xml(name)
        ?.descendants()
        .some((each) => SHOWS.test(each.name)),
    );
    this.say(
      describeSection(
        section,
        shown.map(([kind]) => kind),
        this.ignored,
      ),
    );
    for (const [kind, name] of shown.sort()) {
      this.say(kind);
      this.story(name, this.docx.xml(name));
    }
  }

  private say(line: string): void {
    this.lines.push(line);
    this.format = undefined;
  }

  private story(part: string, root: XmlElement | undefined): void {
    const outer = { part: this.part, styles: this.styles, tableStyles: this.tableStyles };
    Object.assign(this, { part, tableStyles: [] });
    this.children(root);
    Object.assign(this, outer);
    this.say('end');
  }

  private readonly follow = (id: string): string => {
    const link = this.docx.relationships(this.part).find((each) => each.id === id);
    return link ? this.ofLink(link) : '';
  };

  private read(element: XmlElement): void {
    const { name } = element;
    if (!isWord(element)) this.say(canonical(element, this.follow));
    else if (name === 'p') this.paragraph(element);
    else if (name === 'r') for (const piece of element.elements()) this.piece(piece, element.element('rPr'));
    else if (name === 'tbl') this.table(element);
    else if (name === 'fldSimple') {
      this.fields.push({ code: wordAttribute(element, 'instr') ?? '', live: false });
      this.fieldMark('separate');
      this.children(element);
      this.fieldMark('end');
    } else if (name === 'bookmarkStart') {
      this.bookmark(wordAttribute(element, 'name') ?? '');
    } else if (/^(hyperlink|ins|del|moveFrom|moveTo|sdt|sdtContent|customXml)$/.test(name)) {
      const target = this.follow(element.attribute('id', RELATIONSHIP_NAMESPACES) ?? '');
      const facts = ['anchor', 'tooltip', 'author', 'element'].map((key) => wordAttribute(element, key));
      this.say([name, target, ...facts].join());
      this.children(element);
      this.say('end');
    } else if (name === 'smartTag') this.children(element);
    else if (name === 'sdtPr') this.say(describe(layered([element]), /^id=/));
    else if (name.startsWith('commentRange')) this.say(name);
    else if (!SILENT.test(name)) this.say(canonical(element, this.follow));
  }

  /** Those at one place have no order. */
  private bookmark(name: string): void {
    if (/^(_GoBack|__DdeLink|__Fieldmark)/.test(name)) return;
    const others = this.lines.at(-1)?.startsWith('bookmark ') ? (this.lines.pop()?.split(' ').slice(1) ?? []) : [];
    this.say(`bookmark ${[...others, name].sort().join(' ')}`);
  }

  private paragraph(paragraph: XmlElement): void {
    const direct = paragraph.element('pPr');
    // Other programs move a section's break from a line of its own to the line before.
    if (this.foreign && direct?.element('sectPr') && paragraph.elements().length === 1) {
      this.section(direct.element('sectPr'));
      return;
    }
    const own = this.formatting.stylesOf(direct);
    const styles = (this.styles = [...this.tableStyles, ...own]);
    const item = this.formatting.listItem(direct);
    const name = own.map(styleName).at(-1)?.replace(/^lo-/, '') ?? 'normal';
    this.say(`paragraph ${name} ${describe(this.formatting.ofParagraph(styles, direct), this.ignored)}`);
    if (item) {
      const label = labelOf(item.list, item.level);
      const counts = !label.startsWith('bullet');
      if (counts && !this.lists.includes(item.list)) this.lists.push(item.list);
      const look = describe(layered([levelOf(item.list, item.level)?.element('rPr')]), FOR_OTHER_SCRIPTS, this.ignored);
      this.say(`item ${item.level} ${label} ${look} ${counts ? this.lists.indexOf(item.list) : ''}`);
    }
    const start = this.lines.length;
    this.children(paragraph);
    const isEmpty = this.lines.length === start;
    // The mark's formatting shows in an empty line and in a list's label.
    const mark = direct?.element('rPr');
    if (item || isEmpty || mark?.element('ins') || mark?.element('del'))
      this.say(`mark ${this.runFormat(mark, false).replace(/\b(ins|del)\.(id|date)=\S+/g, '')}`);
    if (direct?.element('sectPr')) this.section(direct.element('sectPr'));
  }

  private runFormat(direct: XmlElement | undefined, otherScripts: boolean): string {
    const styles = this.styles.map((style) => wordAttribute(style, 'styleId') ?? wordAttribute(style, 'type'));
    const key = [otherScripts, styles, this.tableStyles.map(({ name }) => name), direct && canonical(direct)].join();
    const format =
      this.runFormats.get(key) ??
      describe(this.formatting.ofRun(this.styles, direct), otherScripts ? undefined : FOR_OTHER_SCRIPTS, this.ignored);
    if (this.tableStyles.length === 0) this.runFormats.set(key, format);
    return format;
  }

  private text(text: string, direct: XmlElement | undefined): void {
    const isLive = this.fields.some(({ live }) => live);
    // Split by script, so that the result doesn't depend on where the runs end.
    for (const stretch of text.split(BY_SCRIPT).filter(Boolean)) {
      const format = this.runFormat(direct, OTHER_SCRIPTS.test(stretch));
      const before = format === this.format ? (this.lines.pop() ?? '') : `text ${format}: `;
      this.lines.push(isLive ? before : before + stretch);
      this.format = format;
    }
  }

  private piece(piece: XmlElement, direct: XmlElement | undefined): void {
    const { name } = piece;
    const field = this.fields.at(-1);
    const character = {
      ptab: this.foreign ? '\t' : undefined,
      tab: '\t',
      cr: '\n',
      noBreakHyphen: '\u2011',
      softHyphen: '\u00ad',
    }[name];
    if (name === 't' || name === 'delText' || character) this.text(character ?? piece.text(), direct);
    else if (name === 'br') {
      const type = wordAttribute(piece, 'type') ?? 'textWrapping';
      if (type === 'textWrapping') this.text('\n', direct);
      else this.say(`break ${type}`);
    } else if (name === 'instrText' && field) field.code += piece.text();
    else if (name === 'fldChar') {
      this.fieldMark(wordAttribute(piece, 'fldCharType'));
      if (piece.element('ffData')) this.say(canonical(piece));
    } else if (/^(footnote|endnote|comment)Reference$/.test(name)) this.note(piece);
    else if (!SILENT.test(name))
      this.say((this.foreign ? describePicture(piece, this.follow) : undefined) ?? canonical(piece, this.follow));
  }

  private fieldMark(type: string | undefined): void {
    const field = this.fields.at(-1);
    if (type === 'begin') this.fields.push({ code: '', live: false });
    else if (field) {
      const code = field.code
        .replace(/\\\* MERGEFORMAT/i, '')
        .replace(/\s+/g, ' ')
        .trim();
      if (code) this.say(`field ${code}`);
      Object.assign(field, { code: '', live: field.live || LIVE_FIELD.test(code) });
      if (type === 'end') this.say(`end ${this.fields.pop()?.code ?? ''}`);
    }
  }

  private note(reference: XmlElement): void {
    const [part = ''] = this.docx.related(this.docx.main, reference.name.replace('Reference', 's'));
    const id = wordAttribute(reference, 'id');
    const note = this.docx
      .xml(part)
      ?.elements()
      .find((each) => wordAttribute(each, 'id') === id);
    this.say(`${reference.name} ${wordAttribute(note, 'author') ?? ''}`);
    if (!note || this.openNotes.has(note)) return;
    this.openNotes.add(note);
    // Other programs give comments a look of their own.
    if (this.foreign && note.name === 'comment')
      this.say(
        note
          .elements()
          .map((block) => block.text())
          .join('\n'),
      );
    else this.story(part, note);
  }

  private table(table: XmlElement): void {
    const outer = this.tableStyles;
    for (const step of tableMeaning(table, this.formatting, this.ignored)) {
      if (typeof step === 'string') this.say(step);
      else {
        this.tableStyles = step.styles;
        for (const block of step.blocks) this.read(block);
      }
    }
    this.tableStyles = outer;
  }
}

/** `foreign` leaves out what only Word can edit. */
export function meaningOf(docx: Package, foreign: boolean): string[] {
  const reader = new Reader(docx, foreign);
  const root = docx.xml(docx.main);
  reader.children(root?.element('body'));
  reader.section(root?.element('body')?.element('sectPr'));
  const threads = docx.xml(docx.related(docx.main, 'commentsExtended')[0])?.elements() ?? [];
  const marks = threads.flatMap(({ attributes }, index) =>
    Object.entries(attributes).flatMap(([key, value]) =>
      key.endsWith(':paraIdParent') ? `reply ${index}` : key.endsWith(':done') && value === '1' ? `done ${index}` : [],
    ),
  );
  const background = root?.element('background');
  return [...reader.lines, ...marks, background ? canonical(background) : ''];
}
