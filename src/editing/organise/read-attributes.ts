import { isFault, type Version } from '../../wcm';
import type { ReadingClient } from '../context';

/** Values by key. An attribute that the server refuses is left out, and the others are still read. */
export async function readAttributes(
  wcm: ReadingClient,
  oid: string,
  keys: string[],
  version?: Version,
): Promise<Map<string, unknown>> {
  const refusals: unknown[] = [];
  async function read(attributeKeys: string[]): Promise<[string, unknown][]> {
    if (attributeKeys.length === 0) return [];
    try {
      const data: Record<string, unknown> = await wcm.get({ oid, version, attributeKeys });
      return attributeKeys.map((key) => [key, data[key]]);
    } catch (error) {
      if (!isFault(error, 'AttributeException', 'AccessDeniedException')) throw error;
      refusals.push(error);
      const middle = attributeKeys.length >> 1;
      if (middle === 0) return [];
      return (await Promise.all([attributeKeys.slice(0, middle), attributeKeys.slice(middle)].map(read))).flat();
    }
  }
  const values = new Map(await read(keys));
  // Then the refusal is of the object, not of an attribute.
  if (values.size === 0 && refusals.length > 0) throw refusals[0];
  return values;
}

/** The names in a version's attribute set and category, where the server tells them. */
export async function ownNames(wcm: ReadingClient, oid: string, version?: Version): Promise<string[] | undefined> {
  try {
    const [sets, categories, { objectCategory, objectType }] = await Promise.all([
      wcm.getAttributeSets(),
      wcm.getObjectCategories(),
      wcm.get({ oid, version, attributeKeys: ['objectCategory', 'objectType'] }),
    ]);
    const relevant = [
      ...sets.filter(({ name }) => name === objectType.attributeSetName),
      ...categories.filter(({ name }) => name === objectCategory),
    ];
    return relevant.some(({ attributeNames }) => attributeNames.length === 0)
      ? undefined
      : relevant.flatMap(({ attributeNames }) => attributeNames);
  } catch {
    return undefined;
  }
}
