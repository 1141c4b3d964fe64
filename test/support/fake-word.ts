import { appendXml, docx, escape, paragraph, Parts, partsWith, textOf } from './docx';

const TASK_PANES = 'http://schemas.microsoft.com/office/2011/relationships/webextensiontaskpanes';
const WEB_EXTENSION = 'http://schemas.microsoft.com/office/2011/relationships/webextension';

export type Misbehaviour =
  | 'insertion fails'
  | 'insertion fails halfway'
  | 'insertion works but reports failure'
  | 'insertion drops headers'
  | 'slice fails'
  | 'export is short'
  | 'export is corrupt'
  | 'no getFileAsync'
  | 'settings are not saved'
  | 'no new window';

/** What is known of Word's handling of content: a lossy merge on the way in, and new bytes at each export. */
export class FakeWord {
  parts: Parts;
  settings: Record<string, string> = {};
  apiVersion = '1.7';
  language = 'en-US';
  misbehaviours = new Set<Misbehaviour>();
  /** The files that were opened in new windows. */
  windows: Uint8Array[] = [];
  openHandles = 0;
  slicesServed = 0;
  private exports = 0;

  constructor(file = new Parts(docx()).setProperties('<dc:creator>This computer</dc:creator>').bytes()) {
    this.parts = new Parts(file);
  }

  get text() {
    return textOf(this.parts.bytes());
  }

  type(text) {
    appendXml(this.parts, paragraph(text));
  }

  replaceText(from, to) {
    if (!this.parts.text('word/document.xml').includes(from)) throw new Error(`The document has no "${from}".`);
    this.parts.edit('word/document.xml', from, () => escape(to));
  }

  /** The same file in another window or on another computer. */
  saveAs() {
    return Object.assign(new FakeWord(this.parts.bytes()), { settings: { ...this.settings } });
  }

  saveSettings(settings) {
    if (this.misbehaviours.has('settings are not saved')) throw new Error('The settings could not be saved.');
    this.settings = settings;
  }

  openWindow(bytes) {
    if (this.misbehaviours.has('no new window')) throw new Error('The window was blocked.');
    this.windows.push(bytes);
  }

  insert(bytes) {
    if (this.misbehaviours.has('insertion fails') || bytes.length > 4 * 1024 * 1024)
      throw new Error('The file could not be inserted.');
    const halfway = this.misbehaviours.delete('insertion fails halfway');
    const merged = (halfway ? partsWith('<w:p/>') : new Parts(bytes))
      .remove('docProps')
      .remove('customXml')
      .remove('webextensions');
    merged.edit('word/settings.xml', /<w:(documentProtection|writeProtection) [^>]*>/g, '');
    if (this.misbehaviours.has('insertion drops headers'))
      merged.remove('header').edit('word/document.xml', /<w:headerReference [^>]*>/g, '');
    // The properties and the custom XML stay those of the open document.
    if (this.parts.text('docProps/core.xml')) merged.setCore(this.parts.text('docProps/core.xml'));
    this.parts
      .names(/^customXml\/item\d+\.xml/)
      .forEach((name) => merged.addCustomXml(/\d+/.exec(name)[0], this.parts.text(name)));
    this.parts = appendXml(merged, '<w:p/>');
    if (halfway || this.misbehaviours.has('insertion works but reports failure'))
      throw new Error('An internal error occurred.');
  }

  export() {
    const file = new Parts();
    file.files = { ...this.parts.files };
    file.edit('word/document.xml', /<w:p>/g, `<w:p w:rsidR="00${100000 + ++this.exports}">`);
    if (Object.keys(this.settings).length > 0) {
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

  /** Flat OPC, which lacks the document's properties. */
  ooxml() {
    const file = new Parts(this.parts.bytes()).remove('docProps');
    const parts = file.names(/^[^[]/).map((name) => {
      const declared = new RegExp(`PartName="/${name}" ContentType="([^"]*)`).exec(
        file.text('[Content_Types].xml'),
      )?.[1];
      const data = /\.(xml|rels)$/.test(name)
        ? `<pkg:xmlData>${file.text(name).replace(/^<\?xml.*?\?>\s*/, '')}</pkg:xmlData>`
        : `<pkg:binaryData>${Buffer.from(file.files[name]).toString('base64')}</pkg:binaryData>`;
      return `<pkg:part pkg:name="/${name}" pkg:contentType="${declared ?? 'application/xml'}">${data}</pkg:part>`;
    });
    return `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${parts.join('')}</pkg:package>`;
  }
}
