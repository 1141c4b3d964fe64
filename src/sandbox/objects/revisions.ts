import { compareVersions, formatVersion, type State, type Version } from '../../wcm';
import { type Call, fault } from '../call';
import type { Attributes, Revision, StoredObject } from '../data/site-data';

export function head(object: StoredObject): Revision {
  const revision = object.revisions.at(-1);
  if (!revision) throw fault('DatabaseException', `Object '${object.oid}' has no version.`);
  return revision;
}

/** A delayed release takes effect by itself when its date has come. */
export function stateOf(revision: Revision, now: Date): State {
  const due = (revision.attributes.pendingReleaseDate ?? now) <= now;
  return revision.state === 'pending_release' && due ? 'released' : revision.state;
}

export function isRelease({ state }: Revision): boolean {
  return state === 'released' || state === 'pending_release';
}

function reachedQa(revision: Revision): boolean {
  return revision.version.micro === 0 || isRelease(revision);
}

function isInProduction(revision: Revision, now: Date, lagMs = 0): boolean {
  const then = new Date(now.getTime() - lagMs);
  return stateOf(revision, then) === 'released' && (lagMs === 0 || revision.modifiedDate <= then);
}

/** Quality Assurance sees what was submitted, and production what was released. */
export function visibleRevisions({ view, now, lagMs, quirks }: Call, object: StoredObject): Revision[] {
  if (view === 'edit') return quirks?.deletedOnlyInQa && head(object).state === 'deleted' ? [] : object.revisions;
  return object.revisions.filter((revision) =>
    view === 'prod' ? isInProduction(revision, now, lagMs) : reachedQa(revision) || revision.state === 'deleted',
  );
}

/** The attributes that place an object in the call's view. Where the view lacks it, the newest count. */
export function attributesIn(call: Call, object: StoredObject): Attributes {
  return (visibleRevisions(call, object).at(-1) ?? head(object)).attributes;
}

export function wasSubmitted(object: StoredObject): boolean {
  return object.revisions.some(reachedQa);
}

export function wasReleased(object: StoredObject): boolean {
  return head(object).version.major > 0;
}

export function revisionOf(call: Call, object: StoredObject, version: Version | null = null): Revision {
  const found = visibleRevisions(call, object).findLast(
    (revision) => !version || compareVersions(revision.version, version) === 0,
  );
  if (!found)
    throw fault(
      'ObjectNotFoundException',
      `Object '${object.oid}' has no version ${version ? formatVersion(version) : 'in this view'}.`,
    );
  return found;
}

export function addRevision(
  call: Call,
  object: StoredObject,
  raise: 'major' | 'minor' | 'micro',
  state: State,
): Revision {
  const {
    version: { major, minor, micro },
    attributes,
    content,
  } = head(object);
  const version = {
    major: { major: major + 1, minor: 0, micro: 0 },
    minor: { major, minor: minor + 1, micro: 0 },
    micro: { major, minor, micro: micro + 1 },
  }[raise];
  const revision = {
    version,
    state,
    modifiedBy: call.user.name,
    modifiedDate: call.now,
    attributes: { ...attributes },
    content,
  };
  object.revisions.push(revision);
  return revision;
}

/** Changes the state within the current version. */
export function restate(call: Call, object: StoredObject, state: State): Revision {
  return Object.assign(head(object), { state, modifiedBy: call.user.name, modifiedDate: call.now });
}

export function log(call: Call, object: StoredObject, action: string, remark: string | null): void {
  object.log.push({ date: call.now, user: call.user.name, action, remark, version: head(object).version });
}
