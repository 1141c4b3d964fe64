import { makeStyles, Spinner, tokens } from '@fluentui/react-components';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, Suspense } from 'react';
import { t } from '../../i18n';
import { ErrorBanner } from './error-banner';
import { ViewBoundary } from './view-boundary';

const useStyles = makeStyles({ waiting: { padding: tokens.spacingVerticalL } });

function Waiting(): ReactElement {
  return <Spinner className={useStyles().waiting} size="tiny" label={t('common.loading')} />;
}

/** A query's data once it is there. Data that could not be refreshed stays, so that a server that is down hides no button. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <ErrorBanner error={query.error} onRetry={() => void query.refetch()} /> : <Waiting />;
}

/** Around a view whose code is loaded when it is needed. */
export function OnDemand({ quiet, children }: { quiet?: boolean; children: ReactNode }): ReactElement {
  return (
    <ViewBoundary>
      <Suspense fallback={quiet ? null : <Waiting />}>{children}</Suspense>
    </ViewBoundary>
  );
}
