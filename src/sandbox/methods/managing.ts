import type { Acl } from '../../wcm';
import { objectFor, readable, requireArea, requireRights, topicToCreateIn } from '../users/access';
import { type Call, fault, type Methods } from '../call';
import { pinReferences, storeContent } from '../objects/links';
import { toAclRules } from '../users/principals';
import { addRevision, head, log, revisionOf } from '../objects/revisions';
import type { Attributes, StoredContent, StoredObject } from '../data/site-data';
import { allObjects, isWithin } from '../objects/tree';
import { functionalAreaFor, objectType } from '../data/website';
import { type GivenAttributes, withAttributes } from '../objects/write-attributes';

export function requireFreeFileName(call: Call, { topic, deploymentHint }: Attributes, self?: StoredObject): void {
  const taken =
    deploymentHint &&
    allObjects(call).some(
      (other) =>
        other !== self &&
        head(other).attributes.topic === topic &&
        head(other).attributes.deploymentHint === deploymentHint,
    );
  if (taken)
    throw fault(
      'ActionNotPermittedException',
      `The topic already has an object with the file name '${deploymentHint}'.`,
    );
}

export function addObject(
  call: Call,
  attributes: Attributes,
  content: StoredContent | null,
  action: string,
  remark: string | null,
): StoredObject {
  requireFreeFileName(call, attributes);
  const { data } = call.store;
  const object: StoredObject = {
    oid: String(data.nextOid++),
    createdBy: call.user.name,
    createdDate: call.now,
    log: [],
    revisions: [
      {
        version: { major: 0, minor: 0, micro: 1 },
        state: 'edited',
        modifiedBy: call.user.name,
        modifiedDate: call.now,
        attributes,
        content,
      },
    ],
  };
  data.objects[object.oid] = object;
  log(call, object, action, remark);
  return object;
}

export function createObject(
  call: Call,
  given: GivenAttributes | null,
  content: Uint8Array | null,
  remark: string | null,
): StoredObject {
  const { topic, objectType: givenType, ...rest } = given ?? {};
  if (!topic || !givenType || rest.title === undefined)
    throw fault('AttributeException', 'A new object needs the attributes topic, objectType and title.');
  const type = objectType(givenType.name);
  topicToCreateIn(call, topic);
  requireArea(call, functionalAreaFor(type.name));
  if (type.fileOnCreateNeeded && !content)
    throw fault('ActionNotPermittedException', `A new ${type.name} object needs content.`);
  const attributes = withAttributes(call, { title: '', topic, objectType: type.name }, rest);
  const object = addObject(call, attributes, content && storeContent(call, type.name, content), 'create', remark);
  if (call.quirks?.namesPictures && type.mimeType.startsWith('image/'))
    object.path = `/media/image${object.oid}.${type.defaultSuffix}`;
  return object;
}

export const managingMethods = {
  create: (call, { objectData, content, remark }) => createObject(call, objectData, content, remark).oid,

  change(call, { objectData, remark }) {
    const { objectId, ACL, ...given } = objectData as GivenAttributes & { ACL?: Acl | null };
    const object = objectFor(call, objectId, 'change');
    const attributes = withAttributes(call, head(object).attributes, given);
    requireFreeFileName(call, attributes, object);
    if (given.template && isWithin(call, readable(call, given.template), object, 2))
      throw fault('AttributeException', 'A template can’t be based on itself.');
    if (ACL !== undefined) {
      requireRights(call, object, 'cr');
      if (!ACL && !attributes.topic)
        throw fault('AttributeException', 'The root topic needs an access control list of its own.');
      object.acl = ACL ? toAclRules(ACL) : undefined;
    }
    if (attributes.deploymentHint !== head(object).attributes.deploymentHint) pinReferences(call);
    addRevision(call, object, 'micro', 'edited').attributes = attributes;
    log(call, object, 'change', remark);
  },

  addRemark(call, { oid, remark }) {
    const object = readable(call, oid);
    requireRights(call, object, 'wm');
    log(call, object, 'addRemark', remark);
  },

  restoreVersion(call, { oid, version, remark }) {
    const object = objectFor(call, oid, 'restoreVersion');
    const { attributes, content } = revisionOf(call, object, version);
    const { topic } = head(object).attributes;
    Object.assign(addRevision(call, object, 'micro', 'edited'), { content, attributes: { ...attributes, topic } });
    log(call, object, 'restoreVersion', remark);
  },
} satisfies Partial<Methods>;
