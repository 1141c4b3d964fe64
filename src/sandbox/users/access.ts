import type { WcmFault } from '../../wcm';
import { type Action, ACTIONS, ALLOWED_STATES } from '../../wcm/staging';
import { type Call, fault } from '../call';
import { head, stateOf, visibleRevisions } from '../objects/revisions';
import { type AclRule, type Right, RIGHTS, type StoredObject, type StoredUser } from '../data/site-data';
import { functionalAreaFor, objectType } from '../data/website';

/** All of the outer list are needed; of an inner list, one. */
const NEEDED: Record<Action, Right[][]> = {
  checkOut: [['w']],
  checkIn: [['w']],
  undoCheckOut: [['w']],
  submit: [['w', 'wm']],
  directRelease: [['w', 'wm']],
  release: [['rl']],
  reject: [['rl']],
  destroy: [['rl']],
  change: [['wm']],
  restoreVersion: [['w'], ['wm']],
  copy: [['t'], ['wm']],
  move: [['t'], ['wm']],
  delete: [['d']],
};

export function lookUp(call: Call, oid: string | null | undefined): StoredObject | undefined {
  const { objects } = call.store.data;
  return oid && Object.hasOwn(objects, oid) ? objects[oid] : undefined;
}

export function topicOf(call: Call, object: StoredObject): StoredObject | undefined {
  return lookUp(call, head(object).attributes.topic);
}

/** The nearest object, from this one upwards, that has an access control list of its own. */
export function aclOwner(call: Call, object: StoredObject): StoredObject {
  const topic = topicOf(call, object);
  return object.acl || !topic ? object : aclOwner(call, topic);
}

function applies({ kind, name }: AclRule, user: StoredUser): boolean {
  const [group = '', role = ''] = name.split('/');
  return {
    World: true,
    User: name === user.name,
    Group: user.groups.includes(name),
    Role: user.roles.includes(name),
    GroupRole: user.groups.includes(group) && user.roles.includes(role),
  }[kind];
}

/** A denial wins over any grant. */
export function hasRight(call: Call, object: StoredObject, right: Right, user = call.user): boolean {
  const rules = (aclOwner(call, object).acl ?? []).filter((rule) => rule.right === right && applies(rule, user));
  return rules.length > 0 && rules.every((rule) => rule.granted);
}

function missingRight(call: Call, object: StoredObject, needed: Right[][]): WcmFault | undefined {
  const missing = needed.find((choices) => !choices.some((right) => hasRight(call, object, right)))?.[0];
  return (
    missing &&
    fault(
      'AccessDeniedException',
      `The user '${call.user.name}' lacks the right '${RIGHTS[missing]}' for object '${object.oid}'.`,
    )
  );
}

export function requireRights(call: Call, object: StoredObject, ...rights: Right[]): void {
  const refusal = missingRight(
    call,
    object,
    rights.map((right) => [right]),
  );
  if (refusal) throw refusal;
}

export function isPrincipal(user: StoredUser, name: string): boolean {
  return [user.name, ...user.groups, ...user.roles].includes(name);
}

export function hasArea(call: Call, area: string): boolean {
  return call.store.data.functionalAreas[area]?.some((name) => isPrincipal(call.user, name)) ?? false;
}

function missingArea(call: Call, area: string): WcmFault | undefined {
  return hasArea(call, area)
    ? undefined
    : fault('AccessDeniedException', `The user '${call.user.name}' lacks the functional area '${area}'.`);
}

export function requireArea(call: Call, area: string): void {
  const refusal = missingArea(call, area);
  if (refusal) throw refusal;
}

export function isReadable(call: Call, object: StoredObject): boolean {
  const mayRead = hasRight(call, object, 'r') || (call.view === 'prod' && hasRight(call, object, 'rp'));
  return mayRead && visibleRevisions(call, object).length > 0;
}

/** For the methods that need no right. */
export function existing(call: Call, oid: string | null | undefined): StoredObject {
  const object = lookUp(call, oid);
  if (!object) throw fault('ObjectNotFoundException', `Object '${String(oid)}' was not found.`);
  return object;
}

/** An object that the user may not read looks like one that doesn't exist. */
export function readable(call: Call, oid: string | null | undefined): StoredObject {
  const object = existing(call, oid);
  if (!isReadable(call, object)) throw fault('ObjectNotFoundException', `Object '${object.oid}' was not found.`);
  return object;
}

export function topicToCreateIn(call: Call, oid: string | null | undefined): StoredObject {
  const topic = readable(call, oid);
  if (!objectType(head(topic).attributes.objectType).topic)
    throw fault('ActionNotPermittedException', `Object '${topic.oid}' is not a topic.`);
  requireRights(call, topic, 'c');
  return topic;
}

/** While an object is in a workflow, only its transitions do these. */
const LEFT_TO_WORKFLOW: readonly Action[] = ['submit', 'directRelease', 'release', 'reject', 'delete', 'destroy'];

function refusalOf(call: Call, object: StoredObject, action: Action, rights = NEEDED[action]): WcmFault | undefined {
  const { modifiedBy, attributes } = head(object);
  const state = stateOf(head(object), call.now);
  const mayBreakLock = action === 'undoCheckOut' && (hasRight(call, object, 'cr') || call.quirks?.listsActionsByRights);
  const movesContent = action === 'checkOut' || action === 'checkIn';
  const denied =
    missingRight(call, object, rights) ??
    (movesContent ? missingArea(call, functionalAreaFor(attributes.objectType)) : undefined);
  if (denied) return denied;
  if (state === 'checked_out' && modifiedBy !== call.user.name && !mayBreakLock) {
    return fault('ObjectInUseException', `Object '${object.oid}' is checked out by '${modifiedBy}'.`);
  }
  if (!(ALLOWED_STATES[action] as readonly string[]).includes(state)) {
    return fault(
      'ActionNotPermittedException',
      `'${action}' is not allowed while object '${object.oid}' is in the state '${state}'.`,
    );
  }
  if (object.workflow && LEFT_TO_WORKFLOW.includes(action))
    return fault('WorkflowException', `Object '${object.oid}' is in a workflow. Forward it there.`);
  if (action === 'directRelease' && attributes.directRelease !== true) {
    return fault('ActionNotPermittedException', `Object '${object.oid}' is not marked for direct release.`);
  }
  return undefined;
}

/** The object, if the user may do this to it now. */
export function objectFor(
  call: Call,
  oid: string | null | undefined,
  action: Action,
  rights?: Right[][],
): StoredObject {
  const object = readable(call, oid);
  const refusal = refusalOf(call, object, action, rights);
  if (refusal) throw refusal;
  return object;
}

export function allowedActions(call: Call, object: StoredObject): Action[] {
  const isListed = (action: Action): boolean => {
    if (action === 'destroy' && call.quirks?.hidesDestroy) return false;
    const refusal = refusalOf(call, object, action);
    const ignoresHolder = action === 'checkIn' && call.quirks?.listsActionsByRights === true;
    return !refusal || (ignoresHolder && refusal.exception === 'ObjectInUseException');
  };
  return call.view === 'prod' ? [] : ACTIONS.filter(isListed);
}
