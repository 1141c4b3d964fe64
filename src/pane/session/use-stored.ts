import { useState } from 'react';
import type { TextStorage } from '../../hosts/browser/text-storage';
import { useSession } from './session';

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

/** What the user typed into a form. It outlives the dialog and the page, until `clear` says that it was sent. */
export function useDraft<T extends object>(
  name: string,
  initial: T,
): { draft: T; update: (change: Partial<T>) => void; clear: () => void } {
  const { storage } = useSession();
  const key = `draft/${name}`;
  const [draft, setDraft] = useState<T>(() => ({ ...initial, ...readStored(storage, key, {}) }));
  return {
    draft,
    update(change) {
      setDraft({ ...draft, ...change });
      writeStored(storage, key, { ...draft, ...change });
    },
    clear: () => {
      writeStored(storage, key, undefined);
    },
  };
}
