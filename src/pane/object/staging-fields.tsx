import type { ReactElement } from 'react';
import { badAddresses } from '../../editing/organise/properties';
import type { EMailInfo } from '../../wcm';
import { CheckField } from '../common/choice-fields';
import { Quiet } from '../common/layout';
import { LinesField, TextField } from '../common/text-fields';
import { t } from '../i18n';
import type { Mail } from './mail';

export interface StagingDraft {
  remark: string;
  /** As a datetime-local field has it. */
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

export function hasPastDate({ releaseDate }: StagingDraft): boolean {
  return new Date(releaseDate) <= new Date();
}

function ccProblem({ cc }: StagingDraft, { recipients }: Mail): string | false {
  const [bad] = badAddresses(cc);
  if (bad) return t('errors.editing.badAddress', { title: bad });
  return recipients?.length === 0 && cc.trim() === '' && t('staging.nobody');
}

const isEmptyMail = ({ subject, text }: StagingDraft): boolean => (subject + text).trim() === '';

export function isSendable(draft: StagingDraft, mail: Mail): boolean {
  return !draft.sendMail || !(isEmptyMail(draft) || ccProblem(draft, mail));
}

export function toStagingOptions({ remark, releaseDate, sendMail, subject, text, cc }: StagingDraft): {
  remark: string;
  pendingReleaseDate?: Date;
  emailInfo?: EMailInfo;
} {
  return {
    remark,
    pendingReleaseDate: releaseDate ? new Date(releaseDate) : undefined,
    emailInfo: sendMail ? { subject, text: text.trim() ? text : remark || subject, cc: cc.trim() || null } : undefined,
  };
}

interface Props {
  draft: StagingDraft;
  update: (change: Partial<StagingDraft>) => void;
  withDate: boolean;
  mail: Mail;
}

/** The release date and the e-mail. */
export function StagingFields({ draft, update, withDate, mail }: Props): ReactElement {
  return (
    <>
      {withDate && (
        <TextField
          type="datetime-local"
          label={t('staging.releaseDate')}
          hint={t('staging.releaseDateHint')}
          problem={hasPastDate(draft) && t('staging.pastDate')}
          value={draft.releaseDate}
          onChange={(releaseDate) => update({ releaseDate })}
        />
      )}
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
