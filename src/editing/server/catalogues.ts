import { type Filter, filters, type ObjectType, sortBy } from '../../wcm';
import type { Workplace } from '../context';
import { findSorted } from './sorted-search';

export interface Topic {
  oid: string;
  title: string;
  parent: string | undefined;
}

export type TopicIndex = Map<string, Topic>;

type Reader = Pick<Workplace, 'wcm' | 'types' | 'website'>;

const BATCH = 2000;
const MAX_TEMPLATES = 2000;

export function hasOneOfTypes(types: ObjectType[]): Filter | undefined {
  return types.length > 0 ? filters.or(...types.map(({ name }) => filters.equal('objectType', name))) : undefined;
}

export function isTopicFilter(types: ObjectType[]): Filter | undefined {
  return hasOneOfTypes(types.filter((type) => type.topic));
}

export async function loadTopics({ wcm, types, website }: Reader): Promise<TopicIndex> {
  const index: TopicIndex = new Map();
  const filter = isTopicFilter(types);
  for (let startResult = 0; filter && index.size === startResult; startResult += BATCH) {
    const rows = await findSorted(wcm, {
      filter,
      startOID: website.rootOid,
      sort: sortBy('title'),
      startResult,
      numberOfResults: BATCH,
      attributeKeys: ['objectId', 'title', 'topic'],
    });
    for (const row of rows)
      index.set(row.objectId, { oid: row.objectId, title: row.title, parent: row.topic ?? undefined });
  }
  return index;
}

/** Each OID with its title. Namesakes get their OID as well. */
export async function loadTemplates({ wcm, types, website }: Reader): Promise<[string, string][]> {
  const filter = hasOneOfTypes(types.filter((type) => type.template));
  if (!filter) return [];
  const rows = await findSorted(wcm, {
    filter,
    startOID: website.rootOid,
    sort: sortBy('title'),
    numberOfResults: MAX_TEMPLATES,
    attributeKeys: ['objectId', 'title'],
  });
  return rows.map(({ objectId, title }) => [
    objectId,
    rows.some((other) => other.title === title && other.objectId !== objectId) ? `${title} (OID ${objectId})` : title,
  ]);
}
