import { type Filter, filters, isFault, type Sort, sortBy, WcmFault } from '../../wcm';
import type { Workplace } from '../context';
import { namesOf, ownLocks } from './identity';
import { type ObjectSummary, summarize, withSummaryKeys } from './objects';
import { findSorted, OIDS_PER_REQUEST, oneOf } from './sorted-search';

export interface ObjectQuery {
  conditions: Filter[];
  /** One of these must hold. The server may refuse some of them. */
  alternatives?: Filter[];
  /** The conditions for a server that can't search by one of the attributes. */
  plainer?: Filter[];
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

/** A list's pages as one. An object that moved between two requests is in it once. */
export function joinPages(pages: ObjectPage[]): ObjectPage {
  const objects = new Map(pages.flatMap((page) => page.objects).map((object) => [object.oid, object]));
  return { objects: [...objects.values()], start: 0, hasMore: pages.at(-1)?.hasMore ?? false };
}

export type Searcher = Pick<Workplace, 'wcm' | 'user' | 'state' | 'website' | 'storage'>;

export const PAGE_SIZE = 25;

/** Alternatives, since the manual has two names for a delayed release. */
export const IS_SCHEDULED = ['pending_release', 'release_at'].map((name) => filters.equal('objectState', name));

export async function findObjects(
  searcher: Searcher,
  query: ObjectQuery,
  startResult: number,
  numberOfResults: number,
): Promise<ObjectSummary[]> {
  const { wcm, website } = searcher;
  const alternatives = query.alternatives ? [filters.or(...query.alternatives)] : [];
  const conditions = [
    ...query.conditions,
    ...alternatives,
    ...(query.childrenOf ? [filters.equal('topic', query.childrenOf)] : []),
  ];
  const rows = await withSummaryKeys((attributeKeys) =>
    findSorted(wcm, {
      filter: conditions.length > 0 ? filters.and(...conditions) : null,
      startOID: query.childrenOf ?? query.below ?? website.rootOid,
      sort: query.sort ?? sortBy('title'),
      startResult,
      numberOfResults,
      attributeKeys,
    }),
  );
  return Promise.all(rows.map((row) => summarize(row, searcher)));
}

async function accepted({ wcm, website }: Searcher, conditions: Filter[]): Promise<Filter[]> {
  const tries = await Promise.allSettled(
    conditions.map((filter) => wcm.filter({ filter, startOID: website.rootOid, numberOfResults: 1 })),
  );
  return conditions.filter((_, index) => tries[index]?.status === 'fulfilled');
}

const MAX_CHECK_OUTS = 200;

/** `modifiedBy` may not be the holder, so all recent check-outs are looked at, and those that it names. */
export async function myCheckOuts(searcher: Searcher, start: number): Promise<ObjectPage> {
  const query = {
    conditions: [filters.equal('objectState', 'checked_out')],
    sort: sortBy('modifiedDate', 'descending'),
  };
  const recent = await findObjects(searcher, query, 0, MAX_CHECK_OUTS);
  const alternatives = [
    ...namesOf(searcher).map((name) => filters.equal('modifiedBy', name)),
    ...ownLocks(searcher).map((oid) => oneOf([oid])),
  ];
  const older = recent.length < MAX_CHECK_OUTS ? [] : await findObjects(searcher, { ...query, alternatives }, 0, -1);
  const mine = [...new Map([...recent, ...older].map((object) => [object.oid, object])).values()].filter(
    ({ holder }) => holder === 'me',
  );
  return { objects: mine.slice(start, start + PAGE_SIZE), start, hasMore: mine.length > start + PAGE_SIZE };
}

/** Those that exist and may be read, in the order given. */
export async function readObjects(searcher: Searcher, oids: string[]): Promise<ObjectSummary[]> {
  const found = new Map<string, ObjectSummary>();
  for (let start = 0; start < oids.length; start += OIDS_PER_REQUEST) {
    const filter = oneOf(oids.slice(start, start + OIDS_PER_REQUEST));
    const rows = await withSummaryKeys((attributeKeys) =>
      searcher.wcm.filter({ filter, startOID: searcher.website.rootOid, attributeKeys }),
    );
    for (const object of await Promise.all(rows.map((row) => summarize(row, searcher)))) found.set(object.oid, object);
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
    if (query.plainer && error instanceof WcmFault)
      return findPage(searcher, { ...query, conditions: query.plainer, plainer: undefined }, start);
    const alternatives =
      error instanceof WcmFault && query.alternatives ? await accepted(searcher, query.alternatives) : [];
    if (alternatives.length > 0 && alternatives.length < (query.alternatives?.length ?? 0))
      return findPage(searcher, { ...query, alternatives }, start);
    if (!query.childrenOf || !isFault(error, 'AttributeException')) throw error;
    // This server can't search by topic.
    const page = await readPageOf(searcher, await searcher.wcm.getChildren({ oid: query.childrenOf }), start);
    return { ...page, objects: page.objects.filter(({ type }) => !type.topic) };
  }
}
