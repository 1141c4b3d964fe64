import { type QueryClient, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { loadTopics, type Topic, type TopicIndex } from '../../../editing/entry/server';
import { useSession } from '../session/session';

const QUERY_KEY = ['topics'];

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

/** For a row: without the root, which all share, and without the middle of a deep path. */
export function shortPath(titles: string[]): string {
  const below = titles.slice(titles.length > 1 ? 1 : 0);
  return (below.length > 3 ? [below[0], '…', ...below.slice(-2)] : below).join(' › ');
}

export function subtopicsOf(index: TopicIndex | undefined, oid: string): Topic[] {
  return [...(index?.values() ?? [])].filter((topic) => topic.parent === oid);
}
