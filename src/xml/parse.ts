import { XMLParser } from 'fast-xml-parser';
import { latin1Text, markedEncoding } from './bytes';
import { type Scope, XmlElement, type XmlNode } from './element';
import { unescapeXml } from './escape';
import { LIFT_MARK, liftLongTexts, LongText } from './long-text';
import { XmlError } from './xml-error';

export const MAX_XML_DEPTH = 200;

// Every conversion is off: the defaults turn the title 007 into 7, trim text and drop emoji.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  cdataPropName: '#cdata',
  jPath: false,
  maxNestedTags: MAX_XML_DEPTH,
});

type ParsedNode = Record<string, unknown>;
type ReadText = (raw: string, escaped: boolean, into: XmlNode[]) => void;

/** Reads a document in the encoding that its byte-order mark, `charset` or its declaration names, in that order. */
export function parseXml(input: Uint8Array | string, charset?: string): XmlElement {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const encoding = typeof input === 'string' ? 'utf-8' : encodingOf(bytes, charset);
  const { xml, lifted } = liftLongTexts(bytes, encoding);
  const readText: ReadText = (raw, escaped, into) => {
    (lifted.length > 0 ? raw.split(LIFT_MARK) : [raw]).forEach((piece, index) => {
      const long = index % 2 === 1 ? lifted[Number(piece)] : undefined;
      if (long) into.push(new LongText(long, encoding, escaped));
      else if (piece) into.push(escaped ? unescapeXml(piece) : piece);
    });
  };
  const root = convert(parseChecked(xml), undefined, readText).find((node) => node instanceof XmlElement);
  if (!root) throw new XmlError('malformed', 'The text is not XML.');
  if (!isComplete(xml, root)) throw new XmlError('malformed', `The XML ends before </${root.tag}>.`);
  return root;
}

function encodingOf(bytes: Uint8Array, charset: string | undefined): string {
  const head = latin1Text(bytes.subarray(0, 200));
  const unmarked = head.startsWith('<\0') ? 'utf-16le' : head.startsWith('\0<') ? 'utf-16be' : undefined;
  const label =
    markedEncoding(bytes) ?? unmarked ?? charset ?? /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head)?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    // A label that could be read one byte at a time can't be right about UTF-16.
    return encoding.startsWith('utf-16') && !head.includes('\0') ? 'utf-8' : encoding;
  } catch {
    throw new XmlError('malformed', `The encoding ${String(label)} is unknown.`);
  }
}

function parseChecked(xml: string): ParsedNode[] {
  if (!xml.trimStart().startsWith('<') || /^\s*<!DOCTYPE html/i.test(xml))
    throw new XmlError('malformed', 'The text is not XML.');
  if (hasDoctype(xml)) throw new XmlError('doctype', 'XML with a DOCTYPE is refused.');
  try {
    return parser.parse(xml) as ParsedNode[];
  } catch (error) {
    const { message } = error as Error;
    if (message.includes('nested tags'))
      throw new XmlError('too-deep', `The XML is nested more than ${MAX_XML_DEPTH} levels deep.`);
    throw new XmlError('malformed', `The XML is malformed: ${message}`);
  }
}

/** The parser honours a DOCTYPE anywhere outside comments and CDATA. */
function hasDoctype(xml: string): boolean {
  for (let at = xml.indexOf('<!'); at >= 0; at = xml.indexOf('<!', at)) {
    const closer = xml.startsWith('<!--', at) ? '-->' : xml.startsWith('<![', at) ? ']]>' : undefined;
    if (!closer) return true;
    at = xml.indexOf(closer, at);
    if (at < 0) break;
  }
  return false;
}

/** The parser accepts a document that was cut off. */
function isComplete(xml: string, root: XmlElement): boolean {
  const close = xml.lastIndexOf(`</${root.tag}`);
  if (close < 0) return root.children.length === 0 && xml.includes('/>');
  return /^\s*>/.test(xml.slice(close + root.tag.length + 2));
}

function convert(nodes: ParsedNode[], outer: Scope | undefined, readText: ReadText): XmlNode[] {
  const converted: XmlNode[] = [];
  for (const node of nodes) {
    for (const tag in node) {
      if (tag === ':@') continue;
      if (tag === '#text') readText(node[tag] as string, true, converted);
      else if (tag === '#cdata') readText((node[tag] as [{ '#text': string }])[0]['#text'], false, converted);
      else converted.push(toElement(tag, node, outer, readText));
    }
  }
  return converted;
}

function toElement(tag: string, node: ParsedNode, scope: Scope | undefined, readText: ReadText): XmlElement {
  const attributes = (node[':@'] ?? {}) as Record<string, string>;
  for (const key in attributes) {
    const value = (attributes[key] = unescapeXml(attributes[key] ?? ''));
    if (key === 'xmlns' || key.startsWith('xmlns:')) scope = { prefix: key.slice(6), uri: value, outer: scope };
  }
  return new XmlElement(tag, attributes, scope, convert(node[tag] as ParsedNode[], scope, readText));
}
