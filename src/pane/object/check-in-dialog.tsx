import { Checkbox, Text } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { checkIn, submit } from '../../editing';
import type { ObjectSummary } from '../../editing/objects';
import { FormDialog } from '../common/form-dialog';
import { LinesField } from '../common/text-fields';
import { t } from '../i18n';
import { useOperation } from '../operations/operation';
import { useDraft } from '../session/use-stored';
import { FileField } from './file-field';
import { EMPTY_STAGING, hasPastDate, StagingFields, toStagingOptions } from './staging-fields';

interface Props {
  object: ObjectSummary;
  action: 'checkIn' | 'checkInAndSubmit' | 'submit';
  fromFile: boolean;
  onClose: () => void;
}

export function CheckInDialog({ object, action, fromFile, onClose }: Props): ReactElement {
  const { run } = useOperation();
  const { draft, update, clear } = useDraft(object.oid, EMPTY_STAGING);
  const [keepCheckOut, setKeep] = useState(false);
  const [file, setFile] = useState<File>();
  const needsFile = fromFile && action !== 'submit';
  const confirm = (): void => {
    run(async (context) => {
      if (action !== 'submit')
        await checkIn(context, object, {
          remark: draft.remark,
          keepCheckOut,
          file: file && { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) },
        });
      if (action !== 'checkIn') await submit(context, object, toStagingOptions(draft));
      clear();
    });
  };
  return (
    <FormDialog
      title={t(`actions.${action}`)}
      confirm={t(`actions.${action}`)}
      canConfirm={(!needsFile || !!file) && !hasPastDate(draft)}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Text>{t('checkIn.target', { title: object.title, oid: object.oid })}</Text>
      {needsFile && <FileField file={file} onChange={setFile} />}
      <LinesField
        label={t('common.remark')}
        value={draft.remark}
        onChange={(remark) => {
          update({ remark });
        }}
      />
      {action === 'checkIn' ? (
        <Checkbox
          label={t('checkIn.keep')}
          checked={keepCheckOut}
          onChange={(_, { checked }) => {
            setKeep(checked === true);
          }}
        />
      ) : (
        <StagingFields draft={draft} update={update} withDate />
      )}
    </FormDialog>
  );
}
