import type { ReactElement } from 'react';
import type { EMailInfo } from '../../wcm';
import { CheckField } from '../common/choice-fields';
import { LinesField, TextField } from '../common/text-fields';
import { t } from '../i18n';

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

export function toStagingOptions({ remark, releaseDate, sendMail, subject, text, cc }: StagingDraft): {
  remark: string;
  pendingReleaseDate?: Date;
  emailInfo?: EMailInfo;
} {
  return {
    remark,
    pendingReleaseDate: releaseDate ? new Date(releaseDate) : undefined,
    emailInfo: sendMail ? { subject, text, cc: cc.trim() || null } : undefined,
  };
}

interface Props {
  draft: StagingDraft;
  update: (change: Partial<StagingDraft>) => void;
  withDate: boolean;
}

/** The release date and the e-mail. */
export function StagingFields({ draft, update, withDate }: Props): ReactElement {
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
        onChange={(sendMail) => update({ sendMail })}
      />
      {draft.sendMail && (
        <>
          <TextField label={t('staging.subject')} value={draft.subject} onChange={(subject) => update({ subject })} />
          <LinesField label={t('staging.text')} value={draft.text} onChange={(text) => update({ text })} />
          <TextField label={t('staging.cc')} type="email" multiple value={draft.cc} onChange={(cc) => update({ cc })} />
        </>
      )}
    </>
  );
}
