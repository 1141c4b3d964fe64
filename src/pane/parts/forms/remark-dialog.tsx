import type { ReactElement, ReactNode } from 'react';
import type { EditingContext } from '../../../editing/entry/context';
import type { EMailInfo } from '../../../wcm';
import { FormDialog } from '../../ui/form-dialog';
import { LinesField } from './text-fields';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { type FormerDraft, useDraft } from '../../state/session/use-draft';
import { EMPTY_STAGING, isSendable, MailFields, type StagingDraft, toStagingOptions } from './staging-fields';

interface Props {
  name: string;
  draftName: string;
  formerDraft?: FormerDraft<StagingDraft>;
  job: (context: EditingContext, note: { remark: string; emailInfo?: EMailInfo }) => Promise<boolean>;
  canConfirm?: boolean;
  needsRemark?: boolean;
  withMail?: boolean;
  onClose: () => void;
  children?: ReactNode;
}

/** An action that takes a remark, which is kept until the action has gone through. */
export function RemarkDialog({
  name,
  draftName,
  formerDraft,
  job,
  canConfirm = true,
  needsRemark,
  withMail,
  onClose,
  children,
}: Props): ReactElement {
  const { run } = useOperation();
  const { draft, update, clear } = useDraft(draftName, EMPTY_STAGING, formerDraft);
  const { remark, emailInfo } = toStagingOptions(draft);
  const mail = { subject: name, recipients: undefined };
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={canConfirm && isSendable(draft, mail) && (!needsRemark || remark.trim() !== '')}
      onConfirm={() => run((context) => job(context, { remark, emailInfo }), clear)}
      onClose={onClose}
    >
      {children}
      <LinesField label={t('common.remark')} value={remark} onChange={(typed) => update({ remark: typed })} />
      {withMail && <MailFields draft={draft} update={update} mail={mail} />}
    </FormDialog>
  );
}
