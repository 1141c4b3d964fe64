import { unescapeXml } from './escape';
import { XmlError } from './xml-error';

interface Attributes {
  values: Readonly<Record<string, string>>;
  /** The `xmlns` attributes, as prefix and address. Axis makes up thousands of prefixes, which would be slow as keys. */
  declarations: [string, string][];
}

export interface LiftedTag {
  name: string;
  attributes: Attributes;
  /** Set for an element that holds only text. */
  text: string | undefined;
}

/** Stands where a whole element was. XML forbids this character. */
export const LEAF_MARK = '\x02';

const NOT_A_TAG = String.raw`<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)`;
const START_TAG = String.raw`<([^\s<>/!?"']+)(\s[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*|/)?>`;
const TEXT_AND_END_TAG = String.raw`(?<!/>)([^<]*)</\1>`;
const END_TAG = String.raw`</[^\s<>]*\s*>`;
const MARKUP = new RegExp(`${NOT_A_TAG}|${START_TAG}(?:${TEXT_AND_END_TAG})?|${END_TAG}|<!?`, 'gs');
const ATTRIBUTE = /\s+([^\s=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

export function malformedTag(): XmlError {
  return new XmlError('malformed', 'The XML has a malformed tag.');
}

function readAttributes(text: string): Attributes {
  const values: Record<string, string> = {};
  const declarations: Attributes['declarations'] = [];
  let end = (ATTRIBUTE.lastIndex = 0);
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const name = match[1] ?? '';
    const value = unescapeXml(match[2] ?? match[3] ?? '');
    if (name === 'xmlns' || name.startsWith('xmlns:')) declarations.push([name.slice(6), value]);
    else values[name] = value;
    end = ATTRIBUTE.lastIndex;
  }
  if (end < text.length && !/^\s*\/?$/.test(text.slice(end))) throw malformedTag();
  return { values, declarations };
}

/** Longer attributes nearly always hold an id. */
const LONGEST_REPEATED = 120;

function sharedAttributes(text: string, known: Map<string, Attributes>): Attributes {
  let attributes = known.get(text);
  if (!attributes) {
    // What repeats does so soon.
    if (known.size > 500) known.clear();
    known.set(text, (attributes = readAttributes(text)));
  }
  return attributes;
}

/** What the parser gets for anything but a start tag. It checks neither end tags nor where a document ends. */
function plainMarkup(markup: string, open: string[]): string {
  if (markup === '<!') throw new XmlError('doctype', 'XML with a DOCTYPE is refused.');
  if (markup[1] === '/') {
    if (markup.slice(2, -1).trimEnd() !== open.pop()) throw malformedTag();
    return '</e>';
  }
  if (markup === '<') throw malformedTag();
  // It takes quotes in an instruction for an attribute's.
  return markup[1] === '?' ? '<!---->' : markup;
}

/**
 * Takes attributes, and elements without child elements, out of the text, and lists them in the order of their start tags.
 * The parser is then left with the nesting: by itself it takes three times as long on Axis replies.
 * `test/xml/conformance.test.ts` holds the result to that of a conforming parser.
 */
export function liftTags(xml: string): { bare: string; tags: LiftedTag[] } {
  const known = new Map<string, Attributes>();
  const tags: LiftedTag[] = [];
  const open: string[] = [];
  const pieces: string[] = [];
  let copied = (MARKUP.lastIndex = 0);
  // Not `replace`, which would hold every match in memory before it handled the first.
  for (let match = MARKUP.exec(xml); match; match = MARKUP.exec(xml)) {
    const { 0: whole, 1: name, 2: rest = '', 3: text, index } = match;
    if (index > copied) pieces.push(xml.slice(copied, index));
    copied = MARKUP.lastIndex;
    if (name === undefined) {
      pieces.push(plainMarkup(whole, open));
      continue;
    }
    const attributes = rest.length > LONGEST_REPEATED ? readAttributes(rest) : sharedAttributes(rest, known);
    tags.push({ name, attributes, text: text?.includes('\r') ? text.replace(/\r\n?/g, '\n') : text });
    const isLeaf = text !== undefined || rest.endsWith('/');
    if (!isLeaf) open.push(name);
    // One name for all, since the parser refuses some.
    pieces.push(isLeaf ? LEAF_MARK : '<e>');
  }
  if (open.length > 0) throw new XmlError('malformed', `The XML ends before </${open[0] ?? ''}>.`);
  return { bare: pieces.join('') + xml.slice(copied), tags };
}
