import type { EMailInfo, Transition, Workflow } from '../../wcm';
import { changedMeanwhile, requireAsSeen } from '../server/changed-meanwhile';
import type { EditingContext } from '../context';
import { preserveDate } from '../server/asked-date';
import { partsOf } from '../server/compound';
import { exclusively, write } from '../server/guard';
import { type ObjectSummary, readObject } from '../server/objects';
import { effectOfRelease } from '../status/status';

interface Note {
  remark: string;
  emailInfo?: EMailInfo;
}

/** Undefined outside a workflow. */
async function activityOf({ wcm }: EditingContext, oid: string): Promise<string | undefined> {
  const workflow = await wcm.getAssignedWorkflow({ oid });
  return workflow ? currentActivity(workflow)?.id : undefined;
}

export function currentActivity(workflow: Workflow): Workflow['activities'][number] | undefined {
  return workflow.currentActivity ?? workflow.currentActivities[0];
}

export function assignWorkflow(
  context: EditingContext,
  object: ObjectSummary,
  start: { workflowOid: string; startTransition: string },
  note: Note,
): Promise<boolean> {
  const { oid, title } = object;
  return exclusively(context, `assignWorkflow/${oid}`, async () => {
    await preserveDate(context, object);
    await write(
      context,
      'assignWorkflow',
      { oid, ...start, ...note },
      async () => (await activityOf(context, oid)) !== undefined,
    );
    context.notify({ code: 'workflowAssigned', title });
    return true;
  });
}

export function forward(
  context: EditingContext,
  object: ObjectSummary,
  workflow: Workflow,
  transition: Transition,
  note: Note,
): Promise<boolean> {
  const hasLeft = async (): Promise<boolean> =>
    (await activityOf(context, object.oid)) !== currentActivity(workflow)?.id;
  return exclusively(context, `forward/${object.oid}`, async () => {
    const [left] = await Promise.all([hasLeft(), requireAsSeen(context, object)]);
    if (left) throw changedMeanwhile(object);
    await preserveDate(context, object);
    await write(context, 'forward', { workflow, transition, ...note }, hasLeft);
    const after = await readObject(context, object.oid).catch(() => undefined);
    const isReleased =
      after?.state !== object.state && (after?.state === 'released' || after?.state === 'pending_release');
    const statements = isReleased
      ? effectOfRelease({ object: after, now: context.wcm.serverTime() }, after.releaseDate)
      : [];
    context.notify({ code: 'forwarded', title: object.title, detail: transition.name, statements });
    // A workflow takes only its own object along.
    for (const { title, state } of await partsOf(context, [object]).catch(() => []))
      if (state !== 'released' && state !== 'pending_release') context.notify({ code: 'partLeft', title });
    return true;
  });
}

export function removeWorkflow(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  remark: string,
): Promise<boolean> {
  return exclusively(context, `removeWorkflow/${oid}`, async () => {
    await write(context, 'removeWorkflow', { oid, remark }, async () => (await activityOf(context, oid)) === undefined);
    context.notify({ code: 'workflowRemoved', title });
    return true;
  });
}
