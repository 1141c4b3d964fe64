import { Text } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { checkIn } from '../../editing/check-in/check-in';
import { formatOfType } from '../../editing/server/content-format';
import { Banner } from '../common/banner';
import { CheckField } from '../common/choice-fields';
import { FormDialog } from '../common/form-dialog';
import { LinesField } from '../common/text-fields';
import { t } from '../i18n';
import { useOperation } from '../operations/operation';
import { propertyLabel, usePropertyDraft } from '../properties/property-draft';
import { useDraft } from '../session/use-draft';
import { CheckInPreview, usePreview } from './check-in-preview';
import type { ObjectDialogProps } from './dialog-props';
import { readFile, useFileChoice } from './file-choice';
import { FileField } from './file-field';
import { useLocalCopy } from './queries';
import { EMPTY_STAGING, hasPastDate, StagingFields, toStagingOptions } from './staging-fields';

export default function CheckInDialog({
  object,
  andSubmit,
  asFile,
  onClose,
}: ObjectDialogProps & { andSubmit: boolean; asFile: boolean }): ReactElement {
  const { run } = useOperation();
  const local = useLocalCopy(object);
  const { binding } = local;
  const inDocument = local.inDocument && !asFile;
  const properties = usePropertyDraft(object.oid);
  const { changes } = properties.draft;
  const { draft, update, clear } = useDraft(object.oid, EMPTY_STAGING);
  const [keepCheckOut, setKeepCheckOut] = useState(false);
  const choice = useFileChoice();
  const { file } = choice;
  const name = t(andSubmit ? 'actions.checkInAndSubmit' : 'actions.checkIn');
  const hasWork = inDocument || file !== undefined;
  const preview = usePreview(object, hasWork ? (binding?.format ?? formatOfType(object.type)) : undefined, file);
  const options = {
    remark: draft.remark,
    keepCheckOut,
    properties: changes,
    seen: preview.data?.warnings,
    previewed: preview.data?.hash,
    submit: andSubmit ? toStagingOptions(draft) : undefined,
  };
  const confirm = (): void =>
    run(async (context) => {
      const notify: typeof context.notify = (notice) => {
        if (notice.code === 'propertiesSaved') properties.clear();
        context.notify(notice);
      };
      return checkIn({ ...context, notify }, object, { ...options, file: await readFile(file) });
    }, clear);
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={hasWork && !(andSubmit && hasPastDate(draft))}
      isReady={choice.isReadable}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Text>{t('checkIn.target', { title: object.title, oid: object.oid })}</Text>
      {!inDocument && <FileField choice={choice} checkedOutAt={binding?.since} />}
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
      {andSubmit ? (
        <StagingFields draft={draft} update={update} withDate />
      ) : (
        <CheckField label={t('checkIn.keep')} checked={keepCheckOut} onChange={setKeepCheckOut} />
      )}
      {changes.length > 0 && (
        <Banner intent="info">
          {t('properties.pending', { list: changes.map(({ key }) => propertyLabel(key)).join(', ') })}
        </Banner>
      )}
      {preview.isEnabled && <CheckInPreview preview={preview} />}
    </FormDialog>
  );
}
