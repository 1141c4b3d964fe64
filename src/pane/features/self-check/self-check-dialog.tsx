import { Button, ProgressBar, Text, Textarea } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useRef } from 'react';
import { type CheckResult, checkWord, type RealLoss, verdictOn } from '../../../editing/entry/self-check';
import { withBrowserChecks } from '../../../hosts/browser/check-browser';
import { workerFormats } from '../../../hosts/browser/worker-formats';
import type { OfficeEnvironment } from '../../../hosts/word/environment';
import { Banner } from '../../ui/banner';
import { ErrorBanner } from '../../parts/messages/error-banner';
import { FormDialog } from '../../ui/form-dialog';
import { t } from '../../i18n';

const INTENTS = { fails: 'error', loses: 'warning', works: 'success', skipped: 'info' } as const;
const VERDICTS = { fit: 'success', windowsOnly: 'success', limited: 'warning', unfit: 'error' } as const;

function nameOf(loss: RealLoss): string {
  return loss === 'markup' ? t('selfCheck.markup') : t(`features.${loss}`);
}

function reportLine({ name, result, losses, expected }: CheckResult): string {
  return `${name}: ${[result, ...losses].join(' ')}${expected.length > 0 ? ` (expected: ${expected.join(' ')})` : ''}`;
}

function Results({ results, word }: { results: CheckResult[]; word: string }): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const { kind: outcome, flawed } = verdictOn(results);
  const list = flawed.map((name) => t(`selfCheck.checks.${name}`)).join('; ');
  const verdict = t(`selfCheck.verdicts.${outcome}`, { list });
  const expected = results.flatMap((each) => each.expected);
  const report = [word, ...results.map(reportLine), verdict];
  const copy = (): void => {
    // Where Word keeps the clipboard from a pane, the text is at least selected.
    field.current?.select();
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(report.join('\n')))
      .catch(() => undefined);
  };
  return (
    <>
      <Banner intent={VERDICTS[outcome]}>
        <Text weight="semibold" role="status">
          {verdict}
        </Text>
      </Banner>
      {(Object.keys(INTENTS) as CheckResult['result'][]).map((kind) => {
        const found = results.filter(({ result }) => result === kind);
        return (
          found.length > 0 && (
            <Banner key={kind} intent={INTENTS[kind]}>
              <Text weight="semibold">{t(`selfCheck.${kind}`)}</Text>
              {found.map(({ name, losses }) => (
                <Text key={name}>
                  {[t(`selfCheck.checks.${name}`), losses.map(nameOf).join(', ')].filter(Boolean).join(': ')}
                </Text>
              ))}
            </Banner>
          )
        );
      })}
      {expected.length > 0 && (
        <Banner intent="info">
          <Text weight="semibold">{t('selfCheck.expected')}</Text>
          {expected.map((loss) => (
            <Text key={loss}>{t(`selfCheck.${loss}`)}</Text>
          ))}
        </Banner>
      )}
      <Textarea ref={field} readOnly rows={5} aria-label={t('selfCheck.report')} value={report.join('\n')} />
      <Button onClick={copy}>{t('selfCheck.copy')}</Button>
    </>
  );
}

interface Props {
  office: OfficeEnvironment;
  onClose: () => void;
}

export default function SelfCheckDialog({ office, onClose }: Props): ReactElement {
  const check = useMutation({
    mutationFn: () => withBrowserChecks(() => checkWord(office.word, workerFormats, t('selfCheck.windowText'))),
  });
  return (
    // Signing in while samples are still going in could put them over a checked-out document.
    <FormDialog
      title={t('selfCheck.title')}
      closeLabel={t('common.close')}
      onClose={() => check.isPending || onClose()}
    >
      <Text>{t('selfCheck.intro')}</Text>
      <Button
        appearance="primary"
        disabledFocusable={check.isPending || check.isSuccess}
        onClick={() => check.mutate()}
      >
        {t('selfCheck.start')}
      </Button>
      {check.isPending && <ProgressBar aria-label={t('selfCheck.title')} />}
      {check.isError && <ErrorBanner error={check.error} />}
      {check.data && <Results results={check.data} word={office.describe()} />}
    </FormDialog>
  );
}
