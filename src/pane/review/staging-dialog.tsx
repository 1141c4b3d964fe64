import { Text } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { StagingAction } from '../../editing/review/staging';
import type { ObjectSummary } from '../../editing/server/objects';
import { Banner } from '../common/banner';
import { FormDialog } from '../common/form-dialog';
import { Quiet } from '../common/layout';
import { LinesField } from '../common/text-fields';
import { t } from '../i18n';
import { useMail } from '../object/mail';
import { EMPTY_STAGING, hasPastDate, isSendable, StagingFields, toStagingOptions } from '../object/staging-fields';
import { useOperation } from '../operations/operation';
import { propertyLabel, unsavedProperties } from '../properties/property-draft';
import { useSession } from '../session/session';
import { useDraft } from '../session/use-draft';
import { titlesOf } from './check-list';
import { useStagingChecks } from './staging-checks';
import { stagingJob, takesProperties } from './staging-job';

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
  const { draft, update, clear } = useDraft(only?.oid ?? 'selection', EMPTY_STAGING);
  const checks = useStagingChecks(action, fitting);
  const mail = useMail(action, fitting);
  const unsaved = takesProperties(action) ? fitting.flatMap(({ oid }) => unsavedProperties(storage, oid)) : [];
  const lacksReason = action === 'reject' && draft.remark.trim() === '';
  const goesOn = !onDone && (action === 'release' || action === 'reject' || action === 'destroy');
  const withDate = action === 'submit' || action === 'directRelease';
  const name = t(`actions.${action}`);
  const options = toStagingOptions(draft);
  const confirm = (): void =>
    run(stagingJob(storage, { action, objects: fitting, along: checks.along, options, goesOn }), () => {
      clear();
      onDone?.();
    });
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={!checks.isPending && !lacksReason && !(withDate && hasPastDate(draft)) && isSendable(draft, mail)}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Text>{only ? t('checkIn.subject', { title: only.title, oid: only.oid }) : titlesOf(fitting)}</Text>
      {skipped.length > 0 && <Banner intent="info">{t('review.skipped', { list: titlesOf(skipped) })}</Banner>}
      {(action === 'delete' || action === 'destroy') && <Text>{t(`review.explanations.${action}`)}</Text>}
      {action === 'release' && only?.releaseDate && <Quiet>{t('review.scheduled')}</Quiet>}
      {unsaved.length > 0 && (
        <Banner intent="info">
          {t('properties.pending', { list: unsaved.map(({ key }) => propertyLabel(key)).join(', ') })}
        </Banner>
      )}
      {checks.view}
      <LinesField
        label={t('common.remark')}
        hint={action === 'reject' ? t('sinceLive.reason') : undefined}
        value={draft.remark}
        onChange={(remark) => update({ remark })}
      />
      <StagingFields draft={draft} update={update} withDate={withDate} mail={mail} />
    </FormDialog>
  );
}
