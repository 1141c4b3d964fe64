/** Node's Buffer searches and converts many times faster than anything portable. */
export const nativeBuffer: typeof Buffer | undefined = (globalThis as { Buffer?: typeof Buffer }).Buffer;

/** The same memory, as a Buffer where there is one. */
export function fastView(bytes: Uint8Array): Uint8Array {
  return nativeBuffer?.from(bytes.buffer, bytes.byteOffset, bytes.length) ?? bytes;
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

export function startsWithBytes(bytes: Uint8Array, latin1: string, offset = 0): boolean {
  return Array.from(latin1).every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

/** One character for each byte. TextDecoder can't do this: its "latin1" is windows-1252. */
export function latin1Text(bytes: Uint8Array): string {
  if (nativeBuffer) return (fastView(bytes) as Buffer).toString('latin1');
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + 8192) as unknown as number[]);
  }
  return text;
}

/** A byte-order mark stays in the text. */
export function decodeText(bytes: Uint8Array, label = 'utf-8'): string {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  // Node's shortcut for whole inputs reads windows-1252 as ISO-8859-1.
  return decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
}

/** The encoding that a byte-order mark announces. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  if (startsWithBytes(bytes, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWithBytes(bytes, '\xff\xfe')) return 'utf-16le';
  return startsWithBytes(bytes, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** Lets a page draw between two pieces of large work. A hidden one draws nothing, and its timers crawl. */
export async function pauseToDraw(): Promise<void> {
  if ((globalThis as { document?: { hidden: boolean } }).document?.hidden) return;
  await new Promise((resolve) => setTimeout(resolve));
}
