import { Schema } from '../soap/schema';
import { type Dialect, positionalDialect } from '../wcm/binding/dialect';
import { DEFAULT_SCHEMA } from '../wcm/schema/model';
import { OWN_ATTRIBUTES } from './website';

/** The default wire format with the website's own attributes. */
export function sandboxDialect(): Dialect {
  const own = Object.entries(OWN_ATTRIBUTES).map(([name, type]) => ({ name, type }));
  const types = new Map(
    [...DEFAULT_SCHEMA.types].map(([name, type]) => [
      name,
      name === 'ObjectData' ? { fields: [...type.fields, ...own] } : type,
    ]),
  );
  return positionalDialect(new Schema(DEFAULT_SCHEMA.namespace, types, DEFAULT_SCHEMA.operations));
}
