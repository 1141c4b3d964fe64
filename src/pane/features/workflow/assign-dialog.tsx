import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { assignWorkflow } from '../../../editing/entry/review';
import { ChoiceField } from '../../ui/choice-fields';
import { Empty, Quiet } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { RemarkDialog } from '../../parts/forms/remark-dialog';
import { useSession } from '../../state/session/session';

export default function AssignDialog({ object, onClose }: ObjectDialogProps): ReactElement {
  const { wcm } = useSession();
  const available = useQuery({ queryKey: ['workflows'], queryFn: () => wcm.getAvailableWorkflows() });
  const [chosen, setChosen] = useState({ oid: '', start: '' });
  const workflow = available.data?.find(({ workflowOid }) => workflowOid === chosen.oid) ?? available.data?.[0];
  const starts = workflow?.startActivities.flatMap(({ transitions }) => transitions.map(({ name }) => name)) ?? [];
  const start = {
    workflowOid: workflow?.workflowOid ?? '',
    startTransition: starts.find((name) => name === chosen.start) ?? starts[0] ?? '',
  };
  return (
    <RemarkDialog
      withMail
      name={t('actions.assignWorkflow')}
      draftName={`assignWorkflow/${object.oid}`}
      formerDraft={{ name: `workflow/${object.oid}` }}
      canConfirm={starts.length > 0}
      job={(context, note) => assignWorkflow(context, object, start, note)}
      onClose={onClose}
    >
      <Loaded query={available}>
        {(workflows) =>
          workflow ? (
            <>
              <ChoiceField
                label={t('workflow.title')}
                value={start.workflowOid}
                options={workflows.map((other) => [other.workflowOid, other.workflowTitle ?? other.name])}
                onChange={(oid) => setChosen({ oid, start: '' })}
              />
              <Quiet>{workflow.description}</Quiet>
              {starts.length > 1 && (
                <ChoiceField
                  label={t('workflow.start')}
                  value={start.startTransition}
                  options={starts.map((name) => [name, name])}
                  onChange={(name) => setChosen({ ...chosen, start: name })}
                />
              )}
            </>
          ) : (
            <Empty>{t('workflow.none')}</Empty>
          )
        }
      </Loaded>
    </RemarkDialog>
  );
}
