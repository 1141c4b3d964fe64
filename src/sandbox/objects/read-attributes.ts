import type { AttributeKey, ObjectDataInput } from '../../wcm';
import { MODEL } from '../../wcm/schema/model';
import { aclOwner, allowedActions, isReadable } from '../users/access';
import { type Call, fault } from '../call';
import { linksOf, pathOf, referrersOf, urlOf } from './links';
import { toAclEntry, userReference } from '../users/principals';
import { isRelease, stateOf } from './revisions';
import type { Revision, StoredObject } from '../data/site-data';
import { childrenOf, oidsOf } from './tree';
import { compatibleTypes, objectType, OWN_ATTRIBUTES, WEBSITE } from '../data/website';

type Compute = (call: Call, object: StoredObject, revision: Revision) => unknown;

function orNull<T>(items: T[]): T[] | null {
  return items.length > 0 ? items : null;
}

function lastRelease(object: StoredObject): Revision | undefined {
  return object.revisions.findLast(isRelease);
}

function dateOf(key: 'expireDate' | 'pendingReleaseDate'): Compute {
  return ({ quirks }, _, { attributes }) =>
    attributes[key] ?? (quirks?.yearOneForNoDate ? new Date('0001-01-01') : null);
}

/** The attributes that are not stored as they are read. */
const COMPUTED: Partial<Record<AttributeKey, Compute>> = {
  ACL(call, object) {
    const owner = aclOwner(call, object);
    return { entries: owner.acl?.map(toAclEntry), inherited: owner !== object, owner: owner.oid };
  },
  children: (call, object) => orNull(oidsOf(childrenOf(call, object).filter((child) => isReadable(call, child)))),
  compatibleObjectTypes: (_, __, { attributes }) => compatibleTypes(attributes.objectType),
  contentSize: (_, __, { content }) => content?.size ?? -1,
  createdBy: (call, object) => userReference(call, object.createdBy),
  createdDate: (_, object) => object.createdDate,
  directRelease: (_, __, { attributes }) => attributes.directRelease === true,
  expireDate: dateOf('expireDate'),
  linkedFrom: (call, object) => orNull(oidsOf(referrersOf(call, object))),
  linksTo: linksOf,
  modifiedBy: (call, _, revision) => userReference(call, revision.modifiedBy),
  modifiedDate: (_, __, revision) => revision.modifiedDate,
  objectId: (_, object) => object.oid,
  objectState(call, _, revision) {
    const state = stateOf(revision, call.now);
    return { name: state === 'pending_release' ? 'release_at' : state, description: state.replace('_', ' ') };
  },
  objectType: (_, __, { attributes }) => objectType(attributes.objectType),
  pathname: pathOf,
  pendingReleaseDate: dateOf('pendingReleaseDate'),
  possibleActions: allowedActions,
  releasedBy(call, object) {
    const release = lastRelease(object);
    return release && userReference(call, release.modifiedBy);
  },
  releasedDate: (_, object) => lastRelease(object)?.modifiedDate,
  URL: urlOf,
  version: (_, __, revision) => revision.version,
  websiteName: () => WEBSITE,
};

export function requireKnownAttribute(key: string): void {
  const known =
    (MODEL.fieldsOf('ObjectData').has(key) && key !== 'attributeKeys') || Object.hasOwn(OWN_ATTRIBUTES, key);
  if (!known) throw fault('AttributeException', `The attribute '${key}' is unknown.`);
}

export function readAttribute(call: Call, object: StoredObject, revision: Revision, key: string): unknown {
  const compute = COMPUTED[key as AttributeKey];
  return (compute ? compute(call, object, revision) : revision.attributes[key]) ?? null;
}

export function objectData(
  call: Call,
  object: StoredObject,
  revision: Revision,
  keys: string[] | null,
): ObjectDataInput {
  const attributeKeys = keys ?? [];
  attributeKeys.forEach(requireKnownAttribute);
  return {
    attributeKeys,
    ...Object.fromEntries(attributeKeys.map((key) => [key, readAttribute(call, object, revision, key)])),
  };
}
