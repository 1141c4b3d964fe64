import { Text } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { EditingContext } from '../../../editing/entry/context';
import { whyUnsaveable } from '../../../editing/entry/organise';
import { isReleasing, type StagingAction, takesDate } from '../../../editing/entry/review';
import type { ObjectSummary } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { FormDialog } from '../../ui/form-dialog';
import { LinesField } from '../../parts/forms/text-fields';
import { Subject } from '../../parts/status/subject';
import { t } from '../../i18n';
import { useMail } from '../../state/mail';
import { useReleaseDate } from '../../parts/forms/release-date';
import { EMPTY_STAGING, isSendable, MailFields, toStagingOptions } from '../../parts/forms/staging-fields';
import { useOperation } from '../../state/operation';
import { PendingProperties } from '../../parts/changes/pending-properties';
import { unsavedProperties } from '../../state/property-draft';
import { useSession } from '../../state/session/session';
import { useDraft } from '../../state/session/use-draft';
import { titlesOf } from '../../parts/messages/check-list';
import { useReleasePlan } from '../../parts/changes/release-plan';
import { useStagingChecks } from './staging-checks';
import { stagingJob, takesProperties } from './staging-job';
import { useGoOn } from './use-round';

interface Props {
  action: StagingAction;
  objects: ObjectSummary[];
  onDone?: () => void;
  onClose: () => void;
}

export default function StagingDialog({ action, objects, onDone, onClose }: Props): ReactElement {
  const { run } = useOperation();
  const { storage } = useSession();
  // What the user decided on, even if the view behind the dialog is refreshed.
  const [seen] = useState(objects);
  const fitting = seen.filter(({ actions }) => actions.includes(action));
  const skipped = seen.filter((object) => !fitting.includes(object));
  const only = fitting.length === 1 ? fitting[0] : undefined;
  const oids = fitting.map(({ oid }) => oid).sort();
  // An earlier release kept one draft for all actions, so its e-mail may be that of a rejection.
  const former = { name: only?.oid ?? 'selection', reset: isReleasing(action) ? { sendMail: false } : {} };
  const form = useDraft(`${action}/${oids.join()}`, EMPTY_STAGING, former);
  const { draft, update, clear } = form;
  const withDate = takesDate(action);
  const date = useReleaseDate(withDate ? fitting : [], form, !isReleasing(action));
  const plan = useReleasePlan(isReleasing(action) ? action : undefined, fitting, ({ object, publication }) => {
    if (!withDate) return object.releaseDate;
    return date.choice === undefined ? publication.askedDate : (date.choice ?? undefined);
  });
  const othersDrafts = withDate ? fitting.filter(({ state, isMyChange }) => state === 'edited' && !isMyChange) : [];
  const checks = useStagingChecks(action, fitting);
  const mail = useMail(action, fitting);
  const unsaved = takesProperties(action) ? fitting.flatMap(({ oid }) => unsavedProperties(storage, oid)) : [];
  const lacksReason = action === 'reject' && draft.remark.trim() === '';
  const goesOn = !onDone && (action === 'release' || action === 'reject' || action === 'destroy');
  const goOnFrom = useGoOn();
  const goOn = goesOn && only ? (context: EditingContext) => goOnFrom(context, only, 'decided') : undefined;
  const name = t(`actions.${action}`);
  const options = { ...toStagingOptions(draft), pendingReleaseDate: withDate ? date.choice : undefined };
  const along = checks.along.map(({ oid }) => oid);
  const job = stagingJob(storage, { action, objects: plan.objects ?? [], along, options, goOn });
  // A selection ends even if some of it failed, since its ticks are for versions that have moved on.
  const confirm = (): void => run((context) => job(context).finally(onDone), clear);
  return (
    <FormDialog
      title={name}
      confirm={name}
      destroys={action === 'destroy'}
      canConfirm={
        plan.objects !== undefined &&
        !checks.isPending &&
        !lacksReason &&
        !whyUnsaveable(unsaved) &&
        (!withDate || date.isValid) &&
        isSendable(draft, mail)
      }
      onConfirm={confirm}
      onClose={onClose}
    >
      {only ? <Subject object={only} /> : !isReleasing(action) && <Text>{titlesOf(fitting)}</Text>}
      {skipped.length > 0 && <Banner intent="info">{t('review.skipped', { list: titlesOf(skipped) })}</Banner>}
      {action === 'delete' && <Text>{t('review.explanations.delete')}</Text>}
      {action === 'destroy' && <Banner intent="warning">{t('review.explanations.destroy')}</Banner>}
      {othersDrafts.map(({ oid, title, modifiedBy: who }) => (
        <Banner key={oid} intent="info">
          {t('staging.othersDraft', { title, who })}
        </Banner>
      ))}
      {plan.view}
      <PendingProperties changes={unsaved} />
      {checks.view}
      <LinesField
        label={t('common.remark')}
        hint={
          action === 'reject'
            ? `${t('desk.reason')} ${t(only?.state === 'deleted' ? 'desk.keepHint' : 'desk.reasonHint')}`
            : undefined
        }
        value={draft.remark}
        onChange={(remark) => update({ remark })}
      />
      {withDate && date.field}
      <MailFields draft={draft} update={update} mail={mail} />
    </FormDialog>
  );
}
