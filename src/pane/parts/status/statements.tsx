import { Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Statement } from '../../../editing/entry/context';
import { isWarning } from '../../../editing/entry/status';
import { Banner } from '../../ui/banner';
import { formatDate, t } from '../../i18n';

export function inWords(statements: Statement[]): string {
  return statements
    .map(({ code, date, ...rest }) => t(`status.${code}`, { ...rest, when: formatDate(date) }))
    .join(' ');
}

interface Props {
  statements: Statement[];
  /** Keeps room for what is still being read. */
  minLines?: number;
  /** Set where this is what the user is deciding on. */
  isKey?: boolean;
}

/** A status as a paragraph, with its warnings set apart. */
export function Statements({ statements, minLines = 0, isKey }: Props): ReactElement {
  const warnings = statements.filter(isWarning);
  return (
    <>
      <Text block weight={isKey ? 'semibold' : 'regular'} style={{ minHeight: `${20 * minLines}px` }}>
        {inWords(statements.filter((statement) => !isWarning(statement)))}
      </Text>
      {warnings.length > 0 && <Banner intent="warning">{inWords(warnings)}</Banner>}
    </>
  );
}
