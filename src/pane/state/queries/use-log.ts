import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type LogEntry, toAction } from '../../../wcm';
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

const SEARCHED_ENTRIES = 500;

/** The newest entry of one of these actions. */
export function useLastEntry(oid: string, actions: string[]): LogEntry | undefined {
  const find = (log: LogEntry[] = []): LogEntry | undefined =>
    log.find(({ action }) => actions.includes(toAction(action) ?? ''));
  const newest = useLog(oid).data ?? [];
  return find(useLog(oid, newest.length > LOG_PAGE && !find(newest) ? SEARCHED_ENTRIES : LOG_PAGE).data);
}
