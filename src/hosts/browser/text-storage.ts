/** Small texts by key. */
export interface TextStorage {
  get: (key: string) => string | undefined;
  /** Undefined removes the key. */
  set: (key: string, text: string | undefined) => void;
}

const unsaved = new Map<string, string | undefined>();

/** The browser's local storage. Where that is blocked or full, texts last as long as the page. */
export function createTextStorage(prefix: string): TextStorage {
  return {
    get(key) {
      try {
        return unsaved.has(prefix + key)
          ? unsaved.get(prefix + key)
          : (localStorage.getItem(prefix + key) ?? undefined);
      } catch {
        return undefined;
      }
    },
    set(key, text) {
      try {
        if (text === undefined) localStorage.removeItem(prefix + key);
        else localStorage.setItem(prefix + key, text);
        unsaved.delete(prefix + key);
      } catch {
        unsaved.set(prefix + key, text);
      }
    },
  };
}
