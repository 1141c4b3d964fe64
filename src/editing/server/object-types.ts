import { filters, type ObjectData, type ObjectType, WcmFault } from '../../wcm';
import type { ReadingClient } from '../context';
import { unlessRefused } from './refusals';

const MAX_ROUNDS = 30;

/** Without administration rights, the types are learnt from the objects that have them. */
async function typesInUse(wcm: ReadingClient, rootOid: string): Promise<ObjectType[]> {
  const types = new Map<string, ObjectType>();
  const seen = new Set<string>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const known = [...seen].map((name) => filters.equal('objectType', name));
    const filter = known.length > 0 ? filters.not(filters.or(...known)) : null;
    const search = <K extends 'objectType' | 'compatibleObjectTypes'>(attributeKeys: K[]): Promise<ObjectData<K>[]> =>
      wcm.filter({ startOID: rootOid, filter, numberOfResults: 100, attributeKeys });
    const rows: ObjectData<'objectType' | 'compatibleObjectTypes'>[] = await search([
      'objectType',
      'compatibleObjectTypes',
    ])
      .catch(() => search(['objectType']))
      .catch((error: unknown) => (error instanceof WcmFault ? [] : Promise.reject(error as Error)));
    for (const { objectType, compatibleObjectTypes } of rows) {
      for (const type of [objectType, ...(compatibleObjectTypes ?? [])]) types.set(type.name, type);
      seen.add(objectType.name);
    }
    if (rows.length < 100 || seen.size === known.length) break;
  }
  return [...types.values()];
}

/** `getObjectTypes` belongs to the administration's methods, which an editor may not be allowed. */
export async function readObjectTypes(
  wcm: ReadingClient,
  rootOid: string,
): Promise<{ types: ObjectType[]; isComplete: boolean }> {
  const types = await unlessRefused(wcm.getObjectTypes());
  if (types) return { types, isComplete: true };
  // It fails too where the refusal was of the user or the website, and not of that method.
  const { objectType } = await wcm.get({ oid: rootOid, attributeKeys: ['objectType'] });
  const inUse = await typesInUse(wcm, rootOid);
  return {
    types: inUse.some(({ name }) => name === objectType.name) ? inUse : [objectType, ...inUse],
    isComplete: false,
  };
}
