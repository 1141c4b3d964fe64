import { type Scope, XmlElement, type XmlNode } from './element';
import { malformedTag, StartTags } from './start-tags';
import { XmlError } from './xml-error';

export interface LiftedTags {
  /** What is left for the parser. */
  bare: string;
  /** In the order of their start tags. Those that are no leaves have no children yet. */
  elements: XmlElement[];
}

/** Stands where a whole element was. XML forbids this character. */
export const LEAF_MARK = '\x02';

const NOT_A_TAG = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)/sy;
const END_OF_END_TAG = /[ \t\r\n]*>/y;
const NO_CHILDREN: readonly XmlNode[] = Object.freeze([]);

/** Where the end tag of this name ends, or 0 if none stands at `start`. */
function afterEndTag(xml: string, start: number, tag: string): number {
  if (xml[start + 1] !== '/' || !xml.startsWith(tag, start + 2)) return 0;
  END_OF_END_TAG.lastIndex = start + 2 + tag.length;
  return END_OF_END_TAG.test(xml) ? END_OF_END_TAG.lastIndex : 0;
}

/**
 * Takes attributes, and elements without child elements, out of the text.
 * The parser is then left with the nesting: by itself it takes three times as long on Axis replies.
 * It checks neither end tags nor where a document ends, so that is done here.
 * `test/xml/conformance.test.ts` holds the result to that of a conforming parser.
 */
export function liftTags(xml: string, readText: (raw: string) => XmlNode[]): LiftedTags {
  const startTags = new StartTags(xml);
  const elements: XmlElement[] = [];
  const open: XmlElement[] = [];
  const pieces: string[] = [];
  let [copied, leaves] = [0, 0];
  const keep = (piece: string): void => {
    if (piece.includes(LEAF_MARK)) throw new XmlError('malformed', 'The XML has a forbidden character.');
    pieces.push(LEAF_MARK.repeat(leaves) + piece);
    leaves = 0;
  };
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', copied)) {
    if (at > copied) keep(xml.slice(copied, at));
    const kind = xml[at + 1];
    if (kind === '/') {
      const ended = open.pop();
      copied = ended ? afterEndTag(xml, at, ended.tag) : 0;
      if (copied === 0) throw malformedTag();
      keep('</e>');
    } else if (kind === '!' || kind === '?') {
      NOT_A_TAG.lastIndex = at;
      if (!NOT_A_TAG.test(xml)) throw new XmlError('doctype', 'XML with a DOCTYPE is refused.');
      copied = NOT_A_TAG.lastIndex;
      // The parser takes quotes in an instruction for an attribute's.
      keep(kind === '?' ? '<!---->' : xml.slice(at, copied));
    } else {
      const start = startTags.at(at);
      const inside = at + start.length;
      const next = start.isEmpty ? inside : xml.indexOf('<', inside);
      const leafEnd = start.isEmpty ? inside : next < 0 ? 0 : afterEndTag(xml, next, start.tag);
      let scope: Scope | undefined = open.at(-1)?.scope;
      for (const [prefix, uri] of start.declarations) scope = { prefix, uri, outer: scope };
      const children = leafEnd === 0 ? [] : next > inside ? readText(xml.slice(inside, next)) : NO_CHILDREN;
      const element = new XmlElement(start.tag, start.attributes, scope, children, start);
      elements.push(element);
      copied = leafEnd || inside;
      if (leafEnd > 0) leaves++;
      else {
        open.push(element);
        // One name for all, since the parser refuses some.
        keep('<e>');
      }
    }
  }
  if (open[0]) throw new XmlError('malformed', `The XML ends before </${open[0].tag}>.`);
  keep(xml.slice(copied));
  return { bare: pieces.join(''), elements };
}
