import { z } from 'zod';
import type { StructInput, Version } from '../../wcm';
import { existing } from '../users/access';
import { type Call, fault } from '../call';
import { findUser } from '../users/principals';
import { revisionOf } from '../objects/revisions';
import type { StoredObject } from './site-data';

const step = z.object({
  id: z.string(),
  name: z.string(),
  type: z.enum(['Edit', 'QA', 'Delete']),
  /** The user, group or role whose task it is. */
  principal: z.string(),
  /** A transition without `to` ends the workflow. */
  transitions: z.array(z.object({ name: z.string(), to: z.string().optional() })),
});
const definition = z.object({
  formatVersion: z.literal(1),
  description: z.string(),
  activities: z.tuple([step], step),
});

export type Step = z.infer<typeof step>;

/** The content of a workflow object. Its first activity is where it starts. */
export type Definition = z.infer<typeof definition>;

export interface LoadedWorkflow extends Definition {
  oid: string;
  title: string;
  version: Version;
}

export function loadWorkflow(call: Call, object: StoredObject, wanted: Version | null): LoadedWorkflow {
  const { attributes, content, version } = revisionOf({ ...call, view: 'edit' }, object, wanted);
  if (attributes.objectType !== 'WORKFLOW' || !content)
    throw fault('WorkflowException', `Object '${object.oid}' is not a workflow.`);
  try {
    const parsed = definition.parse(JSON.parse(new TextDecoder().decode(call.store.readContent(content.hash))));
    return { ...parsed, oid: object.oid, title: attributes.title, version };
  } catch (error) {
    throw fault('WorkflowException', `The workflow '${attributes.title}' can't be read: ${(error as Error).message}`);
  }
}

export function stepOf(workflow: LoadedWorkflow, id: string): Step {
  const found = workflow.activities.find((activity) => activity.id === id);
  if (!found) throw fault('WorkflowException', `The workflow '${workflow.title}' has no activity '${id}'.`);
  return found;
}

/** The workflow that an object is in, and its activity there. */
export function positionOf(
  call: Call,
  { workflow: assigned }: StoredObject,
): { workflow: LoadedWorkflow; step: Step } | undefined {
  const workflow = assigned && loadWorkflow(call, existing(call, assigned.oid), assigned.version);
  return workflow && { workflow, step: stepOf(workflow, assigned.activityId) };
}

export function transitionId(from: Step, index: number): string {
  return `${from.id}.${index + 1}`;
}

/** As the manual's type. With `object`, it is that object's instance of the workflow. */
export function toWorkflow(call: Call, workflow: LoadedWorkflow, object?: StoredObject): StructInput<'Workflow'> {
  const activities = new Map<string, StructInput<'Activity'>>();
  for (const { id, name, type, principal } of workflow.activities) {
    const isGroup = call.store.data.users.some(({ groups }) => groups.includes(principal));
    const principalType = findUser(call, principal) ? 1 : isGroup ? 2 : 3;
    activities.set(id, { id, name, activityType: type, principalName: principal, principalType });
  }
  for (const [id, fromActivity] of activities) {
    const from = stepOf(workflow, id);
    const transitions = from.transitions.map(({ name, to }, index) => ({
      id: transitionId(from, index),
      name,
      fromActivity,
      toActivity: activities.get(to ?? ''),
    }));
    Object.assign(fromActivity, { transitions });
  }
  const currentActivity = activities.get(object?.workflow?.activityId ?? '');
  return {
    name: workflow.title,
    description: workflow.description,
    workflowOid: workflow.oid,
    workflowTitle: workflow.title,
    workflowVersion: workflow.version,
    hasContent: true,
    activities: [...activities.values()],
    startActivities: [...activities.values()].slice(0, 1),
    assignedObject: object?.oid,
    processId: object && `${workflow.oid}/${object.oid}`,
    hasBeenForwarded: object?.workflow?.forwarded ?? false,
    currentActivity,
    currentActivities: currentActivity ? [currentActivity] : [],
  };
}
