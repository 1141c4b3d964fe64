const PIECE = 4 * 1024 * 1024;

export function isLarge(value: unknown): value is Uint8Array<ArrayBuffer> {
  return value instanceof Uint8Array && value.length > PIECE;
}

/** Handing large bytes to a worker or to storage copies them in one go, which would freeze the pane. A Blob is handed over as it is. */
export async function toBlob(bytes: Uint8Array<ArrayBuffer>): Promise<Blob> {
  const pieces: Blob[] = [];
  for (let start = 0; start < bytes.length; start += PIECE) {
    pieces.push(new Blob([bytes.subarray(start, start + PIECE)]));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return new Blob(pieces);
}

export async function fromBlob<T>(value: T | Blob): Promise<T | Uint8Array> {
  return value instanceof Blob ? new Uint8Array(await value.arrayBuffer()) : value;
}
