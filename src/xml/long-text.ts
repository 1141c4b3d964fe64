import { decodeBase64 } from './base64';
import { decodeText, fastView, markedEncoding, startsWithBytes } from './bytes';
import { unescapeXml } from './escape';
import { XmlError } from './xml-error';

const LONG = 16 * 1024;
const [LESS, GREATER, AMPERSAND, BRACKET] = [0x3c, 0x3e, 0x26, 0x5d];
const CDATA = '<![CDATA[';

/** Surrounds the number of a lifted text. XML forbids this character, so no document holds it. */
export const LIFT_MARK = '\x01';

/** Text that stays in the input's bytes until it is asked for. */
export class LongText {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly encoding: string,
    private readonly escaped: boolean,
  ) {}

  toString(): string {
    const text = decodeText(this.bytes, this.encoding).replace(/\r\n?/g, '\n');
    return this.escaped ? unescapeXml(text) : text;
  }

  fromBase64(): Uint8Array {
    return decodeBase64(fastView(this.bytes).includes(AMPERSAND) ? this.toString() : this.bytes);
  }
}

/** Takes long texts out before parsing: the parser needs 80 bytes of memory for each character of text. */
export function liftLongTexts(input: Uint8Array, encoding: string): { xml: string; lifted: Uint8Array[] } {
  const lifted: Uint8Array[] = [];
  if (encoding.startsWith('utf-16')) return { xml: new TextDecoder(encoding).decode(input), lifted };
  const bytes = fastView(input.subarray(markedEncoding(input) === 'utf-8' ? 3 : 0));
  const between = (start: number, end?: number): string => {
    const text = decodeText(bytes.subarray(start, end), encoding);
    if ((end !== undefined || start > 0) && text.includes(LIFT_MARK))
      throw new XmlError('malformed', 'The XML has a forbidden character.');
    return text;
  };
  let xml = '';
  let copied = 0;
  for (let probe = 0; probe < bytes.length; probe += LONG) {
    const next = bytes.indexOf(LESS, probe);
    if (next < 0) break;
    if (next - probe < LONG) continue;
    const tag = bytes.lastIndexOf(LESS, probe);
    const isCdata = startsWithBytes(bytes, CDATA, tag);
    const bracket = isCdata ? bytes.subarray(tag, next).indexOf(BRACKET) : -1;
    const end = bracket < 0 ? next : tag + bracket;
    // What looks like CDATA may stand in a comment or an instruction, which ends with a ">".
    const start = Math.max(bytes.lastIndexOf(GREATER, end) + 1, isCdata ? tag + CDATA.length : 0);
    if (start > tag && end - start >= LONG) {
      xml += between(copied, start) + LIFT_MARK + String(lifted.length) + LIFT_MARK;
      lifted.push(bytes.subarray(start, end));
      copied = end;
    }
    probe = next - LONG;
  }
  return { xml: xml + between(copied), lifted };
}
