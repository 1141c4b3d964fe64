import { type ObjectQuery, oneOf } from '../../editing/server/search';
import { type Filter, filters, type ObjectType, sortBy, type State } from '../../wcm';
import { isTopicFilter } from './topics';

export const SORTS = {
  title: sortBy('title'),
  newest: sortBy('modifiedDate', 'descending'),
  oldest: sortBy('modifiedDate'),
};

export interface Criteria {
  text: string;
  type: string;
  state: State | '';
  author: string;
  /** Days, as a date field has them. */
  from: string;
  until: string;
  sort: keyof typeof SORTS;
}

export const NO_CRITERIA: Criteria = { text: '', type: '', state: '', author: '', from: '', until: '', sort: 'title' };

function onDay(day: string, time: string, compare: typeof filters.lessOrEqual): Filter | false {
  const date = new Date(`${day}T${time}`);
  return !Number.isNaN(date.getTime()) && compare('modifiedDate', date);
}

export function conditionsOf({ type, state, from, until, ...typed }: Criteria): Filter[] {
  const [text, author] = [typed.text.trim(), typed.author.trim()];
  const conditions = [
    text !== '' && filters.or(filters.contains('title', text), ...(/^\d{1,9}$/.test(text) ? [oneOf([text])] : [])),
    type !== '' && filters.equal('objectType', type),
    state !== '' && state !== 'pending_release' && filters.equal('objectState', state),
    author !== '' && filters.or(filters.equal('createdBy', author), filters.equal('modifiedBy', author)),
    onDay(from, '00:00', filters.greaterOrEqual),
    onDay(until, '23:59:59.999', filters.lessOrEqual),
  ];
  return conditions.filter((condition) => condition !== false);
}

/** A search covers the whole website. Without one, the list is the topic's own objects. */
export function queryFor(criteria: Criteria, topic: string, types: ObjectType[]): ObjectQuery {
  const conditions = conditionsOf(criteria);
  const isTopic = isTopicFilter(types);
  const sort = SORTS[criteria.sort];
  // The manual has two names for a delayed release.
  const alternatives = ['pending_release', 'release_at'].map((name) => filters.equal('objectState', name));
  if (criteria.state === 'pending_release') return { conditions, alternatives, sort };
  return conditions.length > 0
    ? { conditions, sort }
    : { conditions: isTopic ? [filters.not(isTopic)] : [], sort, childrenOf: topic };
}
