import type { TextStorage } from '../../hosts/browser/text-storage';
import { readStored, writeStored } from './session/stored';

const MAX_RECENT = 5;

export function recentOids(storage: TextStorage): string[] {
  return readStored<string[]>(storage, 'recent', []);
}

export function noteRecent(storage: TextStorage, oid: string): void {
  writeStored(storage, 'recent', [...new Set([oid, ...recentOids(storage)])].slice(0, MAX_RECENT));
}
