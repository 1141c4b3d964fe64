import { Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { forward } from '../../../editing/entry/review';
import type { Transition, Workflow } from '../../../wcm';
import { Banner } from '../../ui/banner';
import { formatDate, t } from '../../i18n';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { RemarkDialog } from '../../parts/forms/remark-dialog';
import { useReleasePlan } from '../../parts/changes/release-plan';
import { usePublication } from '../../state/queries/use-publication';

type Props = ObjectDialogProps & { workflow: Workflow; transition: Transition };

export function ForwardDialog({ object, workflow, transition, onClose }: Props): ReactElement {
  const { oid, title, state } = object;
  const next = transition.toActivity?.name;
  // The step that ends a workflow is the one that releases.
  const releases = next === undefined && state === 'submitted';
  const plan = useReleasePlan(releases ? 'forward' : undefined, [object]);
  const askedDate = usePublication(object).data?.askedDate;
  return (
    <RemarkDialog
      withMail
      name={transition.name}
      draftName={`forward/${transition.id}/${oid}`}
      formerDraft={{ name: `workflow/${oid}`, reset: releases ? { sendMail: false } : {} }}
      canConfirm={plan.objects !== undefined}
      job={(context, note) => forward(context, object, workflow, transition, note)}
      onClose={onClose}
    >
      <Text>{next === undefined ? t('workflow.endText', { title }) : t('workflow.forwardText', { title, next })}</Text>
      {askedDate && !releases && !(state === 'submitted' && object.releaseDate) && (
        <Banner intent="warning">{t('staging.workflowDate', { when: formatDate(askedDate) })}</Banner>
      )}
      {plan.view}
    </RemarkDialog>
  );
}
