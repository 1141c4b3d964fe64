import { makeStyles, Text, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Starts } from '../../../editing/entry/context';
import { Quiet, Stack } from '../../ui/layout';
import { t } from '../../i18n';

const useStyles = makeStyles({
  quote: { paddingLeft: tokens.spacingHorizontalS, borderLeft: `3px solid ${tokens.colorNeutralStroke1}` },
});

export function TextStarts({ starts }: { starts: Starts }): ReactElement {
  const styles = useStyles();
  return (
    <>
      {(['mine', 'theirs'] as const).map((side) => (
        <Stack key={side} tight className={styles.quote}>
          <Quiet>{t(`questions.otherContent.${side}`)}</Quiet>
          <Text italic={starts[side] === ''}>{starts[side] || t('questions.otherContent.noText')}</Text>
        </Stack>
      ))}
    </>
  );
}
