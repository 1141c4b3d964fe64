import { Button, makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import { type ReactElement, useRef, useState } from 'react';
import { Banner } from '../../ui/banner';
import { Stack } from '../../ui/layout';
import { formatDate, t } from '../../i18n';
import type { FileChoice } from './file-choice';

const CLOCK_SLACK_MS = 2000;

const useStyles = makeStyles({
  zone: {
    alignItems: 'center',
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalM,
    textAlign: 'center',
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  over: { backgroundColor: tokens.colorBrandBackground2 },
});

interface Props {
  choice: FileChoice;
  /** A file without a mark has only its date as a sign of an old copy. */
  checkedOutAt?: string;
}

export function FileField({ choice: { file, changed, choose }, checkedOutAt }: Props): ReactElement {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  return (
    <Stack
      className={mergeClasses(styles.zone, over && styles.over)}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        choose(event.dataTransfer.files[0]);
      }}
    >
      <Text aria-live="polite" weight={file ? 'semibold' : 'regular'}>
        {file?.name ?? t('checkIn.dropHint')}
      </Text>
      <Button size="small" onClick={() => input.current?.click()}>
        {t('checkIn.choose')}
      </Button>
      <input
        ref={input}
        hidden
        type="file"
        aria-label={t('checkIn.file')}
        onChange={({ target }) => {
          choose(target.files?.[0]);
          // Or choosing the same file again would be no change.
          target.value = '';
        }}
      />
      {changed && <Banner intent="error">{t('errors.editing.fileChanged', { title: changed })}</Banner>}
      {file && checkedOutAt && file.lastModified < Date.parse(checkedOutAt) - CLOCK_SLACK_MS && (
        <Banner intent="warning">{t('checkIn.oldFile', { when: formatDate(new Date(file.lastModified)) })}</Banner>
      )}
    </Stack>
  );
}
