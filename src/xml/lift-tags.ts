import { unescapeXml } from './escape';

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
const MARKUP = new RegExp(`${NOT_A_TAG}|${START_TAG}(?:${TEXT_AND_END_TAG})?`, 'gs');
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function readAttributes(text: string): Attributes {
  const values: Record<string, string> = {};
  const declarations: Attributes['declarations'] = [];
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const name = match[1] ?? '';
    const value = unescapeXml(match[2] ?? match[3] ?? '');
    if (name === 'xmlns' || name.startsWith('xmlns:')) declarations.push([name.slice(6), value]);
    else values[name] = value;
  }
  return { values, declarations };
}

/**
 * Takes attributes, and elements without child elements, out of the text, and lists them in the order of their start tags.
 * The parser, which is slow at them, is then left with the nesting.
 */
export function liftTags(xml: string): { bare: string; tags: LiftedTag[] } {
  const known = new Map<string, Attributes>();
  const tags: LiftedTag[] = [];
  const bare = xml.replace(
    MARKUP,
    (whole, name: string | undefined, rest: string | undefined = '', text: string | undefined) => {
      if (name === undefined) return whole;
      let attributes = known.get(rest);
      if (!attributes) {
        // What repeats does so soon.
        if (known.size > 500) known.clear();
        known.set(rest, (attributes = readAttributes(rest)));
      }
      tags.push({ name, attributes, text: text?.includes('\r') ? text.replace(/\r\n?/g, '\n') : text });
      return text !== undefined || rest.endsWith('/') ? LEAF_MARK : `<${name}>`;
    },
  );
  return { bare, tags };
}
