import { concatBytes, latin1Text, markedEncoding } from '../../xml/bytes';

export interface Range {
  start: number;
  end: number;
}

/** New text, or a stretch of the source that keeps its bytes. */
export type Piece = string | Range;

// Streaming, because Node's shortcut for whole inputs reads windows-1252 as ISO-8859-1.
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true });

const MULTI_BYTE = /^(gb|big5|euc|shift)/;
const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|\xe0[\xa0-\xbf][\x80-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]{2}|\xed[\x80-\x9f][\x80-\xbf]|\xf0[\x90-\xbf][\x80-\xbf]{2}|[\xf1-\xf3][\x80-\xbf]{3}|\xf4[\x80-\x8f][\x80-\xbf]{2}|[^\x80-\xff]+|./gs;

export function isAscii(bytes: Uint8Array): boolean {
  let at = 0;
  while (at < bytes.length && (bytes[at] ?? 0) < 0x80) at++;
  return at === bytes.length;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Other encodings hardly ever make a valid sequence of UTF-8, so a file with as many of those as stray bytes is UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const { 0: raw } of latin1Text(bytes).matchAll(UTF8_SEQUENCE))
    if (raw >= '\x80') balance += raw.length > 1 ? 1 : -1;
  return balance >= 0;
}

export function isKnownEncoding(label: string | undefined): boolean {
  return Boolean(knownEncoding(label));
}

function knownEncoding(label: string | undefined): string | undefined {
  try {
    // A label that could be read byte by byte can't be right about UTF-16, and a stateful encoding can't be spliced.
    return label && new TextDecoder(label).encoding.replace(/^(utf-16.*|iso-2022-jp)$/, 'utf-8');
  } catch {
    return undefined;
  }
}

/** The characters that one byte can stand for. */
function byteTable(encoding: string, declared: string): Map<string, number> {
  // Browsers read these labels as windows-1252, but other programs take them at their word.
  const isLatin1 = encoding === 'windows-1252' && /8859|latin/i.test(declared);
  const highest = MULTI_BYTE.test(encoding) || /ascii/i.test(declared) ? 0x7f : 0xff;
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number>();
  for (let byte = 0; byte <= highest; byte++)
    if (!isLatin1 || byte < 0x80 || byte > 0x9f) table.set(decoder.decode(Uint8Array.of(byte), { stream: true }), byte);
  table.delete('\ufffd');
  return table;
}

/** A file's text, with the place of each character in its bytes, so that an edit leaves all other bytes alone. */
export class SourceText {
  readonly text: string;
  readonly encoding: string;
  /** The first line end in the file. */
  readonly lineEnd: string;
  /** Undefined for ASCII, where each character is its own byte. */
  private readonly offsets: Uint32Array | undefined;
  private readonly byteFor: () => Map<string, number>;

  /** The encoding is that of the byte-order mark, else `declared`, else UTF-8 if it is mostly that (if `strict`: wholly), else windows-1252. */
  constructor(
    private readonly bytes: Uint8Array,
    declared?: string,
    strict = false,
  ) {
    const marked = markedEncoding(bytes);
    this.encoding =
      marked ??
      knownEncoding(declared) ??
      (isUtf8(bytes) || (!strict && isMostlyUtf8(bytes)) ? 'utf-8' : 'windows-1252');
    // Some encodings of East Asia give control characters another meaning.
    const isPlain = !MULTI_BYTE.test(this.encoding) && isAscii(bytes);
    const offsets = isPlain ? undefined : new Uint32Array(bytes.length + 1);
    this.text = offsets
      ? this.decode(marked === 'utf-8' ? 3 : marked ? 2 : 0, offsets)
      : new TextDecoder().decode(bytes);
    if (offsets) offsets[this.text.length] = bytes.length;
    this.offsets = offsets;
    this.lineEnd = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
    let table: Map<string, number> | undefined;
    this.byteFor = () => (table ??= byteTable(this.encoding, declared ?? ''));
  }

  private byteAt(index: number): number | undefined {
    return this.offsets ? this.offsets[index] : index;
  }

  private decode(start: number, offsets: Uint32Array): string {
    const { bytes, encoding } = this;
    let text = '';
    const add = (characters: string, at: number, step: number): void => {
      for (let index = 0; index < characters.length; index++) offsets[text.length + index] = at + index * step;
      text += characters;
    };
    if (encoding === 'utf-8' && isUtf8(bytes)) {
      text = decodeAs(encoding, bytes.subarray(start));
      for (let index = 0, at = start; index < text.length; index++) {
        const code = text.charCodeAt(index);
        offsets[index] = at;
        // Each half of a surrogate pair counts for two of its four bytes.
        at += code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 2 : 3;
      }
    } else if (encoding === 'utf-8') {
      const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
      for (const { 0: raw, index } of latin1Text(bytes.subarray(start)).matchAll(UTF8_SEQUENCE)) {
        const own = bytes.subarray(start + index, start + index + raw.length);
        // A stray byte is most likely a letter that was pasted in from windows-1252.
        if (raw < '\x80') add(raw, start + index, 1);
        else add(raw.length > 1 ? decoder.decode(own) : decodeAs('windows-1252', own), start + index, 0);
      }
    } else if (MULTI_BYTE.test(encoding)) {
      const decoder = new TextDecoder(encoding);
      for (let at = 0, from = 0; at < bytes.length; at++) {
        const characters = decoder.decode(bytes.subarray(at, at + 1), { stream: true });
        add(characters, from, 0);
        if (characters) from = at + 1;
      }
    } else add(decodeAs(encoding, bytes.subarray(start)), start, encoding.startsWith('utf-16') ? 2 : 1);
    return text;
  }

  canEncode(character: string): boolean {
    return this.encoding.startsWith('utf-') || this.byteFor().has(character);
  }

  textOf(piece: Piece): string {
    return typeof piece === 'string' ? piece : this.text.slice(piece.start, piece.end);
  }

  /** The file that these pieces make. New text must be of characters that the encoding has. */
  assemble(pieces: Piece[]): Uint8Array {
    const chunks = pieces.map((piece) =>
      typeof piece === 'string'
        ? this.encode(piece)
        : this.bytes.subarray(this.byteAt(piece.start), this.byteAt(piece.end)),
    );
    return concatBytes([this.bytes.subarray(0, this.byteAt(0)), ...chunks]);
  }

  private encode(text: string): Uint8Array {
    if (this.encoding === 'utf-8') return new TextEncoder().encode(text);
    if (!this.encoding.startsWith('utf-16'))
      return Uint8Array.from(text, (character) => this.byteFor().get(character) ?? 0x3f);
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++)
      view.setUint16(index * 2, text.charCodeAt(index), this.encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
}

/** The index of the last of these ranges that starts at or before `offset`. */
export function indexAt(ranges: Range[], offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
