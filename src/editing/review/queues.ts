import { filters, sortBy, type State, WcmFault } from '../../wcm';
import type { Workplace } from '../context';
import { namesOf, ownDrafts, serverName } from '../server/identity';
import { isRefusal } from '../server/refusals';
import { findPage, IS_SCHEDULED, type ObjectPage, oneOf } from '../server/search';
import { statusOf, type WorkList } from '../status/status';

const NEWEST_FIRST = sortBy('modifiedDate', 'descending');

/** The pane's texts state this time. */
const EXPIRES_SOON_DAYS = 30;

/** A search finds the candidates, and the status decides. */
function belongingIn(list: WorkList, { wcm }: Workplace, page: ObjectPage): ObjectPage {
  const now = wcm.serverTime();
  return { ...page, objects: page.objects.filter((object) => statusOf({ object, now }).list === list) };
}

/** The objects in these states on which the user can act. */
async function tasks(
  workplace: Workplace,
  { states, right, list }: { states: State[]; right: 'w' | 'rl'; list: WorkList },
  start: number,
): Promise<ObjectPage> {
  const { openTypes } = await workplace.wcm.describe();
  const lacksFilter = openTypes.some(({ name, wireName }) => name === 'PermissionFilter' && !wireName);
  const inState = filters.or(...states.map((state) => filters.equal('objectState', state)));
  const conditions = lacksFilter ? [inState] : [inState, filters.permission(right, serverName(workplace))];
  const page = await findPage(workplace, { conditions, sort: NEWEST_FIRST }, start).catch((error: unknown) => {
    // The server may know the user by another name, or keep its profiles to administrators.
    if (!(error instanceof WcmFault) || lacksFilter) throw error;
    return findPage(workplace, { conditions: [inState], sort: NEWEST_FIRST }, start);
  });
  return belongingIn(list, workplace, page);
}

export function toReview(workplace: Workplace, start: number): Promise<ObjectPage> {
  return tasks(workplace, { states: ['submitted', 'deleted'], right: 'rl', list: 'review' }, start);
}

export function toCorrect(workplace: Workplace, start: number): Promise<ObjectPage> {
  return tasks(workplace, { states: ['rejected'], right: 'w', list: 'rejected' }, start);
}

async function changedByMe(
  workplace: Workplace,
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

export function myDrafts(workplace: Workplace, start: number): Promise<ObjectPage> {
  return changedByMe(workplace, { states: ['edited'], list: 'drafts', also: ownDrafts(workplace) }, start);
}

export function submittedByMe(workplace: Workplace, start: number): Promise<ObjectPage> {
  return changedByMe(workplace, { states: ['submitted', 'deleted'], list: 'submitted' }, start);
}

/** Everything with a release date to come, in any state, the soonest first. */
export function scheduled(workplace: Workplace, start: number): Promise<ObjectPage> {
  const conditions = [filters.greater('pendingReleaseDate', workplace.wcm.serverTime())];
  return findPage(workplace, { conditions, sort: sortBy('pendingReleaseDate') }, start).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
    return findPage(workplace, { conditions: [], alternatives: IS_SCHEDULED }, start);
  });
}

export function expiringSoon(workplace: Workplace, start: number): Promise<ObjectPage> {
  const now = workplace.wcm.serverTime();
  const until = new Date(now.getTime() + EXPIRES_SOON_DAYS * 24 * 60 * 60_000);
  const conditions = [filters.greater('expireDate', now), filters.lessOrEqual('expireDate', until)];
  return findPage(workplace, { conditions, sort: sortBy('expireDate') }, start);
}
