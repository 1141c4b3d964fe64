import { importOptions } from '../../src/hosts/word/import-options';
import { appendXml, docx, escape, paragraph, Parts, partsWith, run, textOf } from './docx';
import { encryptedFile } from './ole';
import { contentTypeOf, dropLinks, hasSetting, linksOf, keepPage, mergeInto, switchSetting } from './word-merge';
import { rewriteAsWordDoes } from './word-save';

const TASK_PANES = 'http://schemas.microsoft.com/office/2011/relationships/webextensiontaskpanes';
const WEB_EXTENSION = 'http://schemas.microsoft.com/office/2011/relationships/webextension';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';

export type Misbehaviour =
  | 'insertion fails'
  | 'insertion fails halfway'
  | 'insertion works but reports failure'
  | 'insertion drops headers'
  | 'insertion arrives late'
  | 'insertion never answers'
  | 'export is encrypted'
  | 'insertion keeps the page'
  | 'slice fails'
  | 'slice never answers'
  | 'export is short'
  | 'export is corrupt'
  | 'no getFileAsync'
  | 'settings are not saved'
  | 'no new window';

/** A new document has settings, styles and properties of its own. */
const newDocument = () =>
  partsWith('<w:p/>', { settings: '<w:defaultTabStop w:val="720"/>' })
    .addWordPart(
      'styles',
      'styles',
      '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:rPr><w:sz w:val="24"/></w:rPr></w:style>',
    )
    .setProperties('<dc:creator>This computer</dc:creator>')
    .bytes();

const HEADER_REFERENCE = /<w:(header|footer)Reference [^>]*>/g;
const NOT_IN_BODY = /^(header|footer|settings|customXml|glossaryDocument)$/;

/** Word is reported to decode the escapes in a link's address, and to drop an empty fragment. */
const respelled = (xml) =>
  xml.replace(/#$/, '').replace(/(%[\da-f]{2})+/gi, (escapes) => {
    const text = Buffer.from(escapes.replaceAll('%', ''), 'hex').toString();
    return /[\p{Cc}\ufffd]/u.test(text) ? escapes : escape(text).replaceAll('"', '&quot;');
  });

/** The worst that is documented of Word's handling of content: a lossy merge on the way in, and a lossy export. */
export class FakeWord {
  parts: Parts;
  platform: 'Windows' | 'Mac' | 'web' = 'Windows';
  settings: Record<string, string> = {};
  apiVersion = '1.7';
  language = 'en-US';
  misbehaviours = new Set<Misbehaviour>();
  /** The files that were opened in new windows. */
  windows: Uint8Array[] = [];
  /** Requirement sets besides the basic ones. */
  sets: Record<string, string> = {};
  manifest: 'default' | 'classic' = 'default';
  /** The calls about the runtime and the ribbon, as text. */
  shellCalls: string[] = [];
  /** The arguments of each save that the add-in asked for. */
  saves: string[][] = [];
  /** Today's address. office.js keeps the one from the pane's start. */
  url = '';
  readOnly = false;
  openHandles = 0;
  slicesServed = 0;
  private exports = 0;
  private pending: (() => void)[] = [];

  constructor(file = newDocument()) {
    this.parts = new Parts(file);
  }

  /** Word on the web refuses getFileAsync for a file with a sensitivity label. */
  get givesFile() {
    const isLabelled = () =>
      this.parts.names(/LabelInfo/).length > 0 || this.parts.text('docProps/custom.xml').includes('MSIP_Label_');
    return !this.misbehaviours.has('no getFileAsync') && !(this.platform === 'web' && isLabelled());
  }

  get tracksChanges() {
    return hasSetting(this.parts, 'trackRevisions');
  }

  set tracksChanges(on) {
    switchSetting(this.parts, 'trackRevisions', on);
  }

  get text() {
    return textOf(this.parts.bytes());
  }

  type(text) {
    appendXml(this.parts, paragraph(text));
  }

  /** The selection is an empty paragraph at the end. */
  addLink(text, address) {
    const field = `<w:fldSimple w:instr="HYPERLINK &quot;${respelled(escape(address))}&quot;">${run(text)}</w:fldSimple>`;
    appendXml(this.parts, `<w:p>${field}</w:p>`);
  }

  addPicture(bytes, alt, title) {
    const id = `picked${this.parts.names(/media/).length}`;
    this.parts.add('word/document.xml', `${RELATIONS}/image`, `word/media/${id}.png`, '', 'image/png', id);
    this.parts.files[`word/media/${id}.png`] = bytes;
    appendXml(
      this.parts,
      `<w:p><w:r><w:drawing><wp:inline xmlns:wp="${DRAWING}/wordprocessingDrawing"><wp:extent cx="952500" cy="952500"/><wp:docPr id="900" name="Picture 1" descr="${escape(alt)}" title="${escape(title)}"/><a:graphic xmlns:a="${DRAWING}/main"><a:blip xmlns:r="${RELATIONS}" r:embed="${id}"/></a:graphic></wp:inline></w:drawing></w:r></w:p>`,
    );
  }

  /** Empties the body, with its notes, or the headers or footers. */
  clear(story: 'body' | 'header' | 'footer') {
    if (story === 'body')
      this.parts
        .edit('word/document.xml', /(<w:body>).*?(<w:sectPr(?!.*<w:sectPr)|<\/w:body>)/s, '$1<w:p/>$2')
        .edit('word/footnotes.xml', /<w:footnote w:id=.*?<\/w:footnote>/gs, '');
    else
      for (const name of this.parts.names(new RegExp(`^word/${story}`)))
        this.parts.edit(name, /<w:p[ >].*<\/w:p>/s, '<w:p/>');
  }

  replaceText(from, to) {
    if (!this.parts.text('word/document.xml').includes(from)) throw new Error(`The document has no "${from}".`);
    this.parts.edit('word/document.xml', from, () => escape(to));
  }

  /** The same file in another window or on another computer. */
  saveAs() {
    return Object.assign(new FakeWord(this.parts.bytes()), { settings: { ...this.settings }, platform: this.platform });
  }

  saveSettings(settings) {
    if (this.misbehaviours.has('settings are not saved')) throw new Error('The settings could not be saved.');
    this.settings = settings;
  }

  loseSettings() {
    this.settings = {};
    this.parts.remove('webextensions');
  }

  /** The names of the custom XML parts in a namespace. */
  customXml(namespace) {
    return linksOf(this.parts, 'word/document.xml')
      .filter(({ kind, target }) => kind === 'customXml' && this.parts.text(target).includes(`"${namespace}"`))
      .map(({ target }) => target);
  }

  /** On the web, writes to custom XML fail in silence. */
  deleteCustomXml(name) {
    if (this.platform !== 'web') dropLinks(this.parts, ({ target }) => target === name);
  }

  openWindow(bytes) {
    if (this.misbehaviours.has('no new window')) throw new Error('The window was blocked.');
    this.windows.push(bytes);
  }

  /** Without `options`, those that the add-in passes. Only 'insertion never answers' gives a promise. */
  insert(bytes, options = importOptions((version) => Number(this.apiVersion) >= Number(version))) {
    const { misbehaviours } = this;
    if (misbehaviours.has('insertion fails') || bytes.length > 4 * 1024 * 1024)
      throw new Error('The file could not be inserted.');
    if (misbehaviours.has('insertion never answers') || misbehaviours.has('insertion arrives late')) {
      this.pending.push(() => this.merge(bytes, options));
      if (misbehaviours.has('insertion never answers')) return new Promise<void>(() => {});
      throw new Error('An internal error occurred.');
    }
    const halfway = misbehaviours.delete('insertion fails halfway');
    this.merge(halfway ? docx() : bytes, options);
    if (halfway || misbehaviours.has('insertion works but reports failure'))
      throw new Error('An internal error occurred.');
  }

  /** Lets the content of late and unanswered insertions arrive. */
  settle() {
    for (const arrive of this.pending.splice(0)) arrive();
  }

  protected merge(bytes, options) {
    const former = this.parts;
    this.parts = mergeInto(former, bytes, options);
    for (const name of this.parts.names(/^word\/_rels\//))
      this.parts.edit(name, /<Relationship [^>]*\/hyperlink"[^>]*>/g, (link) =>
        link.replace(/(?<= Target=")[^"]*/, respelled),
      );
    if (this.misbehaviours.has('insertion keeps the page')) keepPage(this.parts, former);
    if (this.misbehaviours.has('insertion drops headers'))
      this.parts.remove('header').edit('word/document.xml', /<w:headerReference [^>]*>/g, '');
  }

  protected copyOfParts() {
    return Object.assign(new Parts(), { files: { ...this.parts.files } });
  }

  /** As Word saves it. */
  saved() {
    return rewriteAsWordDoes(this.copyOfParts(), ++this.exports);
  }

  export() {
    if (this.misbehaviours.has('export is encrypted')) return encryptedFile();
    const file = this.saved().edit('word/settings.xml', /<w:(documentProtection|writeProtection) [^>]*>/g, '');
    // On the web, the settings may be absent from the bytes.
    if (Object.keys(this.settings).length > 0 && this.platform !== 'web') {
      const properties = Object.entries(this.settings).map(
        ([name, value]) => `<we:property name="${name}" value="${escape(value).replaceAll('"', '&quot;')}"/>`,
      );
      file
        .remove('webextensions')
        .add(
          '',
          TASK_PANES,
          'word/webextensions/taskpanes.xml',
          `<wetp:taskpanes xmlns:wetp="http://schemas.microsoft.com/office/webextensions/taskpanes/2010/11"><wetp:taskpane><wetp:webextensionref xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" r:id="pane"/></wetp:taskpane></wetp:taskpanes>`,
        )
        .add(
          'word/webextensions/taskpanes.xml',
          WEB_EXTENSION,
          'word/webextensions/webextension1.xml',
          `<we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/webextension/2010/11"><we:properties>${properties.join('')}</we:properties></we:webextension>`,
          'application/xml',
          'pane',
        );
    }
    const bytes = file.bytes();
    if (this.misbehaviours.has('export is corrupt'))
      bytes[Buffer.from(bytes).indexOf('word/document.xml<') + 40] ^= 0xff;
    return bytes;
  }

  /** Flat OPC of the body, without headers, footers, properties or settings. */
  ooxml() {
    const file = dropLinks(this.copyOfParts(), ({ kind }, source) =>
      source === '' ? kind !== 'officeDocument' : NOT_IN_BODY.test(kind),
    ).edit('word/document.xml', HEADER_REFERENCE, '');
    const parts = file.names(/^[^[]/).map((name) => {
      const data = /\.(xml|rels)$/.test(name)
        ? `<pkg:xmlData>${file.text(name).replace(/^\uFEFF?<\?xml.*?\?>\s*/, '')}</pkg:xmlData>`
        : `<pkg:binaryData>${Buffer.from(file.files[name]).toString('base64')}</pkg:binaryData>`;
      return `<pkg:part pkg:name="/${name}" pkg:contentType="${contentTypeOf(file, name)}">${data}</pkg:part>`;
    });
    return `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${parts.join('')}</pkg:package>`;
  }
}
