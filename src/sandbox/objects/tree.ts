import { lookUp } from '../users/access';
import { type Call, fault } from '../call';
import { attributesIn } from './revisions';
import type { StoredObject } from '../data/site-data';

/** The manual's topologies: 1 topics, 2 templates, 3 compound objects. */
function parentOf(call: Call, object: StoredObject, topology: number | null = 1): StoredObject | undefined {
  const attributes = attributesIn(call, object);
  if (topology === 1) return lookUp(call, attributes.topic);
  if (topology === 2) return lookUp(call, attributes.template);
  if (topology === 3) return lookUp(call, object.partOf);
  throw fault('VipApiException', `There is no view ${String(topology)}; use 1, 2 or 3.`);
}

/** The nearest first. */
export function ancestorsOf(call: Call, object: StoredObject, topology: number | null = 1): StoredObject[] {
  const ancestors: StoredObject[] = [];
  // Views mix versions of different ages, which can make a ring of moved topics.
  for (
    let parent = parentOf(call, object, topology);
    parent && !ancestors.includes(parent);
    parent = parentOf(call, parent, topology)
  ) {
    ancestors.push(parent);
  }
  return ancestors;
}

export function allObjects(call: Call): StoredObject[] {
  return Object.values(call.store.data.objects);
}

export function childrenOf(call: Call, object: StoredObject, topology: number | null = 1): StoredObject[] {
  return allObjects(call).filter((other) => parentOf(call, other, topology) === object);
}

export function isWithin(call: Call, object: StoredObject, top: StoredObject, topology: number | null = 1): boolean {
  return object === top || ancestorsOf(call, object, topology).includes(top);
}

export function oidsOf(objects: StoredObject[]): string[] {
  return objects.map(({ oid }) => oid);
}
