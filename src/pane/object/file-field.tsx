import { Button, makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import { type ReactElement, useRef, useState } from 'react';
import { Stack } from '../common/layout';
import { t } from '../i18n';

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

export function FileField({
  file,
  onChange,
}: {
  file: File | undefined;
  onChange: (file: File | undefined) => void;
}): ReactElement {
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
      onDragLeave={() => {
        setOver(false);
      }}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        onChange(event.dataTransfer.files[0]);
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
        onChange={(event) => {
          onChange(event.target.files?.[0]);
        }}
      />
    </Stack>
  );
}
