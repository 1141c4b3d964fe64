import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type ObjectSummary, type Publication, stampOf } from '../../../editing/entry/server';
import { useSession } from '../session/session';

const SHORTEST_WAIT_MS = 3000;
/** Timers overflow after 24 days. */
const LONGEST_WAIT_MS = 60 * 60_000;

/** How long to wait before looking again for a release that is due at `date`, or is being deployed. */
export function waitFor(date: Date | undefined, now: Date): number {
  return Math.min(Math.max((date ?? now).getTime() - now.getTime(), SHORTEST_WAIT_MS), LONGEST_WAIT_MS);
}

export function usePublication(object: ObjectSummary): UseQueryResult<Publication> {
  const session = useSession();
  return useQuery({
    queryKey: ['publication', object.oid, stampOf(object)],
    queryFn: async () => (await import('../../../editing/entry/server')).readPublication(session, object),
    staleTime: 1000,
    gcTime: 0,
    refetchInterval({ state }) {
      const next = state.data?.upcoming[0];
      return next ? waitFor(next.date, session.wcm.serverTime()) : false;
    },
  });
}
