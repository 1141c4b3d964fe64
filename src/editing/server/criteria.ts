import type { TextQuery } from './find';
import { IS_SCHEDULED } from './search';
import { type Filter, filters, type ObjectType, sortBy, type State } from '../../wcm';
import { hasOneOfTypes, isTopicFilter } from './catalogues';

export const SORTS = {
  title: sortBy('title'),
  newest: sortBy('modifiedDate', 'descending'),
  oldest: sortBy('modifiedDate'),
  created: sortBy('createdDate', 'descending'),
  author: sortBy('createdBy'),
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
  /** A search stays at and below the topic. */
  within?: boolean;
}

export const NO_CRITERIA: Criteria = { text: '', type: '', state: '', author: '', from: '', until: '', sort: 'title' };

function onDay(day: string, time: string, compare: typeof filters.lessOrEqual): Filter | false {
  const date = new Date(`${day}T${time}`);
  return !Number.isNaN(date.getTime()) && compare('modifiedDate', date);
}

/** All but the text. */
export function conditionsOf({ type, state, from, until, ...typed }: Criteria): Filter[] {
  const author = typed.author.trim();
  const conditions = [
    type !== '' && filters.equal('objectType', type),
    state !== '' && state !== 'pending_release' && filters.equal('objectState', state),
    author !== '' && filters.or(filters.equal('createdBy', author), filters.equal('modifiedBy', author)),
    onDay(from, '00:00', filters.greaterOrEqual),
    onDay(until, '23:59:59.999', filters.lessOrEqual),
  ];
  return conditions.filter((condition) => condition !== false);
}

/** Without anything to search for, the list is the topic's own objects. */
export function queryFor(criteria: Criteria, topic: string, types: ObjectType[]): TextQuery {
  const [text, conditions, sort] = [criteria.text.trim(), conditionsOf(criteria), SORTS[criteria.sort]];
  const search = { text, conditions, sort, below: criteria.within ? topic : undefined };
  const isTopic = isTopicFilter(types);
  if (criteria.state === 'pending_release') return { ...search, alternatives: IS_SCHEDULED };
  return text !== '' || conditions.length > 0
    ? search
    : { conditions: isTopic ? [filters.not(isTopic)] : [], sort, childrenOf: topic };
}

/** Those that Word can insert. */
const PICTURE = /^image\/(png|jpe?g|gif)/;

export function insertableQuery(
  kind: 'link' | 'picture',
  text: string,
  types: ObjectType[],
  below?: string,
): TextQuery {
  const fitting = types.filter((type) => (kind === 'picture' ? PICTURE.test(type.mimeType ?? '') : !type.template));
  const ofType = hasOneOfTypes(fitting);
  return { text: text.trim(), conditions: ofType ? [ofType] : [], below };
}
