import { XmlElement } from '../../../xml/element';
import { wordAttribute } from '../package/canonical';
import type { Package, Relationship } from '../package/package';
import { linkAttributes, linkIdsIn, mapTree, mixedXml, withChildren, withValue } from '../package/tree';

export const STYLE_REFERENCE =
  /^(pStyle|rStyle|tblStyle|basedOn|next|link|styleLink|numStyleLink|defaultTableStyle|clickAndTypeStyle)$/;
const STORY = /^(header|footer|footnotes|endnotes|comments)$/;

/** Carries parts and elements from the original into the edited file, with all that they refer to. */
export class Graft {
  /** The edited file's id for a style and for a list of the original. */
  styleId: (id: string) => string = String;
  listId: (id: string) => string = String;
  private readonly copies = new Map<string, string>();

  constructor(
    readonly edited: Package,
    readonly original: Package,
  ) {}

  /** Gives the edited file's part `source` a link like the original's, and returns its id. */
  link(source: string, link: Relationship): string {
    const target = this.copyOf(link);
    const links = this.edited.relationships(source);
    let id = link.id;
    for (let number = links.length + 1; links.some((other) => other.id === id); number++) id = `rId${number}`;
    this.edited.setRelationships(source, [...links, { ...link, id, target }]);
    return id;
  }

  /** An element of the original's part `from`, fit to stand in the edited file's part `to`. */
  adopt(element: XmlElement, from: string, to: string): XmlElement {
    return mapTree(this.renamed(element), (each) => {
      const ids = linkAttributes(each).map((key): [string, string] => {
        const link = this.original.relationships(from).find(({ id }) => id === each.attributes[key]);
        return [key, link ? this.link(to, link) : ''];
      });
      return new XmlElement(each.tag, { ...each.attributes, ...Object.fromEntries(ids) }, each.scope, each.children);
    });
  }

  /** The edited file's part of the same kind as the original's `link` leads to. It starts empty if there is none. */
  counterpart(source: string, link: Relationship): string {
    const [existing] = this.edited.related(source, link.kind).filter((name) => this.edited.xml(name));
    if (existing !== undefined) return existing;
    const name = this.freeName(link.target);
    const empty = this.original.xml(link.target)?.toXml([]) ?? '';
    this.edited.unlink(source, ({ kind }) => kind === link.kind);
    this.edited.attach(source, link.type, name, empty, this.original.contentType(link.target));
    return name;
  }

  /** Replaces a part's children, and drops the links that only the former ones used. */
  fill(name: string, children: XmlElement[], donor: string | undefined): void {
    const root = this.edited.xml(name);
    if (!root) return;
    const filled = withChildren(root, children);
    const [before, after] = [linkIdsIn(root), linkIdsIn(filled)];
    this.edited.set(name, mixedXml(filled, this.original.xml(donor)));
    this.edited.unlink(name, ({ id }) => before.has(id) && !after.has(id));
  }

  copyOf({ target, external, kind }: Pick<Relationship, 'target' | 'external' | 'kind'>): string {
    const bytes = external ? undefined : this.original.parts.get(target);
    if (!bytes) return target;
    if (target === this.original.main) return this.edited.main;
    const known = this.copies.get(target);
    if (known !== undefined) return known;
    const name = this.freeName(target);
    this.copies.set(target, name);
    const story = STORY.test(kind) ? this.original.xml(target) : undefined;
    this.edited.set(name, story ? this.renamed(story).toXml() : bytes, this.original.contentType(target));
    // The glossary has styles and lists of its own, so its stories keep their ids.
    const links = this.original
      .relationships(target)
      .map((link) => ({ ...link, target: this.copyOf({ ...link, kind: '' }) }));
    if (links.length > 0) this.edited.setRelationships(name, links);
    return name;
  }

  private renamed(element: XmlElement): XmlElement {
    return mapTree(element, (each) => {
      const value = wordAttribute(each);
      if (value === undefined) return each;
      if (each.name === 'numId') return withValue(each, 'val', this.listId(value));
      return STYLE_REFERENCE.test(each.name) ? withValue(each, 'val', this.styleId(value)) : each;
    });
  }

  private freeName(name: string): string {
    const taken = new Set([...this.edited.parts.keys()].map((other) => other.toLowerCase()));
    return taken.has(name.toLowerCase()) ? this.edited.freeName(name.replace(/\d*(\.[^./]*)?$/, '#$1')) : name;
  }
}
