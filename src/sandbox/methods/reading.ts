import type { Filter, StructInput } from '../../wcm';
import { aclOwner, existing, hasRight, isReadable, readable } from '../users/access';
import { type Call, fault, type Methods, page } from '../call';
import { findUser, toPrincipal, toRight, userReference } from '../users/principals';
import { withGeneratedLinks } from '../objects/links';
import { objectData, readAttribute } from '../objects/read-attributes';
import { head, revisionOf, visibleRevisions } from '../objects/revisions';
import { type Predicate, search } from '../objects/search';
import type { Revision, StoredObject } from '../data/site-data';
import { allObjects, ancestorsOf, childrenOf, isWithin, oidsOf } from '../objects/tree';
import { objectType, OWN_ATTRIBUTES } from '../data/website';

const SEARCHABLE = [
  'createdBy',
  'createdDate',
  'contentSize',
  'deploymentHint',
  'description',
  'directRelease',
  'editEMailReceivers',
  'expireDate',
  'keywords',
  'locale',
  'modifiedBy',
  'modifiedDate',
  'objectCategory',
  'objectId',
  'objectState',
  'objectType',
  'pendingReleaseDate',
  'QAEMailReceivers',
  'releasedBy',
  'releasedDate',
  'releaseEMailReceivers',
  'subtitle',
  'targetGroup',
  'template',
  'title',
  'topic',
  'version',
  ...Object.keys(OWN_ATTRIBUTES),
];

const OWN_LOG_WORDS: Record<string, string> = {
  create: 'Objekt angelegt',
  checkOut: 'Objekt ausgeliehen',
  checkIn: 'Objekt zurückgegeben',
  undoCheckOut: 'Ausleihen rückgängig gemacht',
  submit: 'Objekt vorgelegt',
  release: 'Objekt freigegeben',
  directRelease: 'Objekt direkt freigegeben',
  reject: 'Objekt abgelehnt',
  delete: 'Objekt gelöscht',
  addRemark: 'Bemerkung hinzugefügt',
};

function predefinedFilter(call: Call, filter: Filter): Predicate<StoredObject> | undefined {
  const right = (filter.permission as { name: string } | null | undefined)?.name;
  switch (filter.$type) {
    case 'RootTemplateFilter':
      return (object) =>
        objectType(head(object).attributes.objectType).template === true && !head(object).attributes.template;
    case 'SubtreeFilter':
      return (object) => isWithin(call, object, existing(call, filter.oid as string), filter.topology === 2 ? 2 : 1);
    case 'PermissionFilter': {
      const user = findUser(call, (filter.user as { name: string } | null)?.name);
      const seen = user && call.quirks?.ignoresGroupRights ? { ...user, groups: [], roles: [] } : user;
      return (object) => seen !== undefined && hasRight(call, object, toRight(right), seen);
    }
    case 'PrincipalFilter': {
      const { kind, name } = toPrincipal(filter.principal as StructInput<'Principal'>);
      return (object) =>
        (aclOwner(call, object).acl ?? []).some(
          (rule) => rule.kind === kind && rule.name === name && (!right || (rule.granted && rule.right === right)),
        );
    }
    default:
      return undefined;
  }
}

function shuffled<T>(items: T[]): T[] {
  return items
    .map((item) => ({ item, place: Math.random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

export function contentOf(call: Call, object: StoredObject, revision: Revision): Uint8Array {
  if (!revision.content) throw fault('VipApiException', `Object '${object.oid}' has no content.`);
  return call.store.readContent(revision.content.hash);
}

/** A page gets the head elements of its templates; a topic doesn't. */
function withTemplateHeads(call: Call, object: StoredObject, revision: Revision): Uint8Array {
  const bytes = withGeneratedLinks(call, object, revision, contentOf(call, object, revision));
  const { mimeType, topic } = objectType(revision.attributes.objectType);
  if (mimeType !== 'text/html' || topic) return bytes;
  const heads = ancestorsOf(call, object, 2)
    .filter((template) => head(template).content)
    .map(
      (template) =>
        /<head[^>]*>(.*?)<\/head>/is.exec(
          Buffer.from(contentOf(call, template, head(template))).toString('latin1'),
        )?.[1] ?? '',
    );
  return Buffer.from(
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/<\/head>/i, (end) => heads.join('') + end),
    'latin1',
  );
}

export const readingMethods = {
  get(call, { oid, version, attributeKeys }) {
    const object = readable(call, oid);
    const revision = revisionOf(call, object, version);
    if (version && revision === revisionOf(call, object))
      throw fault('ObjectNotFoundException', 'Ask for the current version with null, not by its number.');
    return objectData(call, object, revision, attributeKeys);
  },

  filter(call, { filter, startOID, sortList, startResult, numberOfResults, attributeKeys }) {
    const start = readable(call, startOID);
    if (!objectType(head(start).attributes.objectType).topic)
      throw fault('ActionNotPermittedException', `Object '${start.oid}' is not a topic.`);
    if (call.quirks?.refusesSorting && sortList?.length) throw fault('VipApiException', 'The result can’t be sorted.');
    const candidates = allObjects(call).filter((object) => isReadable(call, object) && isWithin(call, object, start));
    const hits = search<StoredObject>(
      {
        keys: SEARCHABLE,
        read: (object, key) => readAttribute(call, object, revisionOf(call, object), key),
        special: (condition) => predefinedFilter(call, condition),
      },
      call.quirks?.shufflesTies ? shuffled(candidates) : candidates,
      filter,
      sortList,
    );
    return page(hits, startResult, numberOfResults).map((object) =>
      objectData(call, object, revisionOf(call, object), attributeKeys),
    );
  },

  getContent(call, { oid, version }) {
    const object = readable(call, oid);
    return contentOf(call, object, revisionOf(call, object, version));
  },

  getCheckOutContent(call, { oid, version }) {
    const object = readable(call, oid);
    return withTemplateHeads(call, object, revisionOf(call, object, version));
  },

  getChildren: (call, { oid, view }) =>
    oidsOf(childrenOf(call, readable(call, oid), view).filter((child) => isReadable(call, child))),

  getParent: (call, { oid, view, toRoot }) =>
    oidsOf(ancestorsOf(call, existing(call, oid), view).slice(0, toRoot ? undefined : 1)),

  getVersionList: (call, { oid }) => visibleRevisions(call, readable(call, oid)).map(({ version }) => version),

  getLastLogEntries(call, { oid, first, number }) {
    const entries = readable(call, oid)
      .log.slice(0, (first ?? 0) < 0 ? undefined : (first ?? 0) + 1)
      .reverse();
    return page(entries, 0, number).map((entry) => ({
      ...entry,
      action: call.quirks?.ownLogWords ? (OWN_LOG_WORDS[entry.action] ?? 'Objekt bearbeitet') : entry.action,
      user: userReference(call, entry.user),
      extra: { server: 'master' },
    }));
  },
} satisfies Partial<Methods>;
