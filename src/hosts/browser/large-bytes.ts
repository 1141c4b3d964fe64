import { pauseToDraw } from '../../xml/bytes';

const LARGE = 4 * 1024 * 1024;
const PIECE = 1024 * 1024;

export function isLarge(value: unknown): value is Uint8Array<ArrayBuffer> {
  return value instanceof Uint8Array && value.length > LARGE;
}

/** A check-in hands the same content over a dozen times, and never changes it. */
const blobs = new WeakMap<Uint8Array, Promise<Blob>>();

/** Handing large bytes to a worker or to storage copies them in one go, which would freeze the pane. A Blob is handed over as it is. */
export function toBlob(bytes: Uint8Array<ArrayBuffer>): Promise<Blob> {
  const blob = blobs.get(bytes) ?? pieceByPiece(bytes);
  blobs.set(bytes, blob);
  return blob;
}

async function pieceByPiece(bytes: Uint8Array<ArrayBuffer>): Promise<Blob> {
  const pieces: Blob[] = [];
  for (let start = 0; start < bytes.length; start += PIECE) {
    pieces.push(new Blob([bytes.subarray(start, start + PIECE)]));
    await pauseToDraw();
  }
  return new Blob(pieces);
}

export async function fromBlob<T>(value: T | Blob): Promise<T | Uint8Array> {
  return value instanceof Blob ? new Uint8Array(await value.arrayBuffer()) : value;
}

/** Applies `change` to a value, or to each field of a plain object. */
export async function inFields(value: unknown, change: (field: unknown) => unknown): Promise<unknown> {
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return change(value);
  const fields = Object.entries(value).map(async ([key, field]) => [key, await change(field)] as const);
  return Object.fromEntries(await Promise.all(fields));
}
