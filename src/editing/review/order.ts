import type { EditingContext } from '../context';
import type { ObjectSummary } from '../server/objects';

export async function parentsFirst({ wcm }: EditingContext, objects: ObjectSummary[]): Promise<ObjectSummary[]> {
  const depths = new Map<string, number>();
  if (objects.length < 2 || !objects.some(({ type }) => type.topic)) return objects;
  const oids = objects.map(({ oid }) => oid);
  if ((await wcm.describe()).missingMethods.includes('sortParentsFirst')) {
    for (const { oid } of objects.filter(({ type }) => type.topic))
      depths.set(oid, (await wcm.getParent({ oid, toRoot: true })).length);
  } else (await wcm.sortParentsFirst({ oids })).forEach((oid, index) => depths.set(oid, index));
  const depthOf = ({ oid }: ObjectSummary): number => depths.get(oid) ?? Number.MAX_SAFE_INTEGER;
  return objects.toSorted((a, b) => depthOf(a) - depthOf(b));
}

/** One call takes one date, so objects with the same date go together. Topics keep their order, ahead of the rest. */
export function groupsByDate(objects: ObjectSummary[], dates: Map<string, Date | undefined>): ObjectSummary[][] {
  const timeOf = ({ oid }: ObjectSummary): number => dates.get(oid)?.getTime() ?? 0;
  if (new Set(objects.map(timeOf)).size < 2) return [objects];
  const others = objects.filter(({ type }) => !type.topic).sort((a, b) => timeOf(a) - timeOf(b));
  const groups: ObjectSummary[][] = [];
  for (const object of [...objects.filter(({ type }) => type.topic), ...others]) {
    const last = groups.at(-1);
    if (last?.[0] && timeOf(last[0]) === timeOf(object)) last.push(object);
    else groups.push([object]);
  }
  return groups;
}
