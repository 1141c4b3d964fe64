import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import { createQueryClient } from '../state/queries/query-client';
import { OperationProvider } from './operations/operation-provider';
import type { Login } from '../state/session/login';
import { createSession, SessionContext } from '../state/session/session';
import { NavigationContext, useNavigationState } from '../state/navigation';
import { Sections } from './sections';

interface Props {
  login: Login;
  office: OfficeEnvironment | undefined;
  onLoginChange: (login?: Login) => void;
}

export default function Workspace({ login, office, onLoginChange }: Props): ReactElement {
  const [session] = useState(() => createSession(login, office, onLoginChange));
  const [queryClient] = useState(createQueryClient);
  const navigation = useNavigationState(office ? undefined : login.website.name);

  useEffect(() => {
    // Word has no close event; this is the last chance to free the licence.
    const logOut = (): void => void login.wcm.logout({}, { keepalive: true }).catch(() => undefined);
    addEventListener('pagehide', logOut);
    return () => {
      removeEventListener('pagehide', logOut);
      login.close();
      logOut();
    };
  }, [login]);
  return (
    <SessionContext value={session}>
      <QueryClientProvider client={queryClient}>
        <NavigationContext value={navigation}>
          <OperationProvider>
            <Sections />
          </OperationProvider>
        </NavigationContext>
      </QueryClientProvider>
    </SessionContext>
  );
}
