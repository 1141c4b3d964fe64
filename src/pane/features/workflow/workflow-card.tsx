import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { currentActivity, removeWorkflow } from '../../../editing/entry/review';
import type { Transition, Workflow } from '../../../wcm';
import { Row, Stack } from '../../ui/layout';
import { t } from '../../i18n';
import { FactList } from '../../parts/status/facts';
import { RemarkDialog } from '../../parts/forms/remark-dialog';
import { useSession } from '../../state/session/session';
import { ForwardDialog } from './forward-dialog';

const useStyles = makeStyles({
  card: {
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalM,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  buttons: { ':empty': { display: 'none' } },
});

export default function WorkflowCard({
  object,
  workflow,
}: {
  object: ObjectSummary;
  workflow: Workflow;
}): ReactElement {
  const styles = useStyles();
  const { wcm } = useSession();
  const { oid, title } = object;
  const activity = currentActivity(workflow);
  const [mayForward, mayRemove] =
    useQuery({
      queryKey: ['workflowRights', oid, activity?.id],
      // Where the server won't tell whether it may be forwarded, it can still refuse.
      queryFn: () =>
        Promise.all([wcm.isForwardable({ oid }).catch(() => true), wcm.isRemovable({ oid }).catch(() => false)]),
    }).data ?? [];
  const [chosen, setChosen] = useState<{ transition: Transition; seen: ObjectSummary } | 'remove'>();
  const onClose = (): void => setChosen(undefined);
  return (
    <Stack role="group" aria-label={t('workflow.title')} className={styles.card}>
      <FactList
        facts={[
          [t('workflow.title'), workflow.workflowTitle ?? workflow.name],
          [t('workflow.activity'), activity?.name],
          [t('workflow.principal'), activity?.principalName ?? undefined],
        ]}
      />
      <Row className={styles.buttons}>
        {mayForward &&
          !object.holder &&
          activity?.transitions.map((transition) => (
            <Button key={transition.id} size="small" onClick={() => setChosen({ transition, seen: object })}>
              {transition.name}
            </Button>
          ))}
        {mayRemove && (
          <Button size="small" appearance="subtle" onClick={() => setChosen('remove')}>
            {t('workflow.remove')}
          </Button>
        )}
      </Row>
      {chosen === 'remove' && (
        <RemarkDialog
          draftName={`removeWorkflow/${oid}`}
          formerDraft={{ name: `workflow/${oid}`, reset: { sendMail: false } }}
          onClose={onClose}
          name={t('workflow.remove')}
          job={(context, { remark }) => removeWorkflow(context, object, remark)}
        >
          {t('workflow.removeText', { title })}
        </RemarkDialog>
      )}
      {typeof chosen === 'object' && (
        <ForwardDialog object={chosen.seen} workflow={workflow} transition={chosen.transition} onClose={onClose} />
      )}
    </Stack>
  );
}
