import type { ReactElement } from 'react';
import { discard } from '../../../editing/entry/check-out';
import { FormDialog } from '../../ui/form-dialog';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';

export default function DiscardDialog({ object, onClose }: ObjectDialogProps): ReactElement {
  const { run } = useOperation();
  const name = t('actions.undoCheckOut');
  return (
    <FormDialog
      title={name}
      confirm={name}
      onConfirm={() => run((context) => discard(context, object))}
      onClose={onClose}
    >
      {t('checkIn.discardText', { title: object.title })}
    </FormDialog>
  );
}
