import type { TextStorage } from '../../../hosts/browser/text-storage';

const FORMAT_VERSION = 1;

export function readStored<T>(storage: TextStorage, key: string, fallback: T): T {
  try {
    const stored = JSON.parse(storage.get(key) ?? 'null') as { formatVersion: number; value: T } | null;
    return stored?.formatVersion === FORMAT_VERSION ? stored.value : fallback;
  } catch {
    return fallback;
  }
}

export function writeStored(storage: TextStorage, key: string, value: unknown): void {
  storage.set(key, value === undefined ? undefined : JSON.stringify({ formatVersion: FORMAT_VERSION, value }));
}
