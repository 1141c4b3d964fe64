import { Field, ProgressBar } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { Banner } from '../common/banner';
import { ErrorBanner } from '../common/error-banner';
import { Stack } from '../common/layout';
import { t } from '../i18n';
import { useOperation } from './operation';

export function OperationStatus(): ReactElement {
  const { progress, notices, failure, run, dismiss } = useOperation();
  return (
    <Stack role="status">
      {progress && (
        <Field label={t(`steps.${progress.step}`)}>
          <ProgressBar value={progress.fraction} />
        </Field>
      )}
      {notices.map(({ code, title }) => (
        <Banner key={code} intent="success" onDismiss={dismiss}>
          {t(`notices.${code}`, { title })}
        </Banner>
      ))}
      {failure && (
        <ErrorBanner
          error={failure.error}
          onRetry={() => {
            run(failure.job);
          }}
          onDismiss={dismiss}
        />
      )}
    </Stack>
  );
}
