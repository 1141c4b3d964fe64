import { makeStyles, Text, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { Quiet, Row, Stack } from './layout';
import { formatDate } from '../i18n';

const useStyles = makeStyles({
  entry: {
    position: 'relative',
    marginLeft: '4px',
    padding: `0 0 ${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}`,
    borderLeft: `1px solid ${tokens.colorNeutralStroke2}`,
    ':last-child': { borderLeftColor: 'transparent' },
    '::before': {
      content: '""',
      position: 'absolute',
      left: '-5px',
      top: '6px',
      width: '9px',
      height: '9px',
      borderRadius: '50%',
      backgroundColor: tokens.colorBrandBackground,
    },
  },
  remark: { whiteSpace: 'pre-wrap' },
});

interface Props {
  heading: ReactNode;
  /** At the end of the heading's line. */
  trailing?: ReactNode;
  who?: string;
  when?: Date | null;
  remark?: string | null;
  children?: ReactNode;
}

export function TimelineEntry({ heading, trailing, who, when, remark, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <li className={styles.entry}>
      <Stack tight>
        <Row spread>
          <Row>{heading}</Row>
          {trailing}
        </Row>
        {(who ?? when) && <Quiet>{[who, formatDate(when)].filter(Boolean).join(', ')}</Quiet>}
        {remark && <Text className={styles.remark}>{remark}</Text>}
        {children}
      </Stack>
    </li>
  );
}
