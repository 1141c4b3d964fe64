import { Button, makeStyles, mergeClasses, ProgressBar, Text, tokens } from '@fluentui/react-components';
import { type ReactElement, useContext, useEffect, useRef, useState } from 'react';
import { openFile } from '../../../editing/entry/document';
import {
  EditingError,
  type EditingErrorDetails,
  hasProblem,
  type Notice,
  type NoticeCode,
} from '../../../editing/entry/context';
import { isWarning } from '../../../editing/entry/status';
import { Banner } from '../../ui/banner';
import { describeError } from '../../parts/messages/describe-error';
import { ErrorBanner } from '../../parts/messages/error-banner';
import { Quiet, Row, Stack } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { lazy } from '../../ui/lazy';
import { NavigationContext } from '../../state/navigation';
import { useShowPane } from '../use-show-pane';
import { inWords } from '../../parts/status/statements';
import { type Outcome, StatusContext, useOperation } from '../../state/operation';

const SaveDocument = lazy(() => import(/* webpackChunkName: "dialogs" */ '../../features/outbox/save-document'));

const NEEDS_ATTENTION: NoticeCode[] = [
  'doneDespiteFault',
  'objectFailed',
  'partLeft',
  'offlineNotNoted',
  'exportFallback',
  'bindingNotSaved',
  'lockLeft',
  'queued',
  'resumed',
  'restQueued',
  'outboxNeedsYou',
  'outboxRefused',
  'handedOver',
  'commandUnbound',
  'commandNotNow',
  'notSubmitted',
  'notSent',
  'notSentCopyKept',
];

const LiveLink = lazy(async () => ({ default: (await import('../../parts/preview/live-link')).LiveLink }));

const useStyles = makeStyles({
  // It takes no room without a message in the page's flow, yet stays for screen readers to watch.
  status: { outlineStyle: 'none' },
  unused: { position: 'absolute', minWidth: '1px', minHeight: '1px', zIndex: 3 },
  floating: {
    position: 'fixed',
    zIndex: 3,
    right: tokens.spacingHorizontalS,
    bottom: tokens.spacingVerticalS,
    width: 'min(420px, calc(100% - 16px))',
    maxHeight: '40vh',
    overflowY: 'auto',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow16,
  },
  progress: { padding: tokens.spacingHorizontalS },
});

const needsAttention = ({ code, statements = [] }: Notice): boolean =>
  NEEDS_ATTENTION.includes(code) || statements.some(isWarning);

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
      {progress && !waiting && (
        <Stack tight className={mergeClasses(styles.floating, styles.progress)}>
          <Quiet>{t(`steps.${progress.step}`)}</Quiet>
          <ProgressBar aria-label={t(`steps.${progress.step}`)} thickness="large" max={100} value={progress.percent} />
        </Stack>
      )}
      {outcome && (outcome.failure ?? outcome.notices.length > 0) && (
        <Stack className={isGoodNews ? styles.floating : undefined}>
          <Result outcome={outcome} isGoodNews={isGoodNews} />
        </Stack>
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
  return (
    <>
      {failure && <Failure {...failure} />}
      {notices.length > 0 && <Notices notices={notices} />}
    </>
  );
}

function Notices({ notices }: { notices: Notice[] }): ReactElement {
  const { dismiss } = useOperation();
  const toSave = notices.find(({ isDocument }) => isDocument);
  const lines = new Map(
    notices
      .toSorted((a, b) => Number(b.code === 'objectFailed') - Number(a.code === 'objectFailed'))
      .map(({ code, title, about, detail, error, features = [], statements = [] }): [string, ReactElement] => {
        if (code === 'live') return [code, <LiveLink key={code} url={detail} orGenerated />];
        const list = features.map((feature) => t(`features.${feature}`)).join(', ');
        const what = t(`notices.${code}`, { title, list, detail: error ? describeError(error).message : detail });
        const line = `${what} ${inWords(statements)}`.trim();
        const key = `${about ?? ''} ${line}`;
        return [key, <Text key={key}>{line}</Text>];
      }),
  );
  return (
    <Banner intent={notices.some(needsAttention) ? 'warning' : 'success'} onDismiss={dismiss}>
      <OnDemand quiet>{[...lines.values()]}</OnDemand>
      <OnDemand quiet>{toSave && <SaveDocument title={toSave.title ?? ''} />}</OnDemand>
    </Banner>
  );
}

function Failure({ error, retry }: NonNullable<Outcome['failure']>): ReactElement {
  const { run, dismiss } = useOperation();
  const { offer, alternative, title } = error instanceof EditingError ? error.details : ({} as EditingErrorDetails);
  // With the same file, these can only fail again.
  const isFinal = hasProblem(error, 'otherObject') || hasProblem(error, 'fileChanged');
  return (
    <ErrorBanner error={error} onRetry={isFinal ? undefined : retry} onDismiss={dismiss}>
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
