import type { ReactElement } from 'react';
import { t } from '../../i18n';
import { undoOthersCheckOut } from '../../../editing/entry/check-out';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { RemarkDialog } from '../../parts/forms/remark-dialog';

export default function UndoOthersDialog({ object, onClose }: ObjectDialogProps): ReactElement {
  return (
    <RemarkDialog
      name={t('actions.undoOthers')}
      draftName={`undo/${object.oid}`}
      job={(context, { remark }) => undoOthersCheckOut(context, object, remark)}
      onClose={onClose}
    >
      {t('checkIn.undoOthersText', { title: object.title, who: object.modifiedBy })}
    </RemarkDialog>
  );
}
