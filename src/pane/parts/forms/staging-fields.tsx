import type { ReactElement } from 'react';
import { badAddresses } from '../../../editing/entry/organise';
import type { EMailInfo } from '../../../wcm';
import { CheckField } from '../../ui/choice-fields';
import { Quiet } from '../../ui/layout';
import { LinesField, TextField } from './text-fields';
import { t } from '../../i18n';
import type { Mail } from '../../state/mail';

export interface StagingDraft {
  remark: string;
  /** As a datetime-local field has it. Empty until the user types one. */
  releaseDate: string;
  sendMail: boolean;
  subject: string;
  text: string;
  cc: string;
}

export const EMPTY_STAGING: StagingDraft = {
  remark: '',
  releaseDate: '',
  sendMail: false,
  subject: '',
  text: '',
  cc: '',
};

function ccProblem({ cc }: StagingDraft, { recipients }: Mail): string | false {
  const [bad] = badAddresses(cc);
  if (bad) return t('errors.editing.badAddress', { title: bad });
  return recipients?.length === 0 && cc.trim() === '' && t('staging.nobody');
}

const isEmptyMail = ({ subject, text }: StagingDraft): boolean => (subject + text).trim() === '';

export function isSendable(draft: StagingDraft, mail: Mail): boolean {
  return !draft.sendMail || !(isEmptyMail(draft) || ccProblem(draft, mail));
}

export function toStagingOptions({ remark, sendMail, subject, text, cc }: StagingDraft): {
  remark: string;
  emailInfo?: EMailInfo;
} {
  return {
    remark,
    emailInfo: sendMail ? { subject, text: text.trim() ? text : remark || subject, cc: cc.trim() || null } : undefined,
  };
}

interface Props {
  draft: StagingDraft;
  update: (change: Partial<StagingDraft>) => void;
  mail: Mail;
}

export function MailFields({ draft, update, mail }: Props): ReactElement {
  return (
    <>
      <CheckField
        label={t('staging.sendMail')}
        checked={draft.sendMail}
        onChange={(sendMail) =>
          update({ sendMail, subject: draft.subject || mail.subject, text: draft.text || draft.remark })
        }
      />
      {draft.sendMail && (
        <>
          {Boolean(mail.recipients?.length) && <Quiet>{t('staging.to', { list: mail.recipients?.join(', ') })}</Quiet>}
          <TextField
            problem={isEmptyMail(draft) && t('staging.emptyMail')}
            label={t('staging.subject')}
            value={draft.subject}
            onChange={(subject) => update({ subject })}
          />
          <LinesField label={t('staging.text')} value={draft.text} onChange={(text) => update({ text })} />
          <TextField
            label={t('staging.cc')}
            inputMode="email"
            problem={ccProblem(draft, mail)}
            value={draft.cc}
            onChange={(cc) => update({ cc })}
          />
        </>
      )}
    </>
  );
}
