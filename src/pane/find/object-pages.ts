import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { type ObjectSummary, summarize, withSummaryKeys } from '../../editing/objects';
import { type Filter, filters, isFault, type Sort, sortBy } from '../../wcm';
import { type Session, useSession } from '../session/session';

export const PAGE_SIZE = 25;

export interface ObjectQuery {
  conditions: Filter[];
  sort?: Sort;
  /** Only the objects directly in this topic. */
  childrenOf?: string;
  /** Only the objects somewhere below this topic. */
  below?: string;
}

export interface ObjectPage {
  objects: ObjectSummary[];
  start: number;
  hasMore: boolean;
}

export function oneOf(oids: string[]): Filter {
  return filters.or(...oids.map((oid) => filters.equal('objectId', oid)));
}

export async function findObjects(
  session: Session,
  query: ObjectQuery,
  startResult: number,
  numberOfResults: number,
): Promise<ObjectSummary[]> {
  const conditions = [...query.conditions, ...(query.childrenOf ? [filters.equal('topic', query.childrenOf)] : [])];
  const rows = await withSummaryKeys((attributeKeys) =>
    session.wcm.filter({
      filter: conditions.length > 0 ? filters.and(...conditions) : null,
      startOID: query.childrenOf ?? query.below ?? session.website.rootOid,
      sortList: [query.sort ?? sortBy('title')],
      startResult,
      numberOfResults,
      attributeKeys,
    }),
  );
  return rows.map((row) => summarize(row, session.user));
}

async function loadPage(session: Session, query: ObjectQuery, start: number): Promise<ObjectPage> {
  try {
    // The server gives no total, so one more row tells whether there is a next page.
    const objects = await findObjects(session, query, start, PAGE_SIZE + 1);
    return { objects: objects.slice(0, PAGE_SIZE), start, hasMore: objects.length > PAGE_SIZE };
  } catch (error) {
    if (!query.childrenOf || !isFault(error, 'AttributeException')) throw error;
    // This server can't search by topic.
    const children = await session.wcm.getChildren({ oid: query.childrenOf });
    const oids = children.slice(start, start + PAGE_SIZE);
    const objects =
      oids.length > 0
        ? await findObjects(session, { conditions: [...query.conditions, oneOf(oids)], sort: query.sort }, 0, -1)
        : [];
    return { objects, start, hasMore: children.length > start + PAGE_SIZE };
  }
}

export interface ObjectPages {
  page: UseQueryResult<ObjectPage>;
  goTo: (start: number) => void;
}

/** One page at a time, so that a list of any length costs the same. */
export function useObjectPages(query: ObjectQuery, enabled = true): ObjectPages {
  const session = useSession();
  const identity = JSON.stringify(query);
  const [position, setPosition] = useState({ identity, start: 0 });
  const start = position.identity === identity ? position.start : 0;
  return {
    page: useQuery({
      queryKey: ['objects', identity, start],
      queryFn: () => loadPage(session, query, start),
      placeholderData: keepPreviousData,
      enabled,
    }),
    goTo: (next) => {
      setPosition({ identity, start: next });
    },
  };
}
