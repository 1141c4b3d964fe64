import { Button, makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import { type ReactElement, useRef, useState } from 'react';
import type { NamedFile } from '../../editing/ports';
import { requireWithinLimit } from '../../editing/server/server-copy';
import { Banner } from '../common/banner';
import { Stack } from '../common/layout';
import { formatDate, t } from '../i18n';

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

export async function readFile(file: File | undefined): Promise<NamedFile | undefined> {
  if (file) requireWithinLimit(file.size, file.name);
  return file && { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

interface Props {
  file: File | undefined;
  /** A downloaded file carries no binding, so its date is the only sign of an old copy. */
  checkedOutAt?: string;
  onChange: (file: File | undefined) => void;
}

export function FileField({ file, checkedOutAt, onChange }: Props): ReactElement {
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
        onChange={(event) => onChange(event.target.files?.[0])}
      />
      {file && checkedOutAt && file.lastModified < Date.parse(checkedOutAt) - CLOCK_SLACK_MS && (
        <Banner intent="warning">{t('checkIn.oldFile', { when: formatDate(new Date(file.lastModified)) })}</Banner>
      )}
    </Stack>
  );
}
