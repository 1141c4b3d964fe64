import { toState } from '../../wcm';
import type { Workplace } from '../context';
import type { ObjectSummary } from './objects';
import { readPublication } from './publication';
import { oneOf } from './sorted-search';

/** Undefined if the server doesn't offer the Production view. */
async function inProduction({ wcm, website }: Workplace, oids: string[]): Promise<string[] | undefined> {
  const attributeKeys = ['objectId', 'objectState'] as const;
  const search = { filter: oneOf(oids), startOID: website.rootOid, attributeKeys };
  const rows = await wcm.filter(search, { view: 'prod' }).catch(() => undefined);
  // An older gateway answers from the Edit view.
  const isProduction = rows?.every(({ objectState }) => toState(objectState.name) === 'released');
  return isProduction ? rows?.map(({ objectId }) => objectId) : undefined;
}

/** Those of which visitors get a version now. */
export async function liveOnes(workplace: Workplace, objects: ObjectSummary[]): Promise<ObjectSummary[]> {
  if (objects.length === 0) return [];
  const oids = objects.map(({ oid }) => oid);
  const produced = await inProduction(workplace, oids);
  const isLive = async (object: ObjectSummary): Promise<boolean> => {
    if (!object.url) return false;
    if (produced) return produced.includes(object.oid);
    return object.state === 'released' || (await readPublication(workplace, object)).live !== undefined;
  };
  const verdicts = await Promise.all(objects.map(isLive));
  return objects.filter((_, at) => verdicts[at]);
}
