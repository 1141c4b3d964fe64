import { Schema } from '../../soap/schema';
import { DEFAULT_SCHEMA, MODEL } from '../schema/model';

/** The server's names for fields, such as `{ 'LogEntry.remark': 'note' }`. An empty name says that it has no such field. */
export type FieldNames = Readonly<Record<string, string | undefined>>;

export function checkFieldNames(fieldNames: FieldNames): void {
  for (const key of Object.keys(fieldNames)) {
    const [type = '', field = ''] = key.split('.');
    if (!MODEL.types.has(type))
      throw new TypeError(`${key} names no type of the manual. Write it like LogEntry.remark.`);
    if (!MODEL.fieldsOf(type).has(field))
      throw new TypeError(`${type} has no field ${field}. It has: ${[...MODEL.fieldsOf(type).keys()].join(', ')}.`);
  }
}

/** The default wire format with some of its fields under other names. */
export function renamedDefaults(fieldNames: FieldNames): Schema {
  const types = [...DEFAULT_SCHEMA.types].map(([type, definition]) => {
    const fields = [...DEFAULT_SCHEMA.fieldsOf(type).values()].map((field) => {
      const given = MODEL.lineage(type)
        .map((holder) => fieldNames[`${holder}.${field.name}`])
        .findLast(Boolean);
      return { ...field, name: given ?? field.name };
    });
    return [type, { ...definition, fields }] as const;
  });
  return new Schema(DEFAULT_SCHEMA.namespace, new Map(types), DEFAULT_SCHEMA.operations);
}
