import { startsWithBytes } from '../../../xml/bytes';
import { XML_DECLARATION, type XmlElement, xmlTag } from '../../../xml/element';
import { parseXml } from '../../../xml/parse';
import { XmlError } from '../../../xml/xml-error';
import { FormatError } from '../../format-error';
import { memoizeByBytes } from '../../memoize';
import { readZip, writeZip, type ZipEntries } from '../../zip';
import { PACKAGE } from './namespaces';

/** The parser needs some forty times a part's size in memory. */
const MAX_XML_PART_BYTES = 40 * 1024 * 1024;
const CONTENT_TYPES = '[Content_Types].xml';

/** The room holds the document of a page at its limit. */
const parsePart = memoizeByBytes(24 * 1024 * 1024, (bytes: Uint8Array) => parseXml(bytes));

export interface Relationship {
  id: string;
  type: string;
  /** The last word of the type, such as `header`, which strict and transitional files share. */
  kind: string;
  /** A part's name, or an address if `external`. */
  target: string;
  external: boolean;
}

/** The parts of a .docx and the relationships between them. The package itself is the part named ''. */
export class Package {
  private readonly parsed = new Map<string, XmlElement>();
  private readonly links = new WeakMap<XmlElement, Relationship[]>();
  private readonly types = new Map<string, string>();

  constructor(readonly parts: ZipEntries = new Map()) {
    for (const { attributes } of this.xml(CONTENT_TYPES)?.elements() ?? []) {
      const key = attributes.PartName?.slice(1) ?? `*.${attributes.Extension ?? ''}`;
      this.types.set(key.toLowerCase(), attributes.ContentType ?? '');
    }
    parts.delete(CONTENT_TYPES);
  }

  static open(bytes: Uint8Array): Package {
    if (bytes.length === 0) throw new FormatError('emptyFile', 'The file has no bytes.');
    if (startsWithBytes(bytes, '\xd0\xcf\x11\xe0'))
      throw new FormatError('legacyOrEncrypted', 'The file is an OLE container.');
    if (!startsWithBytes(bytes, 'PK')) throw new FormatError('notDocx', 'The file is not a zip archive.');
    const opened = new Package(readZip(bytes));
    if (opened.xml(opened.main)?.name !== 'document')
      throw new FormatError('notDocx', 'The archive holds no Word document.');
    return opened;
  }

  /** One that later changes to this one leave alone. */
  copy(): Package {
    const copy = new Package(new Map(this.parts));
    for (const [name, type] of this.types) copy.types.set(name, type);
    return copy;
  }

  /** The name of the main document's part. */
  get main(): string {
    return this.related('', 'officeDocument')[0] ?? 'word/document.xml';
  }

  xml(name: string | undefined): XmlElement | undefined {
    const bytes = name === undefined ? undefined : this.parts.get(name);
    if (name === undefined || !bytes?.length) return undefined;
    if (bytes.length > MAX_XML_PART_BYTES)
      throw new FormatError('unpacksTooLarge', `${name} is more than 40 MB of XML.`);
    try {
      if (!this.parsed.has(name)) this.parsed.set(name, parsePart(bytes));
      return this.parsed.get(name);
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      throw new FormatError(
        ({ malformed: 'corrupt', doctype: 'doctype', 'too-deep': 'tooDeep' } as const)[error.problem],
        `${name}: ${error.message}`,
      );
    }
  }

  contentType(name: string): string {
    const key = name.toLowerCase();
    return this.types.get(key) ?? this.types.get(key.replace(/^.*\./, '*.')) ?? 'application/octet-stream';
  }

  set(name: string, content: string | Uint8Array, contentType?: string): void {
    this.parts.set(name, typeof content === 'string' ? new TextEncoder().encode(XML_DECLARATION + content) : content);
    this.parsed.delete(name);
    if (contentType) this.setContentType(name, contentType);
  }

  relationships(source: string): Relationship[] {
    const root = this.xml(relationshipsPart(source));
    if (!root) return [];
    if (!this.links.has(root)) this.links.set(root, this.readRelationships(source, root));
    return [...(this.links.get(root) ?? [])];
  }

  private readRelationships(source: string, root: XmlElement): Relationship[] {
    return root.elements().map(({ attributes: { Id = '', Type = '', Target = '', TargetMode } }) => {
      const external = TargetMode === 'External' || Target.startsWith('#');
      return {
        id: Id,
        type: Type,
        kind: Type.replace(/^.*\//, ''),
        target: external ? Target : this.resolve(source, Target),
        external,
      };
    });
  }

  related(source: string, kind: string): string[] {
    return this.relationships(source)
      .filter((link) => link.kind === kind && this.parts.has(link.target))
      .map(({ target }) => target);
  }

  setRelationships(source: string, links: Omit<Relationship, 'kind'>[]): void {
    const xml = links.map(({ id, type, target, external }) =>
      xmlTag('Relationship', {
        Id: id,
        Type: type,
        Target: external ? target : relativePath(source, target),
        TargetMode: external && !target.startsWith('#') ? 'External' : undefined,
      }),
    );
    this.set(relationshipsPart(source), xmlTag('Relationships', { xmlns: `${PACKAGE}/relationships` }, xml.join('')));
  }

  /** Adds a part and the relationship that leads to it. */
  attach(source: string, type: string, name: string, content: string | Uint8Array, contentType: string): string {
    const links = this.relationships(source);
    let number = links.length + 1;
    while (links.some(({ id }) => id === `rId${number}`)) number++;
    this.set(name, content, contentType);
    this.setRelationships(source, [...links, { id: `rId${number}`, type, target: name, external: false }]);
    return `rId${number}`;
  }

  /** Removes a part, its own relationships, and the one from `source`. */
  detach(source: string, name: string): void {
    for (const part of [name, relationshipsPart(name)]) this.parts.delete(part);
    this.setRelationships(
      source,
      this.relationships(source).filter(({ target }) => target !== name),
    );
  }

  /** Removes some of a part's relationships, and the parts that nothing else leads to. */
  unlink(source: string, isUnwanted: (link: Relationship) => boolean): void {
    const links = this.relationships(source);
    if (!links.some(isUnwanted)) return;
    const before = this.reachable();
    this.setRelationships(
      source,
      links.filter((link) => !isUnwanted(link)),
    );
    const after = this.reachable();
    for (const name of before) if (!after.has(name)) this.parts.delete(name);
  }

  /** The names of the parts that relationships lead to, and of the parts that hold those. */
  reachable(): Set<string> {
    const found = new Set(['']);
    for (const name of found)
      for (const { target, external } of this.relationships(name)) if (!external) found.add(target);
    const spelled = new Set([...found, ...[...found].map(relationshipsPart)].map(comparable));
    return new Set([...this.parts.keys()].filter((name) => spelled.has(comparable(name))));
  }

  dropUnreachable(): void {
    const wanted = this.reachable();
    for (const name of this.parts.keys()) if (!wanted.has(name)) this.parts.delete(name);
  }

  setContentType(name: string, contentType: string): void {
    this.types.set(name.toLowerCase(), contentType);
  }

  /** A name like `pattern` that no part has, with a number in place of `#`. */
  freeName(pattern: string): string {
    let number = 1;
    while (this.parts.has(pattern.replace('#', String(number)))) number++;
    return pattern.replace('#', String(number));
  }

  toBytes(): Uint8Array {
    const declarations = [
      xmlTag('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
      xmlTag('Default', { Extension: 'xml', ContentType: 'application/xml' }),
      ...[...this.parts.keys()]
        .filter((name) => !name.endsWith('.rels') && this.contentType(name) !== 'application/xml')
        .map((name) => xmlTag('Override', { PartName: `/${name}`, ContentType: this.contentType(name) })),
    ];
    const types = XML_DECLARATION + xmlTag('Types', { xmlns: `${PACKAGE}/content-types` }, declarations.join(''));
    return writeZip(new Map([[CONTENT_TYPES, new TextEncoder().encode(types)], ...this.parts]));
  }

  private resolve(source: string, target: string): string {
    const steps = target.startsWith('/') ? [] : source.split('/').slice(0, -1);
    for (const step of target.split('/')) {
      if (step === '..') steps.pop();
      else if (step !== '.' && step !== '') steps.push(step);
    }
    return steps.join('/');
  }
}

/** Names are the same whatever their case and escapes. */
function comparable(name: string): string {
  return encodeURI(name).replaceAll('%25', '%').toLowerCase();
}

function relationshipsPart(source: string): string {
  return source.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
}

function relativePath(source: string, target: string): string {
  const [from, to] = [source.split('/').slice(0, -1), target.split('/')];
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return [...from.map(() => '..'), ...to].join('/');
}
