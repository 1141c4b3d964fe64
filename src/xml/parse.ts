import { XMLParser } from 'fast-xml-parser';
import { latin1Text, markedEncoding } from './bytes';
import type { XmlElement } from './element';
import { liftTags } from './lift-tags';
import { liftLongTexts } from './long-text';
import { type ParsedNode, TreeBuilder } from './tree-builder';
import { XmlError } from './xml-error';

const MAX_XML_DEPTH = 200;

// Every conversion is off: the defaults turn the title 007 into 7, trim text and drop emoji.
const parser = new XMLParser({
  preserveOrder: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  cdataPropName: '#cdata',
  jPath: false,
  maxNestedTags: MAX_XML_DEPTH,
});

/** Reads a document in the encoding that its byte-order mark, `charset` or its declaration names, in that order. */
export function parseXml(input: Uint8Array | string, charset?: string): XmlElement {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const encoding = typeof input === 'string' ? 'utf-8' : encodingOf(bytes, charset);
  const { xml, lifted } = liftLongTexts(bytes, encoding);
  if (!xml.trimStart().startsWith('<') || /^\s*<!DOCTYPE html/i.test(xml))
    throw new XmlError('malformed', 'The text is not XML.');
  const builder = new TreeBuilder(lifted, encoding);
  const { bare, elements } = liftTags(xml, builder.readText);
  const root = builder.build(parseChecked(bare), elements);
  if (!root) throw new XmlError('malformed', 'The text is not XML.');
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
  try {
    // The parser drops text outside the root, and the root itself may have been lifted.
    return (parser.parse(`<x>${xml}</x>`) as [{ x: ParsedNode[] }])[0].x;
  } catch (error) {
    const { message } = error as Error;
    if (message.includes('nested tags'))
      throw new XmlError('too-deep', `The XML is nested more than ${MAX_XML_DEPTH} levels deep.`);
    throw new XmlError('malformed', `The XML is malformed: ${message}`);
  }
}
