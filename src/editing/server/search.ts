import { type Filter, filters, isFault, type Sort, sortBy } from '../../wcm';
import type { Workplace } from '../context';
import { type ObjectSummary, summarize, withSummaryKeys } from './objects';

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

type Searcher = Pick<Workplace, 'wcm' | 'user' | 'website'>;

export const PAGE_SIZE = 25;
const OIDS_PER_REQUEST = 200;

export function oneOf(oids: string[]): Filter {
  return filters.or(...oids.map((oid) => filters.equal('objectId', oid)));
}

async function findObjects(
  { wcm, user, website }: Searcher,
  query: ObjectQuery,
  startResult: number,
  numberOfResults: number,
): Promise<ObjectSummary[]> {
  const conditions = [...query.conditions, ...(query.childrenOf ? [filters.equal('topic', query.childrenOf)] : [])];
  const rows = await withSummaryKeys((attributeKeys) =>
    wcm.filter({
      filter: conditions.length > 0 ? filters.and(...conditions) : null,
      startOID: query.childrenOf ?? query.below ?? website.rootOid,
      sortList: [query.sort ?? sortBy('title')],
      startResult,
      numberOfResults,
      attributeKeys,
    }),
  );
  return rows.map((row) => summarize(row, user));
}

/** Those that exist and may be read, in the order given. */
export async function readObjects(searcher: Searcher, oids: string[]): Promise<ObjectSummary[]> {
  const found = new Map<string, ObjectSummary>();
  for (let start = 0; start < oids.length; start += OIDS_PER_REQUEST) {
    const conditions = [oneOf(oids.slice(start, start + OIDS_PER_REQUEST))];
    for (const object of await findObjects(searcher, { conditions }, 0, -1)) found.set(object.oid, object);
  }
  return oids.flatMap((oid) => found.get(oid) ?? []);
}

export async function readPageOf(searcher: Searcher, oids: string[], start: number): Promise<ObjectPage> {
  return {
    objects: await readObjects(searcher, oids.slice(start, start + PAGE_SIZE)),
    start,
    hasMore: oids.length > start + PAGE_SIZE,
  };
}

export async function findPage(searcher: Searcher, query: ObjectQuery, start: number): Promise<ObjectPage> {
  try {
    // The server gives no total, so one more row tells whether there is a next page.
    const objects = await findObjects(searcher, query, start, PAGE_SIZE + 1);
    return { objects: objects.slice(0, PAGE_SIZE), start, hasMore: objects.length > PAGE_SIZE };
  } catch (error) {
    if (!query.childrenOf || !isFault(error, 'AttributeException')) throw error;
    // This server can't search by topic.
    const page = await readPageOf(searcher, await searcher.wcm.getChildren({ oid: query.childrenOf }), start);
    return { ...page, objects: page.objects.filter(({ type }) => !type.topic) };
  }
}
