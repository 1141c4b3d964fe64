import { existing, objectFor, topicToCreateIn } from '../users/access';
import { type Call, fault, type Methods } from '../call';
import { pinReferences } from '../objects/links';
import { addRevision, head, log, wasSubmitted } from '../objects/revisions';
import type { StoredObject } from '../data/site-data';
import { ancestorsOf, childrenOf, isWithin } from '../objects/tree';
import { addObject, requireFreeFileName } from './managing';
import { stage } from './staging';

export function removeObject(call: Call, object: StoredObject): void {
  if (childrenOf(call, object).length > 0)
    throw fault('ActionNotPermittedException', `The topic '${head(object).attributes.title}' still holds objects.`);
  Reflect.deleteProperty(call.store.data.objects, object.oid);
}

/** What Quality Assurance has never seen goes at once; the rest waits for its confirmation. */
export function deleteObject(call: Call, object: StoredObject): void {
  if (!head(object).attributes.topic) throw fault('ActionNotPermittedException', 'The root topic can’t be deleted.');
  if (wasSubmitted(object)) addRevision(call, object, 'micro', 'deleted');
  else removeObject(call, object);
}

export const housekeepingMethods = {
  copy(call, { oid, newParentOID, remark }) {
    const { attributes, content } = head(objectFor(call, oid, 'copy'));
    const topic = topicToCreateIn(call, newParentOID);
    // Titles may repeat in a topic, file names may not.
    const taken = childrenOf(call, topic).some(
      (child) => head(child).attributes.deploymentHint === attributes.deploymentHint,
    );
    const copied = {
      ...attributes,
      topic: topic.oid,
      pendingReleaseDate: null,
      ...(taken && { deploymentHint: null }),
    };
    return addObject(call, copied, content, 'copy', remark).oid;
  },

  move(call, { oid, newParentOID, remark }) {
    const object = objectFor(call, oid, 'move');
    const topic = topicToCreateIn(call, newParentOID);
    if (isWithin(call, topic, object))
      throw fault('ActionNotPermittedException', 'A topic can’t be moved into itself.');
    const attributes = { ...head(object).attributes, topic: topic.oid };
    requireFreeFileName(call, attributes, object);
    pinReferences(call);
    addRevision(call, object, 'micro', 'edited').attributes = attributes;
    log(call, object, 'move', remark);
  },

  delete: (call, args) => stage(call, 'delete', args, 'QAEMailReceivers', (object) => deleteObject(call, object)),
  destroy: (call, args) =>
    stage(call, 'destroy', args, 'releaseEMailReceivers', (object) => removeObject(call, object)),

  sortParentsFirst(call, { oids, topologyView }) {
    const nearestListed = (oid: string): string | undefined =>
      ancestorsOf(call, existing(call, oid), topologyView).find((ancestor) => oids.includes(ancestor.oid))?.oid;
    const parents = [...new Set(oids)].map((oid) => ({ oid, parent: nearestListed(oid) }));
    const below = (top: string | undefined): string[] =>
      parents.filter(({ parent }) => parent === top).flatMap(({ oid }) => [oid, ...below(oid)]);
    return below(undefined);
  },
} satisfies Partial<Methods>;
