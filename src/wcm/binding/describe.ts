import type { Field } from '../../soap/schema';
import { OPEN_TYPES } from '../schema/open-types';
import { OPERATION_NAMES, type OperationName } from '../schema/operations';
import type { AttributeKey } from '../types';
import type { BoundService } from './bind';
import type { MatchBasis } from './match';

export interface FieldReport {
  name: string;
  /** Undefined if it has no place on this server. */
  wireName: string | undefined;
  basis: MatchBasis | undefined;
  /** Set where the match is ambiguous: the server's fields that could be meant. */
  candidates: string[] | undefined;
}

export interface TypeReport {
  name: string;
  /** Undefined if the server has no such type. */
  wireName: string | undefined;
  fields: FieldReport[];
  /** The server's fields that have no place in ours. Results carry them in `extra`. */
  extra: string[];
}

/** What a server offers, and how its types were matched with the library's. */
export interface ServerDescription {
  /** Without a WSDL, everything below is the default. */
  hasWsdl: boolean;
  missingMethods: OperationName[];
  /** Those of the manual's attributes that the server has. */
  attributes: AttributeKey[];
  /** The attributes of the website's attribute sets and categories, with their XML Schema types. */
  ownAttributes: Pick<Field, 'name' | 'type'>[];
  openTypes: TypeReport[];
}

/** Swapping their operands changes nothing. */
const SYMMETRIC = /^(Binary|And|Or|Join)Filter$/;

export function describeService({ dialect, matches }: BoundService, hasWsdl: boolean): ServerDescription {
  const openTypes = Object.keys(OPEN_TYPES).map((name): TypeReport => {
    const wireName = dialect.types.get(name)?.wireName;
    const fields = [...(matches.get(name) ?? [])].map(([field, { wire, basis, rivals }]) => ({
      name: field,
      wireName: wire?.name,
      basis,
      candidates: wire && SYMMETRIC.test(name) ? undefined : rivals,
    }));
    const theirs = [...dialect.schema.fieldsOf(wireName ?? '').keys()];
    return { name, wireName, fields, extra: theirs.filter((wire) => !fields.some((field) => field.wireName === wire)) };
  });
  const attributes = [...(dialect.types.get('ObjectData')?.fields.keys() ?? [])];
  return {
    hasWsdl,
    missingMethods: OPERATION_NAMES.filter((name) => !dialect.operations.has(name)),
    attributes: attributes.filter((key) => key !== 'attributeKeys') as AttributeKey[],
    ownAttributes: dialect.ownAttributes().map(({ name, type }) => ({ name, type })),
    openTypes,
  };
}
