import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Change } from '../../editing/check-in/preview';
import { t } from '../i18n';
import { pictureUrl } from './data-url';
import { PlainList, Quiet, Row, Stack } from './layout';

const MAX_SHOWN = 200;

const useStyles = makeStyles({
  passage: {
    marginBottom: tokens.spacingVerticalS,
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: `2px solid ${tokens.colorNeutralStroke1}`,
    whiteSpace: 'pre-wrap',
  },
  picture: { display: 'block', maxWidth: '100%', maxHeight: '120px' },
  added: { backgroundColor: tokens.colorStatusSuccessBackground2, color: tokens.colorNeutralForeground1 },
  removed: {
    marginRight: '2px',
    backgroundColor: tokens.colorStatusDangerBackground2,
    color: tokens.colorNeutralForeground1,
  },
});

export type Shown = Change & { label?: string };

function Pictures({ pictures }: Pick<Change, 'pictures'>): ReactElement {
  const styles = useStyles();
  return (
    <Row>
      {(['before', 'after'] as const).map((side, at) => {
        const bytes = pictures?.[at];
        return (
          bytes && (
            <Stack key={side} tight>
              <Quiet>{t(`changes.${side}`)}</Quiet>
              <img className={styles.picture} src={pictureUrl(bytes)} alt={t('about.picture')} />
            </Stack>
          )
        );
      })}
    </Row>
  );
}

function captionOf({ about, part, reformatted, label }: Shown, isAlone: boolean): string {
  if (about === 'unshown') return t(isAlone ? 'about.onlyUnshown' : 'about.unshown');
  const names = [label, part && t(`about.${part}`), about && t(`about.${about}`)].filter(Boolean).join(', ');
  return [names && `${names}:`, reformatted && t('changes.reformatted')].filter(Boolean).join(' ');
}

/** Changed passages, as text only. */
export function Differences({ differences }: { differences: Shown[] }): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(MAX_SHOWN);
  return (
    <PlainList label={t('changes.title')}>
      {differences.slice(0, shown).map((difference, index) => (
        <li key={index} className={styles.passage} dir="auto">
          <Quiet>{captionOf(difference, differences.length === 1).replace(/.$/, '$& ')}</Quiet>
          {difference.stretches.map(({ text, change }, at) =>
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
          {difference.pictures && <Pictures pictures={difference.pictures} />}
        </li>
      ))}
      {differences.length > shown && (
        <li>
          <Button size="small" onClick={() => setShown(shown + MAX_SHOWN)}>
            {t('changes.more', { count: differences.length - shown })}
          </Button>
        </li>
      )}
    </PlainList>
  );
}
