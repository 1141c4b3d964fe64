import { MODEL, withoutNull } from './schema/model';
import type { AnyAttributeKey, Filter, Input, Sort, StructInput } from './types';

/** Text serves for an OID, a user, a type and a state too; the attribute decides how it is sent. */
export type FilterValue =
  string | number | bigint | boolean | Date | StructInput<'Version' | 'Locale' | 'User' | 'ObjectType' | 'ObjectState'>;

export interface MatchOptions {
  /** Default: false. */
  caseSensitive?: boolean;
}

function wrap(key: string, value: FilterValue): Record<string, unknown> {
  const attributeType = withoutNull(MODEL.fieldsOf('ObjectData').get(key)?.type ?? '');
  if (value instanceof Date) return { $type: 'DateValue', dateValue: value };
  if (typeof value === 'boolean') return { $type: 'BooleanValue', booleanValue: value };
  if (typeof value === 'object') {
    if ('language' in value) return { $type: 'LocaleValue', localeValue: value };
    if ('major' in value) return { $type: 'Version', ...value };
    return wrap(key, (value as { name: string }).name);
  }
  if (attributeType.startsWith('ObjectId')) return { $type: 'ObjectId', id: String(value) };
  if (attributeType === 'ObjectType' || attributeType === 'ObjectState') return { $type: attributeType, name: value };
  if (typeof value === 'string') return { $type: 'StringValue', stringValue: value };
  return typeof value === 'number' && value === (value | 0)
    ? { $type: 'IntegerValue', intValue: value }
    : { $type: 'LongValue', longValue: Number(value) };
}

function comparison($type: Filter['$type']) {
  return (key: AnyAttributeKey, value: FilterValue, { caseSensitive = false }: MatchOptions = {}): Filter => ({
    $type,
    key,
    value: wrap(key, value),
    caseSensitive,
  });
}

function textMatch($type: Filter['$type']) {
  return (key: AnyAttributeKey, text: string, options?: MatchOptions): Filter => ({
    ...comparison($type)('', text, options),
    key,
  });
}

/** The server's AND and OR take two operands. A balanced tree keeps a long list shallow. */
function junction($type: Filter['$type']) {
  return function join(...operands: Filter[]): Filter {
    const [first, second] = operands;
    if (!first) throw new TypeError(`An ${$type} needs at least one operand.`);
    const middle = Math.ceil(operands.length / 2);
    return second ? { $type, left: join(...operands.slice(0, middle)), right: join(...operands.slice(middle)) } : first;
  };
}

/** Builders for every filter of the manual's figure 7. */
export const filters = {
  equal: comparison('EqualFilter'),
  notEqual: comparison('NotEqualFilter'),
  greater: comparison('GreaterFilter'),
  greaterOrEqual: comparison('GreaterOrEqualFilter'),
  less: comparison('LessFilter'),
  lessOrEqual: comparison('LessOrEqualFilter'),
  /** `*` stands for any text. */
  like: textMatch('LikeFilter'),
  contains: textMatch('StringContainsFilter'),
  isNull: (key: AnyAttributeKey): Filter => ({ $type: 'IsNullFilter', key }),
  /** Objects in which two attributes have the same value. */
  join: (left: AnyAttributeKey, right: AnyAttributeKey): Filter => ({ $type: 'JoinFilter', left, right }),
  and: junction('AndFilter'),
  or: junction('OrFilter'),
  not: (operand: Filter): Filter => ({ $type: 'NotFilter', operand }),
  /** Templates that have no template themselves. */
  rootTemplate: (): Filter => ({ $type: 'RootTemplateFilter' }),
  /** Objects for which a user has a right, named by its abbreviation, such as `r`. */
  permission: (permission: Input<'Permission'>, user: Input<'User'>): Filter => ({
    $type: 'PermissionFilter',
    permission,
    user,
  }),
  /** Objects whose access control list names a principal. A plain name means a user. */
  principal: (principal: string | Input<'Principal'>, permission?: Input<'Permission'>): Filter => ({
    $type: 'PrincipalFilter',
    principal: typeof principal === 'string' ? { $type: 'User', name: principal } : principal,
    permission,
  }),
  /** An object and all below it: in the topic structure, or with topology 2 in the template structure. */
  subtree: (oid: string, topology?: 1 | 2): Filter => ({ $type: 'SubtreeFilter', oid, topology }),
};

/** An entry of a `sortList`. */
export function sortBy(key: AnyAttributeKey, direction: 'ascending' | 'descending' = 'ascending'): Sort {
  return { stringValue: key, descending: direction === 'descending' };
}
