// Builds and reads .docx files without the product's code.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
const REL = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const NAMESPACES = `${W} xmlns:r="${REL}" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"`;

export const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
export const run = (text, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escape(text)}</w:t></w:r>`;
export const paragraph = (text) => `<w:p>${run(text)}</w:p>`;

/** The parts of a package, to be read and changed as text. */
export class Parts {
  files: Record<string, Uint8Array>;

  constructor(bytes?) {
    this.files = bytes ? unzipSync(bytes) : {};
  }

  names = (pattern = /./) => Object.keys(this.files).filter((name) => pattern.test(name));
  text = (name) => (this.files[name] ? strFromU8(this.files[name]) : '');
  // Deflating is slow, and only large XML gains from it.
  bytes = () =>
    zipSync(this.files, {
      level: this.names(/\.xml$/).some((name) => this.files[name].length > 20_000) ? 1 : 0,
      mtime: new Date(2005, 2, 1),
    });

  set(name, content) {
    this.files[name] = typeof content === 'string' ? strToU8(content) : content;
    return this;
  }

  edit(name, from, to) {
    return this.files[name] ? this.set(name, this.text(name).replace(from, to)) : this;
  }

  /** Adds a part with its content type and a relationship from `source`, whose id is `id`. */
  add(source, type, name, content, contentType = 'application/xml', id = `r${name.replace(/\W/g, '')}`) {
    const rels = source.replace(/[^/]*$/, (file) => `_rels/${file}.rels`);
    if (!this.files[rels])
      this.set(
        rels,
        '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>',
      );
    const link = `<Relationship Id="${id}" Type="${type.includes('/') ? type : `${REL}/${type}`}" Target="/${name}"/>`;
    return this.set(name, content)
      .edit(rels, '</Relationships>', `${link}$&`)
      .edit('[Content_Types].xml', '</Types>', `<Override PartName="/${name}" ContentType="${contentType}"/>$&`);
  }

  addWordPart(kind, root, inner, id = kind) {
    const contentType = `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
    return this.add(
      'word/document.xml',
      kind,
      `word/${kind}.xml`,
      `<w:${root} ${NAMESPACES}>${inner}</w:${root}>`,
      contentType,
      id,
    );
  }

  /** Removes the parts whose name holds `word`, and all mention of them. */
  remove(word) {
    for (const name of this.names(new RegExp(word))) delete this.files[name];
    for (const name of this.names(/\.rels$|Content_Types/))
      this.edit(name, new RegExp(`<(Relationship|Override) [^>]*(Target|PartName)="[^"]*${word}[^>]*>`, 'g'), '');
    return this;
  }

  setProperties(inner) {
    const xml = `<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">${inner}</cp:coreProperties>`;
    return this.setCore(xml);
  }

  setCore(xml) {
    const type = 'http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties';
    return this.remove('docProps/core').add(
      '',
      type,
      'docProps/core.xml',
      xml,
      'application/vnd.openxmlformats-package.core-properties+xml',
    );
  }

  addCustomXml(number, xml) {
    const properties = `<ds:datastoreItem ds:itemID="{00000000-0000-0000-0000-00000000000${number}}" xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>`;
    return this.add('word/document.xml', 'customXml', `customXml/item${number}.xml`, xml).add(
      `customXml/item${number}.xml`,
      'customXmlProps',
      `customXml/itemProps${number}.xml`,
      properties,
      'application/vnd.openxmlformats-officedocument.customXmlProperties+xml',
    );
  }
}

export function partsWith(body, { section = '', settings = '' } = {}) {
  const types =
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/></Types>';
  const document = `<w:document ${NAMESPACES}><w:body>${body}<w:sectPr>${section}</w:sectPr></w:body></w:document>`;
  return new Parts()
    .set('[Content_Types].xml', types)
    .add(
      '',
      'officeDocument',
      'word/document.xml',
      document,
      'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml',
    )
    .addWordPart('settings', 'settings', settings);
}

export const docx = (...lines) => partsWith(lines.map(paragraph).join('') || '<w:p/>').bytes();

export function textOf(bytes) {
  const xml = new Parts(bytes).text('word/document.xml');
  const paragraphs = xml
    .split('</w:p>')
    .map((piece) => [...piece.matchAll(/<w:t(?: [^>]*)?>([^<]*)/g)].map((match) => match[1]).join(''));
  return paragraphs
    .join('\n')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&')
    .trim();
}

export const appendXml = (parts, xml) =>
  parts.edit('word/document.xml', /(<w:sectPr[ />](?!.*<w:sectPr[ />]).*)?<\/w:body>/s, (end) => xml + end);
export const withLine = (bytes, text) => appendXml(new Parts(bytes), paragraph(text)).bytes();

/** Bytes that don't compress, the same on every run. */
export function noise(length) {
  const words = new Uint32Array(Math.ceil(length / 4));
  for (let index = 0, state = 1; index < words.length; index++) {
    state ^= state << 13;
    state ^= state >>> 17;
    words[index] = state ^= state << 5;
  }
  return new Uint8Array(words.buffer, 0, length);
}

export const withPadding = (bytes, length) =>
  new Parts(bytes).add('word/document.xml', 'image', 'word/media/photo.png', noise(length), 'image/png').bytes();
