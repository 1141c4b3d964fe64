import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { LogEntry } from '../../wcm';
import { useSession } from '../session/session';

export const LOG_PAGE = 20;

/** The newest entries, and one more if there are others. Entries don't tell their numbers, so each page counts from the newest again. */
export function useLog(oid: string, count = LOG_PAGE): UseQueryResult<LogEntry[]> {
  const { wcm } = useSession();
  return useQuery({
    queryKey: ['log', oid, count],
    queryFn: () => wcm.getLastLogEntries({ oid, first: -1, number: count + 1 }),
    placeholderData: keepPreviousData,
    staleTime: 1000,
  });
}
