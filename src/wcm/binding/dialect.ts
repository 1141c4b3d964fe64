import type { Field, Schema } from '../../soap/schema';
import { DEFAULT_SCHEMA, MODEL } from '../schema/model';

/** For each of our fields or parameters, the server's. One that has no place on this server is missing. */
export type Placements = Map<string, Field>;

export interface BoundType {
  wireName: string;
  fields: Placements;
}

export interface BoundOperation {
  wireName: string;
  parameters: Placements;
}

/** How one server spells the model. Types and operations that it lacks are missing. */
export class Dialect {
  private readonly modelNames: Map<string, string>;

  constructor(
    readonly schema: Schema,
    readonly types: Map<string, BoundType>,
    readonly operations: Map<string, BoundOperation>,
  ) {
    this.modelNames = new Map([...types].map(([name, { wireName }]) => [wireName, name]));
  }

  /** Our name for one of the server's types, or for the nearest base of it that we know. */
  modelTypeOf(wireName: string): string | undefined {
    return (
      this.modelNames.get(wireName) ??
      this.schema
        .lineage(wireName)
        .map((name) => this.modelNames.get(name))
        .findLast(Boolean)
    );
  }

  /** The attributes of the website's attribute sets: what `ObjectData` and its derived types have beyond the manual's. */
  ownAttributes(): Field[] {
    const objectData = this.types.get('ObjectData');
    if (!objectData) return [];
    const fields = new Map(this.schema.family(objectData.wireName).flatMap((type) => [...this.schema.fieldsOf(type)]));
    for (const { name } of objectData.fields.values()) fields.delete(name);
    return [...fields.values()];
  }
}

/** The dialect of a schema that has the model's types, with their fields and parameters in the model's order. */
export function positionalDialect(schema: Schema): Dialect {
  const pair = (ours: Iterable<Field>, theirs: Field[]): Placements =>
    new Map([...ours].flatMap(({ name }, index) => (theirs[index] ? [[name, theirs[index]]] : [])));
  const wireOperations = [...schema.operations];
  return new Dialect(
    schema,
    new Map(
      [...MODEL.types.keys()].map((name) => {
        const fields = pair(MODEL.fieldsOf(name).values(), [...schema.fieldsOf(name).values()]);
        return [name, { wireName: name, fields }];
      }),
    ),
    new Map(
      [...MODEL.operations].map(([name, { parameters }], index) => {
        const [wireName, signature] = wireOperations[index] ?? [name];
        return [name, { wireName, parameters: pair(parameters, signature?.parameters ?? []) }];
      }),
    ),
  );
}

export const DEFAULT_DIALECT: Dialect = positionalDialect(DEFAULT_SCHEMA);
