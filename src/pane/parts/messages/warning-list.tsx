import { Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Warning } from '../../../editing/entry/context';
import { Banner } from '../../ui/banner';
import { t } from '../../i18n';

function wording(warning: Warning): string {
  if ('count' in warning) return t(`warnings.${warning.code}`, { count: warning.count });
  const list =
    'features' in warning
      ? warning.features.map((feature) => t(`features.${feature}`))
      : 'kinds' in warning
        ? warning.kinds.map((kind) => t(`dropped.${kind}`))
        : 'names' in warning
          ? warning.names
          : [];
  const { code } = warning;
  const ofWordFile =
    code === 'wordLosses' ||
    code === 'editsUnread' ||
    code === 'editsUnclear' ||
    code === 'partsLost' ||
    code === 'formerData';
  return t(ofWordFile ? `wordWarnings.${code}` : `warnings.${code}`, { list: list.join(', ') });
}

export function WarningList({ warnings }: { warnings: Warning[] }): ReactElement {
  return (
    <>
      {warnings.map((warning, index) => (
        <Banner key={index} intent="warning">
          <Text>{wording(warning)}</Text>
          {'findings' in warning &&
            warning.findings.map(({ kind, text }) => <Text key={kind + text}>{t(`findings.${kind}`, { text })}</Text>)}
        </Banner>
      ))}
    </>
  );
}
