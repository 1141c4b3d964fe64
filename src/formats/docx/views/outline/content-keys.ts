import { resolveName, XmlElement } from '../../../../xml/element';
import { hashOf } from '../../../hash';
import type { WordDocument } from '../../model/document';
import { NOISE } from '../../noise';
import { isWord } from '../../package/canonical';
import { styleName } from '../../package/entries';
import { RELATIONSHIP_NAMESPACES, WORD_NAMESPACES } from '../../package/namespaces';
import type { Relationship } from '../../package/package';

const MAX_PART_DEPTH = 20;
const STYLE_REFERENCE = /^(pStyle|rStyle|tblStyle|basedOn|next|link|styleLink|numStyleLink)$/;
const TEXT = /^(t|delText|instrText|delInstrText)$/;

/** Gives an element another key than its own, or none with ''. Undefined leaves it as it is. */
export type Override = (element: XmlElement) => string | undefined;

/** Strict files name the same things by other addresses. */
export function withoutDialect(address: string): string {
  return address
    .replace(/^http:\/\/(purl\.oclc\.org\/ooxml|schemas\.openxmlformats\.org)\/(\w+)(\/2006)?/, '$2')
    .replace(/-p(?=roperties$)/, 'P');
}

const nameOf = (ns: string, name: string): string =>
  ns === '' || WORD_NAMESPACES.includes(ns) ? name : `{${withoutDialect(ns)}}${name}`;

/** Word drops the spaces at the ends of a text that doesn't ask to keep them. */
function losesSpaces(element: XmlElement): boolean {
  if (!TEXT.test(element.name) || element.attributes['xml:space'] === 'preserve') return false;
  return /^[ \t\n]|[ \t\n]$/.test(element.text());
}

/** Properties come first. Word may ignore or refuse those that stand after content. */
export function misplacement(parent: XmlElement, properties: XmlElement): string {
  let count = 0;
  for (const child of parent.children) {
    if (child === properties) break;
    if (child instanceof XmlElement && !NOISE.hasElement(child)) count++;
  }
  return count > 0 ? ` ${properties.name} after ${count}` : '';
}

/**
 * Makes keys: texts that are equal for things with the same content. What an id refers to takes the id's place.
 * It notes which relationships and parts are in some key, so that the others can be named.
 */
export class ContentKeys {
  readonly usedParts = new Set<string>();
  private readonly usedLinks = new Set<string>();
  private readonly ofParts = new Map<string, string>();
  private readonly ofLists = new Map<string, string>();
  /** The parts that led to the one being read. */
  private readonly referrers: string[] = [];

  constructor(private readonly document: WordDocument) {}

  of(element: XmlElement, part: string, override?: Override): string {
    if (NOISE.hasElement(element)) return '';
    const other = override?.(element);
    if (other !== undefined) return other;
    const rest = this.ofAttributes(element, part) + this.ofChildren(element, part, override);
    return !rest && NOISE.has('empty', element.name) ? '' : `<${nameOf(element.ns, element.name)}${rest}>`;
  }

  /** `shown` names those that are accounted for in another way. */
  ofAttributes(element: XmlElement, part: string, shown?: RegExp): string {
    const pairs = losesSpaces(element) ? [' trimmed'] : [];
    for (const key in element.attributes) {
      const { ns, name } = key.includes(':') ? resolveName(key, element.scope) : { ns: '', name: key };
      const isLink = name === 'relid' || RELATIONSHIP_NAMESPACES.includes(ns);
      if (key === 'xml:space' || shown?.test(name) || (!isLink && NOISE.hasAttribute(element, name))) continue;
      if (NOISE.has('key', `${element.name}@${name}`)) continue;
      const value = element.attributes[key] ?? '';
      const meant = isLink ? this.ofId(part, value) : this.referredTo(element, name, value);
      pairs.push(` ${nameOf(ns, name)}=${JSON.stringify(meant)}`);
    }
    return pairs.sort().join('');
  }

  /** Word splits and joins runs freely, so their formatting is written only where it changes. */
  ofChildren(parent: XmlElement, part: string, override?: Override): string {
    let key = '';
    let formatting: string | undefined;
    for (const child of parent.children) {
      if (!(child instanceof XmlElement)) {
        const text = child.toString();
        if (text.trim() || TEXT.test(parent.name)) key += JSON.stringify(text);
      } else if (child.name === 'r' && isWord(child)) {
        const [look, content] = this.ofRun(child, part, override);
        if (content) key += (look === formatting ? '' : `<r${look}>`) + content;
        if (content) formatting = look;
      } else {
        const own = this.of(child, part, override);
        if (own) [key, formatting] = [key + own, undefined];
      }
    }
    return key;
  }

  private ofRun(run: XmlElement, part: string, override?: Override): [formatting: string, content: string] {
    const direct = run.element('rPr');
    const content = run.elements().map((child) => {
      if (child === direct) return '';
      const isPlain = TEXT.test(child.name) && !child.elements()[0] && !this.ofAttributes(child, part);
      return isPlain ? child.text().replaceAll('<', '<<') : this.of(child, part, override);
    });
    return [
      this.ofAttributes(run, part) + (direct ? this.of(direct, part) + misplacement(run, direct) : ''),
      content.join(''),
    ];
  }

  private referredTo(element: XmlElement, attribute: string, value: string): string {
    // A diagram's data names its drawing by a relationship of the part that the diagram stands in.
    if (attribute === 'relId' && element.name === 'dataModelExt') return this.ofId(this.referrers.at(-1) ?? '', value);
    if (attribute === 'itemID' && NOISE.has('key', `${this.schemaOfItem()}@itemID`)) return '';
    if (attribute === 'uri') return withoutDialect(value);
    if (attribute !== 'val' || !isWord(element)) return value;
    if (element.name === 'numId') return this.ofList(value);
    const style = STYLE_REFERENCE.test(element.name) && this.document.formatting.styles.get(value);
    return style ? `style ${styleName(style)}` : value;
  }

  /** The last word in the namespace of the custom XML whose properties are being read. */
  private schemaOfItem(): string {
    const item = this.referrers.at(-1);
    return (item?.endsWith('.xml') && this.document.docx.xml(item)?.ns.split('/').at(-1)) || '';
  }

  ofList(id: string): string {
    const list = this.document.formatting.lists.get(id);
    if (!list) return id;
    if (!this.ofLists.has(id)) {
      this.ofLists.set(id, 'cycle');
      this.ofLists.set(id, hashOf(this.ofNumbering(list.instance, list.definition)));
    }
    return this.ofLists.get(id) ?? '';
  }

  /** An entry of the numbering part without its running number, and with the definition that it refers to. */
  ofNumbering(entry: XmlElement, definition?: XmlElement): string {
    const [part = ''] = this.document.docx.related(this.document.body.part, 'numbering');
    const resolve: Override = (element) =>
      definition && element.name === 'abstractNumId'
        ? this.ofAttributes(element, part, /^val$/) + this.ofChildren(element, part) + this.ofNumbering(definition)
        : undefined;
    return entry.name + this.ofAttributes(entry, part) + this.ofChildren(entry, part, resolve);
  }

  /** The relationship with this id, which from now on counts as accounted for. */
  follow(part: string, id: string | undefined): Relationship | undefined {
    this.usedLinks.add(`${part} ${id ?? ''}`);
    return this.document.link(part, id);
  }

  unusedLinks(part: string): Relationship[] {
    return this.document.docx.relationships(part).filter(({ id }) => !this.usedLinks.has(`${part} ${id}`));
  }

  private ofId(part: string, id: string): string {
    const link = this.follow(part, id);
    return link ? this.ofLink(part, link) : `missing ${id}`;
  }

  ofLink(source: string, { type, target, external }: Relationship): string {
    const isReadable = !external && this.document.docx.parts.has(target) && this.referrers.length < MAX_PART_DEPTH;
    if (!isReadable) return `${withoutDialect(type)} ${target}`;
    this.referrers.push(source);
    const key = this.ofPart(target);
    this.referrers.pop();
    return `${withoutDialect(type)} ${key}`;
  }

  /** For a part whose content is compared piece by piece, so that a reference to it doesn't tell its changes again. */
  setApart(name: string): void {
    this.usedParts.add(name);
    this.ofParts.set(name, 'apart');
  }

  ofPart(name: string): string {
    const { docx } = this.document;
    if (!this.ofParts.has(name)) {
      this.setApart(name);
      const root = name.endsWith('.xml') ? docx.xml(name) : undefined;
      const content = hashOf(root ? this.of(root, name) : (docx.parts.get(name) ?? ''));
      const others = this.unusedLinks(name).map((link) => this.ofLink(name, link));
      this.ofParts.set(name, hashOf([docx.contentType(name), content, ...others.sort()].join()));
    }
    return this.ofParts.get(name) ?? '';
  }
}
