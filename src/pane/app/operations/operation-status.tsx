import { Button, makeStyles, mergeClasses, ProgressBar, Text } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useContext, useEffect, useRef, useState } from 'react';
import { openFile } from '../../../editing/entry/document';
import { EditingError, type EditingErrorDetails, hasProblem } from '../../../editing/entry/context';
import { Banner } from '../../ui/banner';
import { describeError } from '../../parts/messages/describe-error';
import { ErrorBanner } from '../../parts/messages/error-banner';
import { Quiet, Row, Stack } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { lazy } from '../../ui/lazy';
import { NavigationContext } from '../../state/navigation';
import { useShowPane } from '../use-show-pane';
import { needsAttention } from './attention';
import { Dock } from '../../ui/dock';
import { type Outcome, StatusContext, useOperation } from '../../state/operation';

const NoticeLines = lazy(() => import(/* webpackChunkName: "dialogs" */ './notice-lines'));

const useStyles = makeStyles({
  // It takes no room without a message in the page's flow, yet stays for screen readers to watch.
  status: { outlineStyle: 'none' },
  unused: { position: 'absolute', minWidth: '1px', minHeight: '1px', zIndex: 3 },
});

/** As text, so that the outbox's next try with the same result is no news. */
function badNewsOf({ failure, notices }: Outcome): string {
  const warnings = notices.filter(needsAttention).map(({ code, title = '' }) => code + title);
  return [...(failure ? [describeError(failure.error).message] : []), ...warnings].join();
}

export function OperationStatus(): ReactElement {
  const { progress, outcome, waiting } = useContext(StatusContext);
  const styles = useStyles();
  const region = useRef<HTMLDivElement>(null);
  const isGoodNews = !outcome?.failure && !outcome?.notices.some(needsAttention);
  useShowPane(outcome && badNewsOf(outcome));
  useEffect(() => {
    if (!outcome?.failure && !outcome?.notices.length) return;
    // The button that started the job may be gone.
    if (document.activeElement === document.body) region.current?.focus({ preventScroll: true });
    if (!isGoodNews) region.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome, isGoodNews]);
  const step = progress && !waiting ? t(`steps.${progress.step}`) : undefined;
  const result = outcome && (outcome.failure ?? outcome.notices.length > 0) && (
    <Result outcome={outcome} isGoodNews={isGoodNews} />
  );
  return (
    <Stack
      ref={region}
      role="status"
      tabIndex={-1}
      className={mergeClasses(styles.status, isGoodNews && !waiting && styles.unused)}
    >
      {waiting && (
        <Banner intent="info">
          <Text weight="semibold">{t('waiting.title')}</Text>
          <Text>{t('waiting.text')}</Text>
          <ProgressBar aria-label={t('waiting.title')} />
          <Row>
            <Button size="small" onClick={waiting.stop}>
              {t('waiting.stop')}
            </Button>
          </Row>
        </Banner>
      )}
      {!isGoodNews && result}
      {(step ?? (isGoodNews && result)) && (
        <Dock>
          {isGoodNews && result}
          {step && (
            <>
              <Quiet>{step}</Quiet>
              <ProgressBar aria-label={step} thickness="large" max={100} value={progress?.percent} />
            </>
          )}
        </Dock>
      )}
    </Stack>
  );
}

function Result({
  outcome: { failure, notices },
  isGoodNews,
}: {
  outcome: Outcome;
  isGoodNews: boolean;
}): ReactElement {
  const { dismiss } = useOperation();
  const { section, oid } = useContext(NavigationContext);
  const [shownAt] = useState({ section, oid });
  // Good news is old once the user has moved on, and bad news doesn't belong over another object.
  const isOld = oid !== shownAt.oid || (isGoodNews && section !== shownAt.section);
  useEffect(() => {
    if (isOld) dismiss();
  }, [isOld, dismiss]);
  const lines = notices.length > 0 && (
    <OnDemand quiet>
      <NoticeLines notices={notices} onLeave={isGoodNews ? dismiss : undefined} />
    </OnDemand>
  );
  if (failure) return <Failure {...failure} notes={lines} />;
  return (
    <Banner intent={isGoodNews ? 'success' : 'warning'} onDismiss={dismiss}>
      {lines}
    </Banner>
  );
}

function Failure({ error, retry, notes }: NonNullable<Outcome['failure']> & { notes: ReactNode }): ReactElement {
  const { run, dismiss } = useOperation();
  const { offer, alternative, title } = error instanceof EditingError ? error.details : ({} as EditingErrorDetails);
  // With the same file, these can only fail again.
  const isFinal = hasProblem(error, 'otherObject') || hasProblem(error, 'fileChanged');
  return (
    <ErrorBanner error={error} notes={notes} onRetry={isFinal ? undefined : retry} onDismiss={dismiss}>
      {alternative && (
        <Button size="small" onClick={() => run(alternative.job)}>
          {alternative.name === 'checkInThere' ? t('choices.checkInTo', { title }) : t(`choices.${alternative.name}`)}
        </Button>
      )}
      {offer && (
        <Button size="small" onClick={() => run((context) => openFile(context, offer, true).then(() => true))}>
          {t('errors.openFormer')}
        </Button>
      )}
    </ErrorBanner>
  );
}
