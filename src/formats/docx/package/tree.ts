import { resolveName, type Scope, XmlElement, type XmlNode, xmlTag } from '../../../xml/element';
import { escapeXml } from '../../../xml/escape';
import { RELATIONSHIP_NAMESPACES } from './namespaces';

const COMPATIBILITY = 'http://schemas.openxmlformats.org/markup-compatibility/2006';

export function withChildren({ tag, attributes, scope }: XmlElement, children: readonly XmlNode[]): XmlElement {
  return new XmlElement(tag, attributes, scope, children);
}

/** A copy with another value for an attribute that it has. */
export function withValue({ tag, attributes, scope, children }: XmlElement, name: string, value: string): XmlElement {
  const key = Object.keys(attributes).find((own) => own === name || own.endsWith(`:${name}`));
  return new XmlElement(tag, key ? { ...attributes, [key]: value } : attributes, scope, children);
}

/** A copy in which `change` has been applied to each element, children first. */
export function mapTree(element: XmlElement, change: (element: XmlElement) => XmlElement): XmlElement {
  const children = element.children.map((child) => (child instanceof XmlElement ? mapTree(child, change) : child));
  return change(withChildren(element, children));
}

/** A copy with other elements in the place of some. Those may hold some that are replaced in turn. */
export function withReplaced(element: XmlElement, replacements: Map<XmlElement, XmlElement>): XmlElement {
  const own = replacements.get(element) ?? element;
  return withChildren(
    own,
    own.children.map((child) => (child instanceof XmlElement ? withReplaced(child, replacements) : child)),
  );
}

/** The attributes that hold the id of a relationship. */
export function linkAttributes({ attributes, scope }: XmlElement): string[] {
  return Object.keys(attributes).filter(
    (key) =>
      key.includes(':') && (key.endsWith(':relid') || RELATIONSHIP_NAMESPACES.includes(resolveName(key, scope).ns)),
  );
}

const knownLinkIds = new WeakMap<XmlElement, Set<string | undefined>>();

export function linkIdsIn(root: XmlElement | undefined): Set<string | undefined> {
  if (!root) return new Set();
  const ids =
    knownLinkIds.get(root) ??
    new Set(root.descendants().flatMap((element) => linkAttributes(element).map((key) => element.attributes[key])));
  knownLinkIds.set(root, ids);
  return ids;
}

function prefixesOf(scope: Scope | undefined): Map<string, string> {
  const prefixes = new Map<string, string>();
  for (let own = scope; own; own = own.outer) if (!prefixes.has(own.prefix)) prefixes.set(own.prefix, own.uri);
  return prefixes;
}

function write(element: XmlElement, outer: Scope | undefined, declared: Map<string, string>): string {
  const fresh =
    element.scope === outer
      ? []
      : [...prefixesOf(element.scope)].filter(([prefix, uri]) => declared.get(prefix) !== uri);
  const inner = fresh.length > 0 ? new Map([...declared, ...fresh]) : declared;
  const content = element.children.map((child) =>
    child instanceof XmlElement ? write(child, element.scope, inner) : escapeXml(child.toString()),
  );
  const declarations = Object.fromEntries(fresh.map(([prefix, uri]) => [prefix ? `xmlns:${prefix}` : 'xmlns', uri]));
  return xmlTag(element.tag, { ...declarations, ...element.attributes }, content.join(''));
}

/** The XML of a part with elements from the part `donor`, whose prefixes are declared once and stay ignorable. */
export function mixedXml(root: XmlElement, donor: XmlElement | undefined): string {
  const own = prefixesOf(root.scope);
  const donated = prefixesOf(donor?.scope);
  let { scope } = root;
  for (const [prefix, uri] of donated) if (prefix && !own.has(prefix)) scope = { prefix, uri, outer: scope };
  const all = prefixesOf(scope);
  const ignorable = [
    ...(root.attribute('Ignorable', [COMPATIBILITY])?.split(' ') ?? []),
    ...(donor?.attribute('Ignorable', [COMPATIBILITY])?.split(' ') ?? []).filter(
      (prefix) => all.get(prefix) === donated.get(prefix),
    ),
  ].filter(Boolean);
  const attributes = { ...root.attributes };
  const prefix = [...all].find(([, uri]) => uri === COMPATIBILITY)?.[0];
  if (prefix && ignorable.length > 0) {
    const key = Object.keys(attributes).find((name) => name.endsWith(':Ignorable')) ?? `${prefix}:Ignorable`;
    attributes[key] = [...new Set(ignorable)].join(' ');
  }
  return write(new XmlElement(root.tag, attributes, scope, root.children), undefined, new Map());
}
