import { type Scope, XmlElement, type XmlNode } from './element';
import { unescapeXml } from './escape';
import { LEAF_MARK, type LiftedTag, malformedTag } from './lift-tags';
import { LIFT_MARK, LongText } from './long-text';

export type ParsedNode = Record<string, unknown>;

/** Joins the parser's nodes with what was lifted out before parsing. */
export class TreeBuilder {
  private tagsSeen = 0;

  constructor(
    private readonly tags: LiftedTag[],
    private readonly longTexts: Uint8Array[],
    private readonly encoding: string,
  ) {}

  build(nodes: ParsedNode[]): XmlElement | undefined {
    const root = this.convert(nodes, undefined).find((node) => node instanceof XmlElement);
    if (this.tagsSeen !== this.tags.length) throw malformedTag();
    return root;
  }

  private convert(nodes: ParsedNode[], scope: Scope | undefined): XmlNode[] {
    const converted: XmlNode[] = [];
    for (const node of nodes) {
      for (const tag in node) {
        if (tag === '#text') this.addLeaves(node[tag] as string, scope, converted);
        else if (tag === '#cdata') this.addText((node[tag] as [{ '#text': string }])[0]['#text'], false, converted);
        else if (tag !== ':@') converted.push(this.element(node[tag] as ParsedNode[], scope));
      }
    }
    return converted;
  }

  private element(nodes: ParsedNode[] | undefined, scope: Scope | undefined): XmlElement {
    const tag = this.tags[this.tagsSeen++];
    if (!tag) throw malformedTag();
    for (const [prefix, uri] of tag.attributes.declarations) scope = { prefix, uri, outer: scope };
    const children = nodes ? this.convert(nodes, scope) : [];
    if (tag.text) this.addText(tag.text, true, children);
    return new XmlElement(tag.name, tag.attributes.values, scope, children);
  }

  private addLeaves(raw: string, scope: Scope | undefined, into: XmlNode[]): void {
    raw.split(LEAF_MARK).forEach((between, index) => {
      if (index > 0) into.push(this.element(undefined, scope));
      if (between) this.addText(between, true, into);
    });
  }

  private addText(raw: string, escaped: boolean, into: XmlNode[]): void {
    (this.longTexts.length > 0 ? raw.split(LIFT_MARK) : [raw]).forEach((piece, index) => {
      const long = index % 2 === 1 ? this.longTexts[Number(piece)] : undefined;
      if (long) into.push(new LongText(long, this.encoding, escaped));
      else if (piece) into.push(escaped ? unescapeXml(piece) : piece);
    });
  }
}
