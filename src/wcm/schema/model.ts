import { type Field, Schema } from '../../soap/schema';
import { MANUAL_TYPES, type TypeDefinition } from './manual-types';
import { OPEN_TYPES } from './open-types';
import { type OperationDefinition, OPERATIONS } from './operations';

export const WCM_NAMESPACE = 'http://gaussvip.com/';

function buildSchema(typeOf: (written: string) => string): Schema {
  const toFields = (fields: Record<string, string>): Field[] =>
    Object.entries(fields).map(([name, type]) => ({ name, type: typeOf(type) }));
  const types = Object.entries<TypeDefinition>({ ...MANUAL_TYPES, ...OPEN_TYPES });
  const operations = Object.entries<OperationDefinition>(OPERATIONS);
  return new Schema(
    WCM_NAMESPACE,
    new Map(types.map(([name, { base, fields }]) => [name, { base, fields: toFields(fields) }])),
    new Map(
      operations.map(([name, { parameters, result }]) => [
        name,
        { parameters: toFields(parameters), result: result && typeOf(result) },
      ]),
    ),
  );
}

export function isNullable(type: string): boolean {
  return type.endsWith('?');
}

export function withoutNull(type: string): string {
  return isNullable(type) ? type.slice(0, -1) : type;
}

export function wireTypeOf(type: string): string {
  return withoutNull(type).replace(/^token/, 'string');
}

/** The shapes that programs see, whatever the server calls its fields. */
export const MODEL: Schema = buildSchema((type) => type);

/** The wire format assumed of a server without a WSDL. */
export const DEFAULT_SCHEMA: Schema = buildSchema(wireTypeOf);
