import { type Filter, filters, sortBy, type State, toAction } from '../../wcm';
import { namesOf, ownDrafts, serverName } from '../server/identity';
import type { ObjectSummary } from '../server/objects';
import { isRefusal, unlessRefused } from '../server/refusals';
import { findObjects, findPage, IS_SCHEDULED, type ObjectPage, PAGE_SIZE, type Searcher } from '../server/search';
import { OIDS_PER_REQUEST, oneOf } from '../server/sorted-search';
import { statusOf, type WorkList } from '../status/status';
import { deletionsOnlyInQa } from './deletions';

const NEWEST_FIRST = sortBy('modifiedDate', 'descending');
const OLDEST_FIRST = sortBy('modifiedDate');

/** The queue is counted up to here. */
const MAX_COUNTED = 150;

/** The pane's texts state this time. */
const EXPIRES_SOON_DAYS = 30;

/** A search finds the candidates, and the status decides. */
function belongingIn(list: WorkList, { wcm }: Searcher, page: ObjectPage): ObjectPage {
  const now = wcm.serverTime();
  return { ...page, objects: page.objects.filter((object) => statusOf({ object, now }).list === list) };
}

/** Where the server's words for actions can't be read, they follow from the state and say nothing of rights. */
async function hasGuessedActions({ wcm }: Searcher, { oid }: ObjectSummary): Promise<boolean> {
  const listed = (await unlessRefused(wcm.get({ oid, attributeKeys: ['possibleActions'] })))?.possibleActions;
  return !listed?.every((name) => toAction(name));
}

/** `PermissionFilter` may leave out the rights of groups, so it is believed only if it knows of some right of the user. */
async function permitted(searcher: Searcher, right: 'w' | 'rl', objects: ObjectSummary[]): Promise<ObjectSummary[]> {
  const { wcm, website } = searcher;
  const has = (name: 'w' | 'rl'): Filter => filters.permission(name, serverName(searcher));
  const oidsWith = async (filter: Filter, numberOfResults: number): Promise<string[] | undefined> => {
    const search = wcm.filter({ filter, startOID: website.rootOid, numberOfResults, attributeKeys: ['objectId'] });
    return (await unlessRefused(search))?.map(({ objectId }) => objectId);
  };
  const { openTypes } = await wcm.describe();
  if (openTypes.some(({ name, wireName }) => name === 'PermissionFilter' && !wireName)) return objects;
  if (!(await oidsWith(filters.or(has('w'), has('rl')), 1))?.length) return objects;
  const oids = await oidsWith(filters.and(oneOf(objects.map(({ oid }) => oid)), has(right)), -1);
  return objects.filter(({ oid }) => oids?.includes(oid) ?? true);
}

/** The objects in these states on which the user can act. Their own actions tell, so pages are cut after that. */
async function tasks(
  workplace: Searcher,
  { states, right, list }: { states: State[]; right: 'w' | 'rl'; list: WorkList },
  start: number,
  size = PAGE_SIZE,
): Promise<ObjectPage> {
  const sort = list === 'review' ? OLDEST_FIRST : NEWEST_FIRST;
  const conditions = [filters.or(...states.map((state) => filters.equal('objectState', state)))];
  const found: ObjectSummary[] = [];
  const end = start + size;
  for (let from = 0; found.length <= end; from += OIDS_PER_REQUEST) {
    const batch = await findObjects(workplace, { conditions, sort }, from, OIDS_PER_REQUEST);
    const { objects } = belongingIn(list, workplace, { objects: batch, start, hasMore: false });
    const isGuess = objects[0] && (await hasGuessedActions(workplace, objects[0]));
    found.push(...(isGuess ? await permitted(workplace, right, objects) : objects));
    if (batch.length < OIDS_PER_REQUEST) break;
  }
  return { objects: found.slice(start, end), start, hasMore: found.length > end };
}

/** The first page also gets the deletions that its search can't find. */
async function withDeletions(list: WorkList, workplace: Searcher, search: Promise<ObjectPage>): Promise<ObjectPage> {
  const page = await search;
  if (page.start > 0) return page;
  const { objects } = belongingIn(list, workplace, { ...page, objects: await deletionsOnlyInQa(workplace) });
  return { ...page, objects: [...objects, ...page.objects] };
}

/** The order of the review queue. The server's times may be whole seconds, so the OID settles a tie. */
export function byAge(a: ObjectSummary, b: ObjectSummary): number {
  const age = Number(a.modifiedDate ?? 0) - Number(b.modifiedDate ?? 0);
  return age || a.oid.localeCompare(b.oid, 'en', { numeric: true });
}

export async function toReview(workplace: Searcher, start: number, size = PAGE_SIZE): Promise<ObjectPage> {
  const search = tasks(workplace, { states: ['submitted', 'deleted'], right: 'rl', list: 'review' }, start, size);
  const page = await withDeletions('review', workplace, search);
  return { ...page, objects: page.objects.toSorted(byAge) };
}

/** The queue in one piece, to count it and to find what comes next. */
export function reviewQueue(workplace: Searcher): Promise<ObjectPage> {
  return toReview(workplace, 0, MAX_COUNTED);
}

export function toCorrect(workplace: Searcher, start: number): Promise<ObjectPage> {
  return tasks(workplace, { states: ['rejected'], right: 'w', list: 'rejected' }, start);
}

async function changedByMe(
  workplace: Searcher,
  { states, list, also = [] }: { states: State[]; list: WorkList; also?: string[] },
  start: number,
): Promise<ObjectPage> {
  const named = namesOf(workplace).map((name) => filters.equal('modifiedBy', name));
  const alternatives = also.length > 0 ? [...named, oneOf(also)] : named;
  const conditions = [filters.or(...states.map((state) => filters.equal('objectState', state)))];
  return belongingIn(
    list,
    workplace,
    await findPage(workplace, { conditions, alternatives, sort: NEWEST_FIRST }, start),
  );
}

export function myDrafts(workplace: Searcher, start: number): Promise<ObjectPage> {
  return changedByMe(workplace, { states: ['edited'], list: 'drafts', also: ownDrafts(workplace) }, start);
}

export function submittedByMe(workplace: Searcher, start: number): Promise<ObjectPage> {
  return withDeletions(
    'submitted',
    workplace,
    changedByMe(workplace, { states: ['submitted', 'deleted'], list: 'submitted' }, start),
  );
}

/** Everything with a release date to come, in any state, the soonest first. */
export function scheduled(workplace: Searcher, start: number): Promise<ObjectPage> {
  const conditions = [filters.greater('pendingReleaseDate', workplace.wcm.serverTime())];
  return findPage(workplace, { conditions, sort: sortBy('pendingReleaseDate') }, start).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
    return findPage(workplace, { conditions: [], alternatives: IS_SCHEDULED }, start);
  });
}

export function expiringSoon(workplace: Searcher, start: number): Promise<ObjectPage> {
  const now = workplace.wcm.serverTime();
  const until = new Date(now.getTime() + EXPIRES_SOON_DAYS * 24 * 60 * 60_000);
  const conditions = [filters.greater('expireDate', now), filters.lessOrEqual('expireDate', until)];
  return findPage(workplace, { conditions, sort: sortBy('expireDate') }, start);
}
