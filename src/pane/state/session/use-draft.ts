import { useState } from 'react';
import { useSession } from './session';
import { readStored, writeStored } from './stored';

export interface Draft<T> {
  draft: T;
  update: (change: Partial<T>) => void;
  clear: () => void;
}

/** Where an earlier release kept a draft that several forms shared, and what of it this form does not take over. */
export interface FormerDraft<T> {
  name: string;
  reset?: Partial<T>;
}

/** What the user typed into a form. It outlives the dialog and the page, until `clear` says that it was sent. */
export function useDraft<T extends object>(name: string, initial: T, former?: FormerDraft<T>): Draft<T> {
  const { storage } = useSession();
  const key = `draft/${name}`;
  const [draft, setDraft] = useState<T>(() => {
    const inherited = former && { ...readStored(storage, `draft/${former.name}`, {}), ...former.reset };
    return { ...initial, ...readStored(storage, key, inherited) };
  });
  const store = (value: T | undefined): void => {
    writeStored(storage, key, value);
    if (former) writeStored(storage, `draft/${former.name}`, undefined);
  };
  return {
    draft,
    update(change) {
      setDraft({ ...draft, ...change });
      store({ ...draft, ...change });
    },
    clear() {
      setDraft(initial);
      store(undefined);
    },
  };
}
