import { buf } from 'crc-32';

export function crc32(bytes: Uint8Array): number {
  return buf(bytes) >>> 0;
}
