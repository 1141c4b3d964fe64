import { Button, makeStyles, ProgressBar, Text } from '@fluentui/react-components';
import { type ReactElement, useContext, useEffect, useRef, useState } from 'react';
import { openFile } from '../../editing/document/recovery';
import { EditingError, type EditingErrorDetails, hasProblem } from '../../editing/editing-error';
import type { Notice, NoticeCode } from '../../editing/messages';
import { Banner } from '../common/banner';
import { describeError, needsSignIn } from '../common/describe-error';
import { ErrorBanner } from '../common/error-banner';
import { Quiet, Row, Stack } from '../common/layout';
import { t } from '../i18n';
import { useSession } from '../session/session';
import { NavigationContext } from '../shell/navigation';
import { type Outcome, StatusContext, useOperation } from './operation';

const NEEDS_ATTENTION: NoticeCode[] = [
  'doneDespiteFault',
  'objectFailed',
  'exportFallback',
  'bindingNotSaved',
  'lockLeft',
  'notSent',
  'notSentCopyKept',
];

// Empty, it takes no room, yet stays in the page for screen readers to watch.
const useStyles = makeStyles({ status: { outlineStyle: 'none', ':empty': { position: 'absolute' } } });

export function OperationStatus(): ReactElement {
  const { progress, outcome, waiting } = useContext(StatusContext);
  const region = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!outcome?.failure && !outcome?.notices.length) return;
    // The button that started the job may be gone.
    if (document.activeElement === document.body) region.current?.focus();
    region.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);
  return (
    <Stack ref={region} role="status" tabIndex={-1} className={useStyles().status}>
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
        <Stack tight>
          <Quiet>{t(`steps.${progress.step}`)}</Quiet>
          <ProgressBar aria-label={t(`steps.${progress.step}`)} thickness="large" max={100} value={progress.percent} />
        </Stack>
      )}
      {outcome?.failure && <Failure {...outcome.failure} />}
      {outcome && outcome.notices.length > 0 && <Notices notices={outcome.notices} />}
    </Stack>
  );
}

function Notices({ notices }: { notices: Notice[] }): ReactElement {
  const { dismiss } = useOperation();
  const navigation = useContext(NavigationContext);
  const [shownAt] = useState(navigation);
  const intent = notices.some(({ code }) => NEEDS_ATTENTION.includes(code)) ? 'warning' : 'success';
  // Good news is old once the user has moved on.
  useEffect(() => {
    if (intent === 'success' && navigation !== shownAt) dismiss();
  }, [intent, navigation, shownAt, dismiss]);
  const lines = new Set(
    notices.map(({ code, title, detail, error }) =>
      t(`notices.${code}`, { title, detail: error ? describeError(error).message : detail }),
    ),
  );
  return (
    <Banner intent={intent} onDismiss={dismiss}>
      {[...lines].map((line) => (
        <Text key={line}>{line}</Text>
      ))}
    </Banner>
  );
}

function Failure({ error, retry }: NonNullable<Outcome['failure']>): ReactElement {
  const { run, dismiss } = useOperation();
  const { signOut } = useSession();
  const { offer, wayOn, title } = error instanceof EditingError ? error.details : ({} as EditingErrorDetails);
  // With the same file, these can only fail again.
  const isFinal = hasProblem(error, 'otherObject') || hasProblem(error, 'fileChanged');
  return (
    <ErrorBanner error={error} onRetry={isFinal ? undefined : retry} onDismiss={dismiss}>
      {wayOn && (
        <Button size="small" onClick={() => run(wayOn.job)}>
          {wayOn.name === 'newWindow' ? t('choices.newWindow') : t('choices.checkInTo', { title })}
        </Button>
      )}
      {needsSignIn(error) && (
        <Button size="small" onClick={signOut}>
          {t('errors.signInAgain')}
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
