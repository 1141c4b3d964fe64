import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** The first 128 bits of SHA-256. Not by crypto.subtle, which a page on plain HTTP lacks. */
export function hashOf(data: Uint8Array | string): string {
  return bytesToHex(sha256(data)).slice(0, 32);
}
