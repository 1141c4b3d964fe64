import { decodeText, fastView, latin1Text, nativeBuffer } from './bytes';
import { XmlError } from './xml-error';

const CHUNK = 64 * 1024;

/** What browsers have had since 2025. */
interface Converting extends Uint8Array {
  toBase64?: () => string;
  setFromBase64?: (text: string) => { written: number };
}

export function encodeBase64(bytes: Uint8Array): string {
  if (nativeBuffer) return (fastView(bytes) as Buffer).toString('base64');
  return (bytes as Converting).toBase64?.() ?? btoa(latin1Text(bytes));
}

/** Any other byte stays something that base64 lacks. */
function asciiText(bytes: Uint8Array): string {
  return nativeBuffer ? latin1Text(bytes) : decodeText(bytes, 'utf-8');
}

/** Decodes piece by piece, so that large content never exists as one string. White space is skipped. */
export function decodeBase64(source: Uint8Array | string): Uint8Array {
  const output = new Uint8Array(Math.ceil(source.length / 4) * 3);
  let size = 0;
  let rest = '';
  for (let start = 0; start < source.length; start += CHUNK) {
    const end = start + CHUNK;
    const text =
      rest + (typeof source === 'string' ? source.slice(start, end) : asciiText(source.subarray(start, end)));
    rest = '';
    let written = writeDense(text, output, size);
    if (written === undefined) {
      const dense = text.replace(/[ \t\r\n]+/g, '');
      const whole = end >= source.length ? dense.length : dense.length - (dense.length % 4);
      rest = dense.slice(whole);
      written = writeDense(dense.slice(0, whole), output, size);
    }
    if (written === undefined) throw new XmlError('malformed', 'The content is not valid base64.');
    size += written;
  }
  return output.subarray(0, size);
}

/** Writes base64 that has no white space. Both decoders skip some characters in silence: the length shows it. */
function writeDense(text: string, output: Uint8Array, offset: number): number | undefined {
  if (text.length % 4 !== 0) return undefined;
  const expected = (text.length / 4) * 3 - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0);
  if (expected === 0) return 0;
  if (nativeBuffer)
    return (fastView(output) as Buffer).write(text, offset, 'base64') === expected ? expected : undefined;
  try {
    const target: Converting = output.subarray(offset);
    if (target.setFromBase64) return target.setFromBase64(text).written === expected ? expected : undefined;
    const binary = atob(text);
    for (let index = 0; index < binary.length; index++) output[offset + index] = binary.charCodeAt(index);
    return binary.length === expected ? expected : undefined;
  } catch {
    return undefined;
  }
}
