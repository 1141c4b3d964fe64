import { Button, makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import { type ReactNode, useState } from 'react';
import { threadOf } from '../../../editing/entry/history';
import { displayName, type Publication } from '../../../editing/entry/server';
import { toAction } from '../../../wcm';
import { PlainList, Quiet, Row, SectionHeading, Stack } from '../../ui/layout';
import { actionLabel, remarkText } from '../../parts/status/log-words';
import { formatDate, t } from '../../i18n';

const SHOWN_AT_FIRST = 5;

const useStyles = makeStyles({
  entry: {
    marginTop: tokens.spacingVerticalXS,
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: `2px solid ${tokens.colorNeutralStroke1}`,
  },
  rejection: { borderLeftColor: tokens.colorStatusDangerBorder2 },
});

/** The remarks since the live version. */
export function RemarkThread({ publication }: { publication: Publication }): ReactNode {
  const styles = useStyles();
  const [showsAll, setShowsAll] = useState(false);
  const thread = threadOf(publication);
  const shown = showsAll ? thread : thread.slice(-SHOWN_AT_FIRST);
  if (thread.length === 0) return undefined;
  return (
    <Stack tight>
      <SectionHeading>{t('sinceLive.remarks')}</SectionHeading>
      {shown.length < thread.length && (
        <Row>
          <Button size="small" onClick={() => setShowsAll(true)}>
            {t('sinceLive.earlierRemarks')}
          </Button>
        </Row>
      )}
      <PlainList label={t('sinceLive.remarks')}>
        {shown.map((entry, index) => (
          <li
            key={index}
            className={mergeClasses(styles.entry, toAction(entry.action) === 'reject' && styles.rejection)}
          >
            <Quiet>
              {t('sinceLive.actionBy', {
                action: actionLabel(entry.action),
                who: displayName(entry.user),
                when: formatDate(entry.date),
              })}
            </Quiet>
            <Text block style={{ whiteSpace: 'pre-wrap' }}>
              {remarkText(entry)}
            </Text>
          </li>
        ))}
      </PlainList>
      {thread.every(({ remark }) => !remark?.trim()) && <Text italic>{t('sinceLive.noRemark')}</Text>}
    </Stack>
  );
}
