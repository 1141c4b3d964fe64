import { Text } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { ObjectSummary } from '../../editing/server/objects';
import { withReferenceProblems } from '../../editing/review/references';
import { stageAll, type StagingAction } from '../../editing/review/staging';
import { submit } from '../../editing/review/submit';
import { Banner } from '../common/banner';
import { FormDialog } from '../common/form-dialog';
import { Quiet } from '../common/layout';
import { LinesField } from '../common/text-fields';
import { t } from '../i18n';
import { EMPTY_STAGING, hasPastDate, StagingFields, toStagingOptions } from '../object/staging-fields';
import { useOperation } from '../operations/operation';
import { useSession } from '../session/session';
import { useDraft } from '../session/use-draft';

interface Props {
  action: StagingAction;
  objects: ObjectSummary[];
  onDone?: () => void;
  onClose: () => void;
}

const titlesOf = (objects: ObjectSummary[]): string => objects.map(({ title }) => title).join(', ');

export default function StagingDialog({ action, objects, onDone, onClose }: Props): ReactElement {
  const { run } = useOperation();
  const { wcm } = useSession();
  // What the user decided on, even if the view behind the dialog is refreshed.
  const [seen] = useState(objects);
  const fitting = seen.filter(({ actions }) => actions.includes(action));
  const skipped = seen.filter((object) => !fitting.includes(object));
  const only = fitting.length === 1 ? fitting[0] : undefined;
  const { draft, update, clear } = useDraft(only?.oid ?? 'selection', EMPTY_STAGING);
  const references = useQuery({
    queryKey: ['references', action, fitting.map(({ oid }) => oid)],
    queryFn: () => withReferenceProblems(wcm, action, fitting),
    staleTime: 0,
    gcTime: 0,
  });
  const withDate = action === 'submit' || action === 'directRelease';
  const name = t(`actions.${action}`);
  const options = toStagingOptions(draft);
  const confirm = (): void =>
    run(
      (context) =>
        only && action === 'submit' ? submit(context, only, options) : stageAll(context, action, fitting, options),
      () => {
        clear();
        onDone?.();
      },
    );
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={!references.isPending && !(withDate && hasPastDate(draft))}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Text>{only ? t('checkIn.subject', { title: only.title, oid: only.oid }) : titlesOf(fitting)}</Text>
      {skipped.length > 0 && <Banner intent="info">{t('review.skipped', { list: titlesOf(skipped) })}</Banner>}
      {(action === 'delete' || action === 'destroy') && <Text>{t(`review.explanations.${action}`)}</Text>}
      {action === 'release' && only?.releaseDate && <Quiet>{t('review.scheduled')}</Quiet>}
      {references.isError && <Banner intent="warning">{t('review.referencesUnknown')}</Banner>}
      <ReferenceProblems action={action} objects={references.data ?? []} />
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
      <StagingFields draft={draft} update={update} withDate={withDate} />
    </FormDialog>
  );
}

function ReferenceProblems({ action, objects }: { action: StagingAction; objects: ObjectSummary[] }): ReactNode {
  const problem =
    action === 'submit'
      ? 'linksToUnsubmitted'
      : action === 'delete' || action === 'destroy'
        ? 'linkedFromOthers'
        : 'linksToUnreleased';
  return (
    objects.length > 0 && <Banner intent="warning">{t(`warnings.${problem}`, { list: titlesOf(objects) })}</Banner>
  );
}
