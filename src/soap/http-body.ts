import { encodeBase64 } from '../xml/base64';
import { concatBytes, nativeBuffer, pauseToDraw } from '../xml/bytes';
import type { MessageParts } from './encode';
import { TransportError } from './errors/transport-error';

/** 100 MB of content as base64 with line breaks, and room for the rest. */
export const MAX_MESSAGE_BYTES = 150 * 1024 * 1024;

// A multiple of three, so that the pieces of base64 join without padding.
const PIECE = 3 * 128 * 1024;
const BREATHE_AFTER_MS = 40;
const BREATHE_AFTER_BYTES = 2 * 1024 * 1024;

export function* messageText(parts: MessageParts): Generator<string> {
  for (const part of parts) {
    if (typeof part === 'string') yield part;
    else
      for (let start = 0; start < part.length; start += PIECE) yield encodeBase64(part.subarray(start, start + PIECE));
  }
}

/** Large content becomes a Blob piece by piece, with pauses in which a page can draw. */
export async function requestBody(parts: MessageParts): Promise<string | Blob> {
  if (parts.every((part) => typeof part === 'string' || part.length <= PIECE)) return [...messageText(parts)].join('');
  const blobs: Blob[] = [];
  let lastPause = Date.now();
  for (const text of messageText(parts)) {
    blobs.push(new Blob([text]));
    if (Date.now() - lastPause < BREATHE_AFTER_MS) continue;
    await pauseToDraw();
    lastPause = Date.now();
  }
  return new Blob(blobs);
}

export async function readBody(
  response: Response,
  onChunk: (loaded: number, total: number | undefined) => void,
): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const total =
    (!response.headers.has('content-encoding') && Number(response.headers.get('content-length'))) || undefined;
  const chunks: Uint8Array[] = [];
  let [loaded, lastPause] = [0, 0];
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    loaded += next.value.length;
    if (Math.max(loaded, total ?? 0) > MAX_MESSAGE_BYTES) {
      await reader?.cancel();
      throw new TransportError('too-large', 'Content is limited to 100 MB.');
    }
    chunks.push(next.value);
    onChunk(loaded, total);
    // A browser hands over what has arrived without a pause for drawing.
    if (nativeBuffer || loaded - lastPause < BREATHE_AFTER_BYTES) continue;
    await pauseToDraw();
    lastPause = loaded;
  }
  const bytes = concatBytes(chunks);
  if (lastPause > 0) await pauseToDraw();
  return bytes;
}
