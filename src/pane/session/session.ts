import { createContext, useContext } from 'react';
import type { Workplace } from '../../editing/context';
import { createRecoveryStore } from '../../hosts/browser/recovery-store';
import { createTextStorage, type TextStorage } from '../../hosts/browser/text-storage';
import { createWorkerFormats } from '../../hosts/browser/worker-formats';
import { createFileHost } from '../../hosts/file/file-host';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import type { Login } from './login';

/** A login, with the hosts and the storage that belong to its user. */
export interface Session extends Omit<Login, 'wcm' | 'website'>, Workplace {
  website: Login['website'];
  canDownload: boolean;
  storage: TextStorage;
  signOut: () => void;
}

const formats = createWorkerFormats();

export function createSession(
  login: Login,
  office: OfficeEnvironment | undefined,
  onLoginChange: (login?: Login) => void,
): Session {
  const owner = [office?.storagePartition ?? '', login.website.name, login.user.toLowerCase()]
    .map(encodeURIComponent)
    .join('/');
  const storage = createTextStorage(`wcm/${owner}/`);
  return {
    ...login,
    word: office?.word,
    files: createFileHost(storage),
    formats,
    storage,
    recovery: createRecoveryStore(owner, true),
    canDownload: office?.canDownload ?? true,
    signOut() {
      onLoginChange();
    },
  };
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('This view needs a signed-in user.');
  return session;
}
