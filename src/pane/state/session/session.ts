import { createContext, useContext } from 'react';
import type { Workplace } from '../../../editing/entry/context';
import type { PaneConfig } from '../../../gateway/pane-config';
import type { TextStorage } from '../../../hosts/browser/text-storage';
import type { OfficeEnvironment } from '../../../hosts/word/environment';
import type { OperationName, TypeName } from '../../../wcm';
import { createSignInKeeper } from './kept-sign-in';
import { noteUser } from './last-user';
import { localWorkplace } from './local-workplace';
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
  /** Reaches the user's other panes too. */
  signOut: () => void;
  /** Back to the sign-in, in this pane alone. */
  leave: () => void;
  channelName: string;
  enableCommands: OfficeEnvironment['enableCommands'] | undefined;
  showPane: OfficeEnvironment['showPane'] | undefined;
}

export function createSession(
  login: Login,
  office: OfficeEnvironment | undefined,
  onLoginChange: (login?: Login) => void,
): Session {
  const { account, server } = login;
  const partition = office?.storagePartition;
  const place = localWorkplace(office, login.website.name, account.user, account.config.recoveryCopies);
  const channelName = `wcm/${partition ?? ''}/${account.user.toLowerCase()}`;
  noteUser(partition, {
    name: account.user,
    website: login.website.name,
    substituteFor: login.user === account.user ? undefined : login.user,
    keepsNoContent: !account.config.recoveryCopies,
  });
  const missing = new Set([
    ...server.missingMethods,
    ...server.openTypes.flatMap(({ name, wireName }) => (wireName ? [] : [name])),
  ]);
  return {
    ...login,
    config: account.config,
    ...place,
    maxContentMb: account.config.maxContentMb,
    language: document.documentElement.lang,
    channelName,
    enableCommands: office?.enableCommands,
    showPane: office?.showPane,
    leave: () => onLoginChange(),
    canDownload: office?.canDownload ?? true,
    offers: (name) => !missing.has(name),
    async switchTo(website, substituteFor) {
      onLoginChange(await signIn(account, website, substituteFor));
      return true;
    },
    signOut() {
      createSignInKeeper(partition ?? '').write(undefined);
      noteUser(partition, { name: account.user });
      const channel = new BroadcastChannel(channelName);
      channel.postMessage('signed out');
      channel.close();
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
