import { XmlElement, type XmlNode } from './element';
import { unescapeXml } from './escape';
import { LEAF_MARK } from './lift-tags';
import { LIFT_MARK, LongText } from './long-text';
import { malformedTag } from './start-tags';

export interface ParsedNode {
  '#text'?: string;
  '#cdata'?: [{ '#text': string }];
  e?: ParsedNode[];
}

/** Joins the parser's nodes with what was lifted out before parsing. */
export class TreeBuilder {
  private elements: XmlElement[] = [];
  private placed = 0;

  constructor(
    private readonly longTexts: Uint8Array[],
    private readonly encoding: string,
  ) {}

  /** For text that the parser doesn't see. */
  readonly readText = (raw: string): XmlNode[] =>
    this.piecesOf(raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw, true);

  build(nodes: ParsedNode[], elements: XmlElement[]): XmlElement | undefined {
    this.elements = elements;
    const top: XmlNode[] = [];
    this.fill(top, nodes);
    if (this.placed !== elements.length) throw malformedTag();
    return top.find((node) => node instanceof XmlElement);
  }

  private fill(children: XmlNode[], nodes: ParsedNode[]): void {
    // The parser has found an element where a leaf stands.
    if (children.length > 0 || Object.isFrozen(children)) throw malformedTag();
    for (const node of nodes) {
      // Nobody else has the element yet.
      if (node.e) this.fill(this.placeNext(children).children as XmlNode[], node.e);
      else if (node['#cdata']) children.push(...this.piecesOf(node['#cdata'][0]['#text'], false));
      else this.addLeaves(node['#text'] ?? '', children);
    }
  }

  private placeNext(children: XmlNode[]): XmlElement {
    const element = this.elements[this.placed++];
    if (!element) throw malformedTag();
    children.push(element);
    return element;
  }

  private addLeaves(raw: string, children: XmlNode[]): void {
    let copied = 0;
    for (let mark = raw.indexOf(LEAF_MARK); mark >= 0; mark = raw.indexOf(LEAF_MARK, (copied = mark + 1))) {
      if (mark > copied) children.push(...this.piecesOf(raw.slice(copied, mark), true));
      this.placeNext(children);
    }
    if (copied < raw.length) children.push(...this.piecesOf(raw.slice(copied), true));
  }

  private piecesOf(raw: string, escaped: boolean): XmlNode[] {
    if (this.longTexts.length === 0 || !raw.includes(LIFT_MARK)) return raw ? [escaped ? unescapeXml(raw) : raw] : [];
    return raw.split(LIFT_MARK).flatMap((piece, index) => {
      const long = index % 2 === 1 ? this.longTexts[Number(piece)] : undefined;
      return long ? [new LongText(long, this.encoding, escaped)] : this.piecesOf(piece, escaped);
    });
  }
}
