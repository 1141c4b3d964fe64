import { Checkbox, Text } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { checkIn } from '../../editing/check-in';
import { formatOfType } from '../../editing/content-format';
import { FormDialog } from '../common/form-dialog';
import { LinesField } from '../common/text-fields';
import { t } from '../i18n';
import { useOperation } from '../operations/operation';
import { useDraft } from '../session/use-stored';
import { CheckInPreview, usePreview } from './check-in-preview';
import type { ObjectDialogProps } from './dialog-props';
import { FileField, readFile } from './file-field';
import { useLocalCopy } from './queries';
import { EMPTY_STAGING, hasPastDate, StagingFields, toStagingOptions } from './staging-fields';

export default function CheckInDialog({
  object,
  andSubmit,
  onClose,
}: ObjectDialogProps & { andSubmit: boolean }): ReactElement {
  const { run } = useOperation();
  const { inDocument, binding } = useLocalCopy(object);
  const { draft, update, clear } = useDraft(object.oid, EMPTY_STAGING);
  const [keepCheckOut, setKeepCheckOut] = useState(false);
  const [file, setFile] = useState<File>();
  const name = t(andSubmit ? 'actions.checkInAndSubmit' : 'actions.checkIn');
  const hasWork = inDocument || file !== undefined;
  const preview = usePreview(object, hasWork ? (binding?.format ?? formatOfType(object.type)) : undefined, file);
  const options = {
    remark: draft.remark,
    keepCheckOut,
    seen: preview.data?.warnings,
    submit: andSubmit ? toStagingOptions(draft) : undefined,
  };
  const confirm = (): void =>
    run(async (context) => checkIn(context, object, { ...options, file: await readFile(file) }), clear);
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={hasWork && !(andSubmit && hasPastDate(draft))}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Text>{t('checkIn.target', { title: object.title, oid: object.oid })}</Text>
      {!inDocument && <FileField file={file} checkedOutAt={binding?.since} onChange={setFile} />}
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
      {andSubmit ? (
        <StagingFields draft={draft} update={update} withDate />
      ) : (
        <Checkbox
          label={t('checkIn.keep')}
          checked={keepCheckOut}
          onChange={(_, { checked }) => setKeepCheckOut(checked === true)}
        />
      )}
      {preview.isEnabled && <CheckInPreview preview={preview} />}
    </FormDialog>
  );
}
