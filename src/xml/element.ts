import { decodeBase64 } from './base64';
import { escapeAttribute, escapeXml } from './escape';
import { LongText } from './long-text';

export type XmlNode = XmlElement | string | LongText;

/** A prefix declaration, linked to those around it. */
export interface Scope {
  prefix: string;
  uri: string;
  outer: Scope | undefined;
}

export interface QualifiedName {
  ns: string;
  name: string;
}

export interface PrefixedName {
  prefix: string;
  name: string;
}

export function splitName(qualified: string): PrefixedName {
  const colon = qualified.indexOf(':');
  return { prefix: colon < 0 ? '' : qualified.slice(0, colon), name: qualified.slice(colon + 1) };
}

/** The namespace of the prefix that makes up the first `length` characters of `text`. */
function namespaceOf(text: string, length: number, scope: Scope | undefined): string {
  while (scope && !(scope.prefix.length === length && text.startsWith(scope.prefix))) scope = scope.outer;
  return scope?.uri ?? '';
}

export function resolveName(qualified: string, scope: Scope | undefined): QualifiedName {
  const colon = qualified.indexOf(':');
  return { ns: namespaceOf(qualified, Math.max(colon, 0), scope), name: qualified.slice(colon + 1) };
}

/** An element whose names are matched by namespace, whatever prefixes its writer chose. It never changes, so trees can be shared. */
export class XmlElement {
  readonly ns: string;
  readonly name: string;

  constructor(
    readonly tag: string,
    /** Without `xmlns`, and shared among elements that have the same. */
    readonly attributes: Readonly<Record<string, string>>,
    readonly scope: Scope | undefined,
    readonly children: readonly XmlNode[],
    { prefix, name }: PrefixedName = splitName(tag),
  ) {
    this.ns = namespaceOf(prefix, prefix.length, scope);
    this.name = name;
  }

  /** The value of a prefixed attribute in one of these namespaces. Those without a prefix are in `attributes`. */
  attribute(name: string, namespaces: readonly string[]): string | undefined {
    for (const key in this.attributes) {
      const colon = key.length - name.length - 1;
      if (colon < 1 || key[colon] !== ':' || !key.endsWith(name)) continue;
      if (namespaces.includes(namespaceOf(key, colon, this.scope))) return this.attributes[key];
    }
    return undefined;
  }

  elements(name?: string): XmlElement[] {
    return this.children.filter(
      (child): child is XmlElement => child instanceof XmlElement && (name === undefined || child.name === name),
    );
  }

  element(name: string): XmlElement | undefined {
    for (const child of this.children) if (child instanceof XmlElement && child.name === name) return child;
    return undefined;
  }

  descendants(name?: string, found: XmlElement[] = []): XmlElement[] {
    for (const child of this.children) {
      if (!(child instanceof XmlElement)) continue;
      if (name === undefined || child.name === name) found.push(child);
      child.descendants(name, found);
    }
    return found;
  }

  text(): string {
    let text = '';
    for (const child of this.children) text += child instanceof XmlElement ? child.text() : child.toString();
    return text;
  }

  fromBase64(): Uint8Array {
    const [only, ...others] = this.children.filter((child) => typeof child !== 'string' || child.trim() !== '');
    return only instanceof LongText && others.length === 0 ? only.fromBase64() : decodeBase64(this.text());
  }

  /** This element as XML that can stand anywhere: it declares every prefix in scope. `replacement` takes the place of its children. */
  toXml(replacement?: XmlElement[]): string {
    return serialize(this, undefined, replacement ?? this.children);
  }
}

/** Declares the prefixes that `outer` doesn't have. */
function serialize(
  { tag, attributes, scope }: XmlElement,
  outer: Scope | undefined,
  children: readonly XmlNode[],
): string {
  const declarations: Record<string, string> = {};
  for (let own = scope; own && own !== outer; own = own.outer)
    declarations[own.prefix ? `xmlns:${own.prefix}` : 'xmlns'] ??= own.uri;
  const content = children.map((child) =>
    child instanceof XmlElement ? serialize(child, scope, child.children) : escapeXml(child.toString()),
  );
  return xmlTag(tag, { ...declarations, ...attributes }, content.join(''));
}

/** Writes one element. `innerXml` is markup already; attributes that are undefined are left out. */
export function xmlTag(
  tag: string,
  attributes: Record<string, string | number | undefined> = {},
  innerXml = '',
): string {
  let start = tag;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${name}="${escapeAttribute(String(value))}"`;
  }
  return innerXml ? `<${start}>${innerXml}</${tag}>` : `<${start}/>`;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
