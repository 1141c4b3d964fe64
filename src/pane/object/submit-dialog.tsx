import { Text } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { submit } from '../../editing/submit';
import { FormDialog } from '../common/form-dialog';
import { LinesField } from '../common/text-fields';
import { t } from '../i18n';
import { useOperation } from '../operations/operation';
import { useDraft } from '../session/use-stored';
import type { ObjectDialogProps } from './dialog-props';
import { EMPTY_STAGING, hasPastDate, StagingFields, toStagingOptions } from './staging-fields';

export default function SubmitDialog({ object, onClose }: ObjectDialogProps): ReactElement {
  const { run } = useOperation();
  // What the user decided on, even if the view behind the dialog is refreshed.
  const [seen] = useState(object);
  const { draft, update, clear } = useDraft(object.oid, EMPTY_STAGING);
  const name = t('actions.submit');
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={!hasPastDate(draft)}
      onConfirm={() => run((context) => submit(context, seen, toStagingOptions(draft)), clear)}
      onClose={onClose}
    >
      <Text>{t('checkIn.subject', { title: object.title, oid: object.oid })}</Text>
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
      <StagingFields draft={draft} update={update} withDate />
    </FormDialog>
  );
}
