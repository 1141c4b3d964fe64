import type { ReactElement } from 'react';
import type { Warning } from '../../editing/messages';
import { Banner } from '../common/banner';
import { t } from '../i18n';

function wording(warning: Warning): string {
  if (warning.code === 'insertionLosses')
    return t('warnings.insertionLosses', {
      list: warning.features.map((feature) => t(`features.${feature}`)).join(', '),
    });
  return 'count' in warning ? t(`warnings.${warning.code}`, { count: warning.count }) : t(`warnings.${warning.code}`);
}

export function WarningList({ warnings }: { warnings: Warning[] }): ReactElement {
  return (
    <>
      {warnings.map((warning, index) => (
        <Banner key={index} intent="warning">
          {wording(warning)}
        </Banner>
      ))}
    </>
  );
}
