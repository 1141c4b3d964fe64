import { type ReactElement, useState } from 'react';
import { checkIn } from '../../../editing/entry/check-in';
import { whyUnsaveable } from '../../../editing/entry/organise';
import { wasNeverSubmitted } from '../../../editing/entry/review';
import { formatOfType } from '../../../editing/entry/server';
import { CheckField } from '../../ui/choice-fields';
import { FormDialog } from '../../ui/form-dialog';
import { LinesField } from '../../parts/forms/text-fields';
import { Subject } from '../../parts/status/subject';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useCarriedOver } from '../../parts/status/carried-over';
import { PendingProperties } from '../../parts/changes/pending-properties';
import { usePropertyDraft } from '../../state/property-draft';
import { FlawList, maySubmit, UnsubmittedLinks } from '../../parts/messages/check-list';
import { useDraft } from '../../state/session/use-draft';
import { CheckInPreview, FileChange, useFindings, usePreview } from './check-in-preview';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { readFile, useFileChoice } from '../../parts/forms/file-choice';
import { FileField } from '../../parts/forms/file-field';
import { useMail } from '../../state/mail';
import { useLocalCopy } from '../../state/queries/object-queries';
import { useReleaseDate } from '../../parts/forms/release-date';
import { EMPTY_STAGING, isSendable, MailFields, toStagingOptions } from '../../parts/forms/staging-fields';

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
  const form = useDraft(`checkIn/${object.oid}`, EMPTY_STAGING, { name: object.oid });
  const { draft, update, clear } = form;
  const date = useReleaseDate(andSubmit ? [object] : [], form);
  const [keepCheckOut, setKeepCheckOut] = useState(false);
  const choice = useFileChoice();
  const { file } = choice;
  const name = t(andSubmit ? 'actions.checkInAndSubmit' : 'actions.checkIn');
  const hasWork = inDocument || file !== undefined;
  const format = binding && binding.format !== 'file' ? binding.format : formatOfType(object.type);
  const isConverted = format === 'page' || format === 'text';
  const preview = usePreview(object, hasWork ? format : undefined, file);
  const mail = useMail('submit', andSubmit ? [object] : []);
  const findings = useFindings(andSubmit ? preview.data : undefined);
  const unsubmitted = findings?.linked.filter(wasNeverSubmitted) ?? [];
  const [along, setAlong] = useState(false);
  const carried = useCarriedOver(object.oid, { binding, fileName: file?.name }, andSubmit);
  const options = {
    ...carried.options,
    knownLinks: unsubmitted.map(({ title }) => title),
    along: along ? unsubmitted.filter(maySubmit).map(({ oid }) => oid) : [],
    remark: draft.remark,
    keepCheckOut,
    properties: changes,
    // What a Word file would lose is asked about all the same.
    seen: isConverted ? preview.data?.warnings : undefined,
    previewed: preview.data?.hash,
    submit: andSubmit ? { ...toStagingOptions(draft), pendingReleaseDate: date.choice } : undefined,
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
      steady={format !== 'file'}
      title={name}
      confirm={name}
      canConfirm={hasWork && !whyUnsaveable(changes) && !(andSubmit && (!date.isValid || !isSendable(draft, mail)))}
      isReady={choice.isReadable}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Subject object={object} isTarget />
      {!inDocument && <FileField choice={choice} checkedOutAt={binding?.since} />}
      <PendingProperties changes={changes} />
      {preview.isEnabled && <CheckInPreview preview={preview} isConverted={isConverted} />}
      {format === 'file' && file && <FileChange object={object} file={file} />}
      <FlawList flaws={findings?.flaws ?? []} />
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
      {carried.fields}
      <UnsubmittedLinks objects={unsubmitted} along={along} onChange={setAlong} />
      {andSubmit ? (
        <>
          {date.field}
          <MailFields draft={draft} update={update} mail={mail} />
        </>
      ) : (
        !carried.submits && <CheckField label={t('checkIn.keep')} checked={keepCheckOut} onChange={setKeepCheckOut} />
      )}
    </FormDialog>
  );
}
