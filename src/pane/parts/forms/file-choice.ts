import { useState } from 'react';
import { EditingError, type NamedFile } from '../../../editing/entry/context';
import { requireWithinLimit } from '../../../editing/entry/server';

/** A browser no longer reads a file that was saved, moved or deleted after it was chosen. */
export async function readFile(file: File | undefined): Promise<NamedFile | undefined> {
  if (!file) return undefined;
  requireWithinLimit(file.size, file.name);
  const buffer = await file.arrayBuffer().catch((cause: unknown) => {
    throw new EditingError('fileChanged', { title: file.name, cause });
  });
  return { name: file.name, bytes: new Uint8Array(buffer), savedAt: file.lastModified };
}

export interface FileChoice {
  file: File | undefined;
  /** The name of a file that has to be chosen again. */
  changed: string | undefined;
  choose: (file: File | undefined) => void;
  isReadable: () => Promise<boolean>;
}

export function useFileChoice(): FileChoice {
  const [{ file, changed }, set] = useState<{ file?: File; changed?: string }>({});
  return {
    file,
    changed,
    choose: (chosen) => set({ file: chosen }),
    async isReadable() {
      try {
        await file?.slice(0, 1).arrayBuffer();
        return true;
      } catch {
        set({ changed: file?.name });
        return false;
      }
    },
  };
}
