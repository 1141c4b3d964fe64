import { FluentProvider, makeStyles, mergeClasses, Spinner, tokens } from '@fluentui/react-components';
import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactElement, Suspense, useState } from 'react';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import { lazy } from '../ui/lazy';
import { createQueryClient } from '../state/queries/query-client';
import { ViewBoundary } from '../parts/messages/view-boundary';
import { t } from '../i18n';
import type { Login } from '../state/session/login';
import { SignInView } from '../views/sign-in/sign-in-view';
import { useTheme } from './use-theme';

const OfflineView = lazy(() => import('./offline-view'));
const Workspace = lazy(() => import(/* webpackChunkName: "workspace", webpackPrefetch: true */ './workspace'), {
  isFirstScreen: true,
});
const OfficeMissing = lazy(() => import('./office-missing'));

const useStyles = makeStyles({
  page: {
    boxSizing: 'border-box',
    minHeight: '100vh',
    paddingBottom: 'var(--dock-height)',
    backgroundColor: tokens.colorNeutralBackground1,
  },
  column: {
    maxWidth: '640px',
    margin: '0 auto',
    overflowWrap: 'anywhere',
    // A failure that takes the place of the whole view.
    '& > [role=alert]': { position: 'relative', top: 'var(--corner-height)' },
  },
  wide: { '@media (min-width: 900px)': { maxWidth: '1280px' } },
  waiting: { paddingTop: '30vh' },
});

interface Props {
  office: OfficeEnvironment | undefined;
  isOfficeMissing?: boolean;
}

export function App({ office, isOfficeMissing }: Props): ReactElement {
  const styles = useStyles();
  const [queryClient] = useState(createQueryClient);
  const [login, setLogin] = useState<Login>();
  return (
    <FluentProvider theme={useTheme(office)}>
      <div className={styles.page}>
        <div className={mergeClasses(styles.column, !office && styles.wide)}>
          <ViewBoundary>
            <Suspense fallback={<Spinner className={styles.waiting} label={t('common.loading')} />}>
              {isOfficeMissing ? (
                <OfficeMissing />
              ) : login ? (
                <Workspace key={login.id} login={login} office={office} onLoginChange={setLogin} />
              ) : (
                <QueryClientProvider client={queryClient}>
                  <SignInView
                    office={office}
                    onSignedIn={setLogin}
                    offline={(last, website) => <OfflineView office={office} last={last} website={website} />}
                  />
                </QueryClientProvider>
              )}
            </Suspense>
          </ViewBoundary>
        </div>
      </div>
    </FluentProvider>
  );
}
