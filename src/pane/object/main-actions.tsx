import { Button } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { checkOut, discard } from '../../editing';
import type { ObjectSummary } from '../../editing/objects';
import { FormDialog } from '../common/form-dialog';
import { Stack } from '../common/layout';
import { t } from '../i18n';
import { useOperation } from '../operations/operation';
import { CheckInDialog } from './check-in-dialog';
import { useOpenBinding } from './queries';

export function MainActions({ object }: { object: ObjectSummary }): ReactElement {
  const { run, busy } = useOperation();
  const fromFile = useOpenBinding().data?.oid !== object.oid;
  const [dialog, setDialog] = useState<'checkIn' | 'checkInAndSubmit' | 'submit' | 'undoCheckOut'>();
  const close = (): void => {
    setDialog(undefined);
  };
  const offered = (['checkOut', 'checkIn', 'checkInAndSubmit', 'submit', 'undoCheckOut'] as const).filter((name) =>
    object.actions.includes(name === 'checkInAndSubmit' ? 'checkIn' : name),
  );
  return (
    <Stack>
      {offered.map((name, index) => (
        <Button
          key={name}
          appearance={index === 0 ? 'primary' : 'secondary'}
          disabledFocusable={busy}
          onClick={() => {
            if (name === 'checkOut') run((context) => checkOut(context, object.oid));
            else setDialog(name);
          }}
        >
          {t(`actions.${name}`)}
        </Button>
      ))}
      {dialog === 'undoCheckOut' && (
        <FormDialog
          title={t('actions.undoCheckOut')}
          confirm={t('actions.undoCheckOut')}
          onConfirm={() => {
            run((context) => discard(context, object));
          }}
          onClose={close}
        >
          {t('checkIn.discardText', { title: object.title })}
        </FormDialog>
      )}
      {dialog && dialog !== 'undoCheckOut' && (
        <CheckInDialog object={object} action={dialog} fromFile={fromFile} onClose={close} />
      )}
    </Stack>
  );
}
