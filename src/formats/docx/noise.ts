import type { XmlElement } from '../../xml/element';
import { WORD_NAMESPACES } from './package/namespaces';

/** What the names in a row are names of. */
type Subject =
  /** An element in one of Word's namespaces, wherever it stands. */
  | 'element'
  | 'attribute'
  /** An element whose `id` is a running number. */
  | 'renumbered'
  | 'bookmark'
  /** A child of a style's definition. */
  | 'styleElement'
  /** A kind of relationship, with the part that it leads to. */
  | 'part'
  /** A property, setting, font or style, by its key among the detail hashes. */
  | 'detail'
  /** A detail that is noise only where the file lacked it before. */
  | 'supplied'
  /** A field whose result is noise. */
  | 'field'
  /** An element that is noise only while it holds nothing. */
  | 'empty'
  /** An element whose children are a set. */
  | 'unordered'
  /** The attribute by which others refer to an element, as `element@attribute`. What it leads to is compared in its place. */
  | 'key';

interface Row {
  subject: Subject;
  /** A pattern for whole names. */
  names: string;
  /** "Pairs" are the public files from before and after an edit in real Word. A row that names none rests on what the thing is for. */
  evidence: string;
  /** The hashes that bindings store leave it out. Those must not change, so no row may gain or lose this. */
  unhashed?: true;
}

// prettier-ignore
const TABLE: Row[] = [
  { subject: 'attribute', names: 'rsid.*', unhashed: true, evidence: 'Ids of editing sessions. They differ in nearly all pairs.' },
  { subject: 'element', names: 'rsids?', unhashed: true, evidence: 'The list of those sessions, which grows with each.' },
  { subject: 'attribute', names: 'anchorId|editId', unhashed: true, evidence: 'Random ids of drawings. They differ in the pair WC013.' },
  { subject: 'attribute', names: 'paraId|textId|durableId', unhashed: true, evidence: 'Random ids of paragraphs, comments and lists, which no dialog shows.' },
  { subject: 'attribute', names: 'Ignorable', unhashed: true, evidence: 'Lists the namespaces that the saving version of Word knows.' },
  { subject: 'attribute', names: 'gfxdata', unhashed: true, evidence: 'A packed second copy of a shape.' },
  { subject: 'attribute', names: 'conformance', evidence: 'Strict or transitional: the dialect in which the same content was saved.' },
  { subject: 'renumbered', names: 'bookmarkStart|ins|del|docPr', unhashed: true, evidence: 'The id only has to be unique in the file.' },
  { subject: 'element', names: 'bookmarkEnd', unhashed: true, evidence: 'Holds nothing but the running number of its start.' },
  { subject: 'bookmark', names: '_GoBack', unhashed: true, evidence: 'The place of the last edit. It differs in the pairs WC044, WC048 and WC052.' },
  { subject: 'bookmark', names: '(__DdeLink|__Fieldmark).*', evidence: 'LibreOffice adds these for copied text and for form fields.' },
  { subject: 'element', names: 'proofErr|proofState', unhashed: true, evidence: 'How far the spelling check has come. They differ in the pairs WC001 and WC007.' },
  { subject: 'element', names: 'activeWritingStyle', unhashed: true, evidence: 'The grammar checker of the computer that saved.' },
  { subject: 'element', names: 'lastRenderedPageBreak', unhashed: true, evidence: 'Where a page ended in the last layout.' },
  { subject: 'element', names: 'zoom|view', unhashed: true, evidence: 'The state of the window. The zoom differs in the pairs WC001, WC020 and WC024.' },
  { subject: 'element', names: 'docId', unhashed: true, evidence: 'An id for the file. It differs in most pairs.' },
  { subject: 'element', names: 'shapeDefaults|hdrShapeDefaults', unhashed: true, evidence: 'Hold the next free id for a shape. They differ in the pairs WC020 and WC034.' },
  { subject: 'element', names: 'nsid', unhashed: true, evidence: 'A random id of a list’s definition.' },
  { subject: 'element', names: 'latentStyles', unhashed: true, evidence: 'The built-in styles that the saving version of Word knows.' },
  { subject: 'styleElement', names: 'semiHidden|unhideWhenUsed|uiPriority', evidence: 'A style’s place in the gallery, which changes when it is first used.' },
  { subject: 'part', names: 'fontTable|webSettings', unhashed: true, evidence: 'Derived from the text and the computer. They differ in the pair WC052.' },
  { subject: 'part', names: 'stylesWithEffects', unhashed: true, evidence: 'A second copy of the styles, which only Word 2010 writes.' },
  { subject: 'part', names: 'people|commentsIds|commentsExtensible', unhashed: true, evidence: 'Derived from the comments and tracked changes.' },
  { subject: 'part', names: 'thumbnail', evidence: 'A picture of the first page.' },
  { subject: 'detail', names: 'font:.*', evidence: 'The entries of the font table.' },
  { subject: 'detail', names: 'core:(modified|lastModifiedBy|revision|lastPrinted)', unhashed: true, evidence: 'Who saved or printed, and when. Date and count differ in most pairs.' },
  { subject: 'detail', names: 'app:(?!Company|Manager|HyperlinkBase).*', unhashed: true, evidence: 'Statistics and the program’s name. The editing time differs in the pair WC001. The three exceptions can be typed in.' },
  { subject: 'detail', names: 'settings:(decimalSymbol|listSeparator|themeFontLang)', evidence: 'The region of the computer that saved. They differ in the pair WC052.' },
  { subject: 'detail', names: 'settings:stylePane\\w+', evidence: 'How the pane of styles is filtered and sorted.' },
  { subject: 'supplied', names: 'core:(created|language)|part:main:theme|style:#docDefaults', evidence: 'A word processor gives these to a file that has none.' },
  { subject: 'supplied', names: 'settings:(compat|defaultTabStop|characterSpacingControl|clrSchemeMapping|mathPr|\\w+notePr|chartTrackingRefBased|defaultImageDpi|hyphenationZone)', evidence: 'Defaults that a word processor spells out when it saves.' },
  { subject: 'field', names: 'PAGE|NUMPAGES|SECTIONPAGES|DATE|TIME', evidence: 'Worked out each time that the file is opened or laid out.' },
  { subject: 'supplied', names: 'style:builtIn|list|noteSeparator|emptyBibliography', evidence: 'Word adds these when they are first needed, as the table style in the pair WC007. Their use is compared where it is.' },
  { subject: 'empty', names: 'r|t|(r|p|tc|tr)Pr', evidence: 'Word drops them when it saves.' },
  { subject: 'empty', names: 'coreProperties/\\w+|Properties/\\w+', evidence: 'An empty property is the same as none, and Word writes either.' },
  { subject: 'unordered', names: 'coreProperties|Properties|settings|styles|numbering|footnotes|endnotes|comments|(foot|end)notePr|sdtPr', evidence: 'Their entries are looked up by name or id.' },
  { subject: 'key', names: 'style@styleId|num@numId|abstractNum@abstractNumId|property@pid|(footnote|endnote|comment)@id', evidence: 'Word translates the ids of styles and counts the others anew, as the notes in the pair WC034.' },
  { subject: 'key', names: 'bibliography@itemID', evidence: 'The list of sources gets a new id at each save. It differs in the pairs WC020 and WC034.' },
];

/** Tells what a word processor rewrites by itself, without the user doing anything. */
export class Noise {
  private readonly patterns = new Map<Subject, RegExp>();

  constructor(rows: Row[]) {
    for (const subject of new Set(rows.map((row) => row.subject))) {
      const names = rows.filter((row) => row.subject === subject).map((row) => row.names);
      this.patterns.set(subject, new RegExp(`^(?:${names.join('|')})$`));
    }
  }

  has(subject: Subject, name: string): boolean {
    return this.patterns.get(subject)?.test(name) ?? false;
  }

  hasElement(element: XmlElement): boolean {
    if (element.name === 'bookmarkStart') return this.has('bookmark', element.attribute('name', WORD_NAMESPACES) ?? '');
    return this.has('element', element.name) && element.ns.includes('word');
  }

  /** `name` is without its prefix. */
  hasAttribute(element: XmlElement, name: string): boolean {
    return name === 'id' ? this.has('renumbered', element.name) : this.has('attribute', name);
  }

  /** A detail is also noise if the element or the part that it stands for is. */
  hasDetail(key: string): boolean {
    const [, element, part] = /^(?:(?:settings:|style:#)(\w+)|part:\w*:(\w+))$/.exec(key) ?? [];
    return this.has('detail', key) || this.has('element', element ?? '') || this.has('part', part ?? '');
  }
}

export const NOISE = new Noise(TABLE);

/** The part of the noise that stored hashes leave out. */
export const UNHASHED_NOISE = new Noise(TABLE.filter((row) => row.unhashed));
