import type { Action, ReceivedArguments } from '../../wcm';
import {
  existing,
  hasArea,
  hasRight,
  isPrincipal,
  isReadable,
  objectFor,
  readable,
  requireArea,
  requireRights,
} from '../users/access';
import { type Call, fault, type Methods } from '../call';
import { sendMail } from '../objects/mail';
import { mailAddressOf } from '../users/principals';
import { head, log, restate, stateOf, visibleRevisions, wasSubmitted } from '../objects/revisions';
import type { StoredObject } from '../data/site-data';
import { allObjects } from '../objects/tree';
import {
  type LoadedWorkflow,
  loadWorkflow,
  positionOf,
  type Step,
  stepOf,
  toWorkflow,
  transitionId,
} from '../data/workflow-definition';
import { deleteObject, removeObject } from './housekeeping';
import { rejectObject, releaseObject, submitObject } from './staging';

type Note = Pick<ReceivedArguments<'forward'>, 'remark' | 'emailInfo'>;

/** The staging that going from one type of activity to another implies. */
const STAGING: Partial<Record<string, Action>> = {
  'Edit>QA': 'submit',
  'Edit>Delete': 'delete',
  'QA>Edit': 'reject',
  'Delete>Edit': 'reject',
  'QA>end': 'release',
  'Delete>end': 'destroy',
};

const EFFECTS: Partial<Record<Action, (call: Call, object: StoredObject) => unknown>> = {
  submit: (call, object) => submitObject(call, object, null),
  delete: (call, object) => (wasSubmitted(object) ? deleteObject(call, object) : restate(call, object, 'deleted')),
  reject: rejectObject,
  release: (call, object) => releaseObject(call, object),
  destroy: removeObject,
};

const STATES_TO_START: Record<Step['type'], string[]> = {
  Edit: ['edited', 'rejected', 'released', 'pending_release', 'checked_out'],
  QA: ['submitted'],
  Delete: ['deleted'],
};

function follow(
  call: Call,
  object: StoredObject,
  workflow: LoadedWorkflow,
  from: Step,
  index: number,
  note: Note,
): void {
  const transition = from.transitions[index];
  if (!transition) throw fault('WorkflowException', `The activity '${from.name}' has no such transition.`);
  const to = transition.to === undefined ? undefined : stepOf(workflow, transition.to);
  const action = STAGING[`${from.type}>${to?.type ?? 'end'}`];
  const forwarded = object.workflow !== undefined;
  delete object.workflow;
  if (action) EFFECTS[action]?.(call, objectFor(call, object.oid, action));
  if (to) object.workflow = { oid: workflow.oid, version: workflow.version, activityId: to.id, forwarded };
  if (!forwarded || !action) log(call, object, forwarded ? 'forward' : 'assignWorkflow', note.remark);
  if (action) log(call, object, action, note.remark);
  sendMail(call, note.emailInfo, [object], to ? [mailAddressOf(to.principal)] : 'releaseEMailReceivers');
}

function released(call: Call, object: StoredObject): LoadedWorkflow {
  const revision = visibleRevisions({ ...call, view: 'prod' }, object).at(-1);
  if (!revision) throw fault('WorkflowException', `Object '${object.oid}' is not a released workflow.`);
  return loadWorkflow(call, object, revision.version);
}

function assign(call: Call, oid: string, args: Omit<ReceivedArguments<'assignWorkflow'>, 'oid'>): void {
  requireArea(call, 'WORKFLOW');
  const object = readable(call, oid);
  const workflow = released(call, readable(call, args.workflowOid));
  const [start] = workflow.activities;
  if (object.workflow) throw fault('WorkflowException', `Object '${oid}' is in a workflow already.`);
  if (!STATES_TO_START[start.type].includes(stateOf(head(object), call.now)))
    throw fault('WorkflowException', `The state of object '${oid}' does not fit the activity '${start.name}'.`);
  follow(
    call,
    object,
    workflow,
    start,
    start.transitions.findIndex(({ name }) => name === args.startTransition),
    args,
  );
}

function remove(call: Call, oid: string, remark: string | null): void {
  const object = readable(call, oid);
  requireArea(call, 'WORKFLOW');
  requireRights(call, object, 'cr');
  if (!object.workflow) throw fault('WorkflowException', `Object '${oid}' is in no workflow.`);
  delete object.workflow;
  log(call, object, 'removeWorkflow', remark);
}

/** The objects whose current activity is the user's. */
function tasks(call: Call): { object: StoredObject; workflow: LoadedWorkflow; step: Step }[] {
  return allObjects(call).flatMap((object) => {
    const position = positionOf(call, object);
    return position && isPrincipal(call.user, position.step.principal) && isReadable(call, object)
      ? [{ object, ...position }]
      : [];
  });
}

export const workflowMethods = {
  assignWorkflow: (call, args) => assign(call, args.oid, args),
  assignWorkflowAsync: (call, args) => args.oids.forEach((oid) => assign(call, oid, args)),
  removeWorkflow: (call, { oid, remark }) => remove(call, oid, remark),
  removeWorkflowAsync: (call, { oids, remark }) => oids.forEach((oid) => remove(call, oid, remark)),

  forward(call, args) {
    const object = readable(call, args.workflow.assignedObject);
    const position = positionOf(call, object);
    if (!position) throw fault('WorkflowException', `Object '${object.oid}' is in no workflow.`);
    const { workflow, step } = position;
    if (!isPrincipal(call.user, step.principal))
      throw fault('AccessDeniedException', `The activity '${step.name}' is for '${step.principal}'.`);
    follow(
      call,
      object,
      workflow,
      step,
      step.transitions.findIndex((_, index) => transitionId(step, index) === args.transition.id),
      args,
    );
  },

  getAssignedWorkflow(call, { oid }) {
    const object = existing(call, oid);
    const position = positionOf(call, object);
    return position ? toWorkflow(call, position.workflow, object) : null;
  },

  getAssignedJobs: (call, { workflow: wanted, activityId }) =>
    tasks(call)
      .filter(
        ({ workflow, step }) =>
          (!wanted || workflow.oid === wanted.workflowOid) && (!activityId || step.id === activityId),
      )
      .map(({ object }) => object.oid),

  getAssignedWorkflows: (call) => tasks(call).map(({ workflow, object }) => toWorkflow(call, workflow, object)),

  getAssignedWorkflowActivities: (call) =>
    [...new Map(tasks(call).map((task) => [`${task.workflow.oid}/${task.step.id}`, task])).values()].map((task) => {
      const workflow = toWorkflow(call, task.workflow);
      return { workflow, activity: workflow.activities?.find(({ id }) => id === task.step.id) };
    }),

  getAvailableWorkflows: (call) =>
    allObjects(call)
      .filter((object) => head(object).attributes.objectType === 'WORKFLOW' && isReadable(call, object))
      .filter((object) => visibleRevisions({ ...call, view: 'prod' }, object).length > 0)
      .map((object) => toWorkflow(call, released(call, object))),

  getWorkflow: (call, { workflowOid, version }) =>
    toWorkflow(call, loadWorkflow(call, readable(call, workflowOid), version)),

  isForwardable: (call, { oid }) => tasks(call).some(({ object }) => object === existing(call, oid)),

  isRemovable(call, { oid }) {
    const object = existing(call, oid);
    return object.workflow !== undefined && hasArea(call, 'WORKFLOW') && hasRight(call, object, 'cr');
  },
} satisfies Partial<Methods>;
