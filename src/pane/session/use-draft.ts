import { useState } from 'react';
import { useSession } from './session';
import { readStored, writeStored } from './stored';

export interface Draft<T> {
  draft: T;
  update: (change: Partial<T>) => void;
  clear: () => void;
}

/** What the user typed into a form. It outlives the dialog and the page, until `clear` says that it was sent. */
export function useDraft<T extends object>(name: string, initial: T): Draft<T> {
  const { storage } = useSession();
  const key = `draft/${name}`;
  const [draft, setDraft] = useState<T>(() => ({ ...initial, ...readStored(storage, key, {}) }));
  return {
    draft,
    update(change) {
      setDraft({ ...draft, ...change });
      writeStored(storage, key, { ...draft, ...change });
    },
    clear() {
      setDraft(initial);
      writeStored(storage, key, undefined);
    },
  };
}
