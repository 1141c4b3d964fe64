import { decodeBase64, encodeBase64 } from '../xml/base64';
import { concatBytes, decodeText, latin1Text } from '../xml/bytes';
import { TransportError } from './errors/transport-error';

interface Part {
  id: string;
  bytes: Uint8Array;
  charset?: string;
}

const withoutBrackets = (id = ''): string => id.trim().replace(/^<|>$/g, '').replace(/^cid:/, '');

export function charsetIn(contentType: string): string | undefined {
  return /charset="?([\w-]+)/i.exec(contentType)?.[1];
}

function mimeParts(bytes: Uint8Array, contentType: string): Part[] {
  const [, quoted, bare] = /boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(contentType) ?? [];
  const text = `\r\n${latin1Text(bytes)}`;
  const delimiter = `\r\n--${quoted ?? bare ?? ''}`;
  const parts: Part[] = [];
  for (let at = text.indexOf(delimiter); !text.startsWith('--', at + delimiter.length);) {
    const [body, next] = [text.indexOf('\r\n\r\n', at + 2), text.indexOf(delimiter, at + 2)];
    if (at < 0 || body < 0 || next < body) throw new TransportError('not-xml', 'Its MIME parts are incomplete.');
    const head = text.slice(at, body);
    const content = bytes.subarray(body + 2, next - 2);
    const isBase64 = /^content-transfer-encoding:\s*base64/im.test(head);
    const id = withoutBrackets(/^content-id:(.*)/im.exec(head)?.[1]);
    parts.push({ id, bytes: isBase64 ? decodeBase64(latin1Text(content)) : content, charset: charsetIn(head) });
    at = next;
  }
  const start = withoutBrackets(/start="([^"]+)"/i.exec(contentType)?.[1]);
  return parts.toSorted((a, b) => Number(b.id === start) - Number(a.id === start));
}

function dimeParts(bytes: Uint8Array): Part[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const padded = (length: number): number => Math.ceil(length / 4) * 4;
  const parts: { id: string; chunks: Uint8Array[] }[] = [];
  for (let at = 0, goesOn = false; at + 12 <= bytes.length;) {
    const idAt = at + 12 + padded(view.getUint16(at + 2));
    const dataAt = idAt + padded(view.getUint16(at + 4)) + padded(view.getUint16(at + 6));
    const length = view.getUint32(at + 8);
    if (dataAt + length > bytes.length) throw new TransportError('not-xml', 'Its DIME records are incomplete.');
    if (!goesOn)
      parts.push({ id: withoutBrackets(latin1Text(bytes.subarray(idAt, idAt + view.getUint16(at + 4)))), chunks: [] });
    parts.at(-1)?.chunks.push(bytes.subarray(dataAt, dataAt + length));
    goesOn = (view.getUint8(at) & 1) === 1;
    at = dataAt + padded(length);
  }
  return parts.map(({ id, chunks }) => ({ id, bytes: concatBytes(chunks) }));
}

/** The envelope of a reply. Axis can send content as a MIME or DIME attachment, which is put in its place as base64. */
export function envelopeOf(bytes: Uint8Array, contentType: string): { bytes: Uint8Array; charset: string | undefined } {
  const isMime = /^\s*multipart\//i.test(contentType);
  if (!isMime && !/^\s*application\/dime/i.test(contentType)) return { bytes, charset: charsetIn(contentType) };
  const [root, ...attachments] = isMime ? mimeParts(bytes, contentType) : dimeParts(bytes);
  const text = root ? decodeText(root.bytes, root.charset) : '';
  const inlined = text.replace(
    /<([\w:.-]+)\s[^<>]*?href="([^"#][^"]*)"[^<>]*?(?:\/>|><\/\1>)/g,
    (whole, tag: string, href: string) => {
      const part = attachments.find(({ id }) => id === withoutBrackets(href));
      if (!part) throw new TransportError('malformed', `The attachment ${href} is missing.`);
      const declarations = whole.match(/\sxmlns(:[\w.-]+)?="[^"]*"/g)?.join('') ?? '';
      return `<${tag}${declarations}>${encodeBase64(part.bytes)}</${tag}>`;
    },
  );
  return { bytes: new TextEncoder().encode(inlined), charset: 'utf-8' };
}
