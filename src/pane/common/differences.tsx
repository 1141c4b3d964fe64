import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Difference } from '../../editing/check-in/preview';
import { t } from '../i18n';
import { PlainList, Quiet } from './layout';

const MAX_SHOWN = 200;

const useStyles = makeStyles({
  passage: {
    marginBottom: tokens.spacingVerticalS,
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: `2px solid ${tokens.colorNeutralStroke1}`,
    whiteSpace: 'pre-wrap',
  },
  added: { backgroundColor: tokens.colorStatusSuccessBackground2, color: tokens.colorNeutralForeground1 },
  removed: {
    marginRight: '2px',
    backgroundColor: tokens.colorStatusDangerBackground2,
    color: tokens.colorNeutralForeground1,
  },
});

/** Changed passages, as text only. */
export function Differences({ differences }: { differences: Difference[] }): ReactElement {
  const styles = useStyles();
  return (
    <PlainList label={t('changes.title')}>
      {differences.slice(0, MAX_SHOWN).map(({ stretches, reformatted }, index) => (
        <li key={index} className={styles.passage} dir="auto">
          {reformatted && <Quiet>{t('changes.reformatted')} </Quiet>}
          {stretches.map(({ text, change }, at) =>
            change === 'same' ? (
              text
            ) : change === 'added' ? (
              <ins key={at} className={styles.added}>
                {text}
              </ins>
            ) : (
              <del key={at} className={styles.removed}>
                {text}
              </del>
            ),
          )}
        </li>
      ))}
      {differences.length > MAX_SHOWN && (
        <li>
          <Quiet>{t('changes.more', { count: differences.length - MAX_SHOWN })}</Quiet>
        </li>
      )}
    </PlainList>
  );
}
