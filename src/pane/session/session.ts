import { createContext, useContext } from 'react';
import type { Workplace } from '../../editing/context';
import type { PaneConfig } from '../../gateway/pane-config';
import { createRecoveryStore } from '../../hosts/browser/recovery-store';
import { createTextStorage, type TextStorage } from '../../hosts/browser/text-storage';
import { workerFormats } from '../../hosts/browser/worker-formats';
import { createFileHost } from '../../hosts/file/file-host';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import type { OperationName, TypeName } from '../../wcm';
import { type Login, signIn, type Website } from './login';

/** A login, with the hosts and the storage that belong to its user. */
export interface Session extends Omit<Login, 'wcm' | 'website'>, Workplace {
  website: Website;
  config: PaneConfig;
  canDownload: boolean;
  storage: TextStorage;
  /** Whether the server has this method or type. */
  offers: (name: OperationName | TypeName) => boolean;
  /** Goes on in another website, or as a substitute, with a new login. */
  switchTo: (website: Website, substituteFor?: string) => Promise<boolean>;
  signOut: () => void;
}

export function createSession(
  login: Login,
  office: OfficeEnvironment | undefined,
  onLoginChange: (login?: Login) => void,
): Session {
  const { account, server } = login;
  const owner = [office?.storagePartition ?? '', login.website.name, account.user.toLowerCase()]
    .map(encodeURIComponent)
    .join('/');
  const storage = createTextStorage(`wcm/${owner}/`);
  const missing = new Set([
    ...server.missingMethods,
    ...server.openTypes.flatMap(({ name, wireName }) => (wireName ? [] : [name])),
  ]);
  return {
    ...login,
    config: account.config,
    word: office?.word,
    files: createFileHost(storage),
    formats: workerFormats,
    storage,
    recovery: createRecoveryStore(owner, account.config.recoveryCopies),
    canDownload: office?.canDownload ?? true,
    offers: (name) => !missing.has(name),
    async switchTo(website, substituteFor) {
      onLoginChange(await signIn(account, website, substituteFor));
      return true;
    },
    signOut() {
      account.keeper?.write(undefined);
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
