import { type Action, filters, sortBy, type State, WcmFault } from '../../wcm';
import type { Workplace } from '../context';
import { namesOf, serverName } from '../server/identity';
import { findPage, type ObjectPage } from '../server/search';

const NEWEST_FIRST = sortBy('modifiedDate', 'descending');

/** The objects in these states on which the user can act. */
async function tasks(
  workplace: Workplace,
  { states, right, action }: { states: State[]; right: 'w' | 'rl'; action: Action },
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
  return { ...page, objects: page.objects.filter(({ actions }) => actions.includes(action)) };
}

export function toReview(workplace: Workplace, start: number): Promise<ObjectPage> {
  return tasks(workplace, { states: ['submitted', 'deleted'], right: 'rl', action: 'reject' }, start);
}

export function toCorrect(workplace: Workplace, start: number): Promise<ObjectPage> {
  return tasks(workplace, { states: ['rejected'], right: 'w', action: 'checkOut' }, start);
}

export function submittedByMe(workplace: Workplace, start: number): Promise<ObjectPage> {
  const alternatives = namesOf(workplace).map((name) => filters.equal('modifiedBy', name));
  const conditions = [filters.equal('objectState', 'submitted')];
  return findPage(workplace, { conditions, alternatives, sort: NEWEST_FIRST }, start);
}
