import {
  type InfiniteData,
  keepPreviousData,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
} from '@tanstack/react-query';
import { findByText, joinPages, type ObjectPage, PAGE_SIZE, type TextQuery } from '../../../editing/entry/server';
import { useSession } from '../session/session';

export interface ObjectPages {
  /** All that is loaded so far, as one page. */
  page: UseInfiniteQueryResult<ObjectPage>;
  /** Scrolling loads more. Not for a list that has others below it, which would get out of reach. */
  scrollsOn: boolean;
}

const joined = ({ pages }: InfiniteData<ObjectPage, number>): ObjectPage => joinPages(pages);

export function usePages(
  identity: string,
  load: (start: number) => Promise<ObjectPage>,
  { enabled = true, scrollsOn = false } = {},
): ObjectPages {
  const page = useInfiniteQuery({
    queryKey: ['objects', identity],
    queryFn: ({ pageParam }) => load(pageParam),
    initialPageParam: 0,
    getNextPageParam: ({ hasMore }, _, start) => (hasMore ? start + PAGE_SIZE : undefined),
    select: joined,
    placeholderData: keepPreviousData,
    staleTime: 0,
    // Coming back to a long list would read all its pages again.
    ...(scrollsOn && { gcTime: 0 }),
    enabled,
  });
  return { page, scrollsOn };
}

export function useObjectPages(query: TextQuery, enabled = true): ObjectPages {
  const session = useSession();
  return usePages(JSON.stringify(query), (start) => findByText(session, query, start), { enabled, scrollsOn: true });
}
