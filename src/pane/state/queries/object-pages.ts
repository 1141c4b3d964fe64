import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { findPage, type ObjectPage, type ObjectQuery } from '../../../editing/entry/server';
import { useSession } from '../session/session';

export interface ObjectPages {
  page: UseQueryResult<ObjectPage>;
  goTo: (start: number) => void;
}

/** One page at a time, so that a list of any length costs the same. */
export function usePages(identity: string, load: (start: number) => Promise<ObjectPage>, enabled = true): ObjectPages {
  const [position, setPosition] = useState({ identity, start: 0 });
  const start = position.identity === identity ? position.start : 0;
  return {
    page: useQuery({
      queryKey: ['objects', identity, start],
      queryFn: () => load(start),
      placeholderData: keepPreviousData,
      staleTime: 0,
      enabled,
    }),
    goTo: (next) => setPosition({ identity, start: next }),
  };
}

export function useObjectPages(query: ObjectQuery, enabled = true): ObjectPages {
  const session = useSession();
  return usePages(JSON.stringify(query), (start) => findPage(session, query, start), enabled);
}
