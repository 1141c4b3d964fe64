import { IS_SCHEDULED, type ObjectQuery } from './search';
import { oneOf } from './sorted-search';
import { spellingsOf } from './spellings';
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
}

export const NO_CRITERIA: Criteria = { text: '', type: '', state: '', author: '', from: '', until: '', sort: 'title' };

function onDay(day: string, time: string, compare: typeof filters.lessOrEqual): Filter | false {
  const date = new Date(`${day}T${time}`);
  return !Number.isNaN(date.getTime()) && compare('modifiedDate', date);
}

const MAX_WORDS = 6;

/** Every word, in any order and any spelling, in one of the attributes. */
function hasWords(text: string, keys: readonly ('title' | 'keywords')[]): Filter {
  const hasWord = (word: string): Filter =>
    filters.or(...spellingsOf(word).flatMap((spelling) => keys.map((key) => filters.contains(key, spelling))));
  const words = text.split(/\s+/);
  // Further words count as one phrase, which keeps the request small.
  return filters.and(...[...words.slice(0, MAX_WORDS), words.slice(MAX_WORDS).join(' ')].filter(Boolean).map(hasWord));
}

export function conditionsOf({ type, state, from, until, ...typed }: Criteria, inKeywords = true): Filter[] {
  const [text, author] = [typed.text.trim(), typed.author.trim()];
  const conditions = [
    text !== '' &&
      filters.or(
        hasWords(text, inKeywords ? ['title', 'keywords'] : ['title']),
        ...(/^\d{1,9}$/.test(text) ? [oneOf([text])] : []),
      ),
    type !== '' && filters.equal('objectType', type),
    state !== '' && state !== 'pending_release' && filters.equal('objectState', state),
    author !== '' && filters.or(filters.equal('createdBy', author), filters.equal('modifiedBy', author)),
    onDay(from, '00:00', filters.greaterOrEqual),
    onDay(until, '23:59:59.999', filters.lessOrEqual),
  ];
  return conditions.filter((condition) => condition !== false);
}

function searchFor(criteria: Criteria, also: Filter[] = []): ObjectQuery {
  const plainer = criteria.text.trim() === '' ? undefined : [...conditionsOf(criteria, false), ...also];
  return { conditions: [...conditionsOf(criteria), ...also], plainer, sort: SORTS[criteria.sort] };
}

/** A search covers the whole website. Without one, the list is the topic's own objects. */
export function queryFor(criteria: Criteria, topic: string, types: ObjectType[]): ObjectQuery {
  const search = searchFor(criteria);
  const isTopic = isTopicFilter(types);
  if (criteria.state === 'pending_release') return { ...search, alternatives: IS_SCHEDULED };
  return search.conditions.length > 0
    ? search
    : { conditions: isTopic ? [filters.not(isTopic)] : [], sort: search.sort, childrenOf: topic };
}

/** Those that Word can insert. */
const PICTURE = /^image\/(png|jpe?g|gif)/;

export function insertableQuery(kind: 'link' | 'picture', text: string, types: ObjectType[]): ObjectQuery {
  const fitting = types.filter((type) => (kind === 'picture' ? PICTURE.test(type.mimeType ?? '') : !type.template));
  const ofType = hasOneOfTypes(fitting);
  return searchFor({ ...NO_CRITERIA, text }, ofType ? [ofType] : []);
}
