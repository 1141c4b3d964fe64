import { type QueryClient, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type Filter, filters, type ObjectType, sortBy } from '../../wcm';
import { type Session, useSession } from '../session/session';

export interface Topic {
  oid: string;
  title: string;
  parent: string | undefined;
}

export type TopicIndex = Map<string, Topic>;

const BATCH = 2000;
const QUERY_KEY = ['topics'];

export function isTopicFilter(types: ObjectType[]): Filter | undefined {
  const conditions = types.filter((type) => type.topic).map((type) => filters.equal('objectType', type.name));
  return conditions.length > 0 ? filters.or(...conditions) : undefined;
}

async function loadTopics({ wcm, types, website }: Session): Promise<TopicIndex> {
  const index: TopicIndex = new Map();
  const filter = isTopicFilter(types);
  for (let startResult = 0; filter && index.size === startResult; startResult += BATCH) {
    const rows = await wcm.filter({
      filter,
      startOID: website.rootOid,
      sortList: [sortBy('title')],
      startResult,
      numberOfResults: BATCH,
      attributeKeys: ['objectId', 'title', 'topic'],
    });
    for (const row of rows)
      index.set(row.objectId, { oid: row.objectId, title: row.title, parent: row.topic ?? undefined });
  }
  return index;
}

/** All topics, asked for once: paths and the tree then cost no request. */
export function useTopics(): UseQueryResult<TopicIndex> {
  const session = useSession();
  return useQuery({
    queryKey: QUERY_KEY,
    queryFn: () => loadTopics(session),
    staleTime: 10 * 60_000,
    meta: { lasting: true },
  });
}

/** The index outlasts other jobs, so one that adds a topic has to ask for this. */
export function reloadTopics(client: QueryClient): Promise<void> {
  return client.invalidateQueries({ queryKey: QUERY_KEY, refetchType: 'all' });
}

/** From the root down to this topic. */
export function pathTo(index: TopicIndex | undefined, oid: string | undefined): Topic[] {
  const path: Topic[] = [];
  for (let topic = index?.get(oid ?? ''); topic && !path.includes(topic); topic = index?.get(topic.parent ?? ''))
    path.unshift(topic);
  return path;
}

export function subtopicsOf(index: TopicIndex | undefined, oid: string): Topic[] {
  return [...(index?.values() ?? [])].filter((topic) => topic.parent === oid);
}
