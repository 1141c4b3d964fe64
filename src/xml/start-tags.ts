import { type PrefixedName, splitName } from './element';
import { unescapeXml } from './escape';
import { XmlError } from './xml-error';

export interface StartTag extends PrefixedName {
  /** As written, with its prefix. */
  tag: string;
  attributes: Readonly<Record<string, string>>;
  /** The `xmlns` attributes, as prefix and address. Axis makes up thousands of prefixes, which would be slow as keys. */
  declarations: readonly [string, string][];
  isEmpty: boolean;
  length: number;
}

// Not \s, which has more than XML's white space.
const NAME = /[^ \t\r\n<>/!?"']+/y;
const ATTRIBUTE = /[ \t\r\n]+([^ \t\r\n=/<>"']+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"<]*)"|'([^'<]*)')/y;
const END = /[ \t\r\n]*\/?>/y;
/** Longer tags nearly always hold an id. */
const LONGEST_REPEATED = 140;
/** What repeats does so soon. */
const MOST_KNOWN = 500;

export function malformedTag(): XmlError {
  return new XmlError('malformed', 'The XML has a malformed tag.');
}

function readStartTag(xml: string, start: number): StartTag {
  NAME.lastIndex = start + 1;
  if (!NAME.test(xml)) throw malformedTag();
  const tag = xml.slice(start + 1, NAME.lastIndex);
  const attributes: Record<string, string> = {};
  const declarations: [string, string][] = [];
  END.lastIndex = ATTRIBUTE.lastIndex = NAME.lastIndex;
  for (let match = ATTRIBUTE.exec(xml); match; match = ATTRIBUTE.exec(xml)) {
    const name = match[1] ?? '';
    const value = unescapeXml(match[2] ?? match[3] ?? '');
    if (name === 'xmlns' || name.startsWith('xmlns:')) declarations.push([name.slice(6), value]);
    else attributes[name] = value;
    END.lastIndex = ATTRIBUTE.lastIndex;
  }
  if (!END.test(xml)) throw malformedTag();
  const { prefix, name } = splitName(tag);
  return {
    tag,
    prefix,
    name,
    attributes,
    declarations,
    isEmpty: xml[END.lastIndex - 2] === '/',
    length: END.lastIndex - start,
  };
}

/** Reads the start tags of one document. Most of them repeat, and are read once. */
export class StartTags {
  private readonly known = new Map<string, StartTag>();

  constructor(private readonly xml: string) {}

  at(start: number): StartTag {
    const { xml, known } = this;
    const length = xml.indexOf('>', start) + 1 - start;
    if (length <= 0 || length > LONGEST_REPEATED) return readStartTag(xml, start);
    const written = xml.slice(start, start + length);
    let tag = known.get(written);
    if (!tag) {
      tag = readStartTag(xml, start);
      if (known.size > MOST_KNOWN) known.clear();
      // An attribute may hold a ">".
      if (tag.length === length) known.set(written, tag);
    }
    return tag;
  }
}
