/** A type is a built-in's name (`string`, `anyType`), a complex type's name, or either followed by `[]`. */
export interface Field {
  name: string;
  type: string;
  /** An array written as repeated elements, not as a SOAP array. */
  repeated?: boolean;
}

export interface ComplexType {
  base?: string;
  fields: Field[];
  /** Where it differs from the service's namespace. */
  namespace?: string;
}

export interface Signature {
  parameters: Field[];
  result?: string;
}

export type SoapValue = null | string | number | boolean | Date | Uint8Array | SoapValue[] | SoapStruct;

/** A value of a complex type. `$type` can't clash with a field: XML names don't start with `$`. */
export interface SoapStruct {
  $type: string;
  [field: string]: SoapValue | undefined;
}

export function isStruct(value: unknown): value is SoapStruct {
  return typeof value === 'object' && value !== null && '$type' in value;
}

export function itemTypeOf(type: string): string | undefined {
  return type.endsWith('[]') ? type.slice(0, -2) : undefined;
}

/** What a service offers: its types and the signatures of its operations. */
export class Schema {
  private readonly flattened = new Map<string, Map<string, Field>>();

  constructor(
    readonly namespace: string,
    readonly types: Map<string, ComplexType>,
    readonly operations: Map<string, Signature>,
  ) {}

  /** The type and its bases, the most basic first. */
  lineage(type: string): string[] {
    const names: string[] = [];
    for (let name: string | undefined = type; name && !names.includes(name); name = this.types.get(name)?.base)
      names.unshift(name);
    return names;
  }

  /** The fields of a type by name, inherited ones first. */
  fieldsOf(type: string): Map<string, Field> {
    let fields = this.flattened.get(type);
    if (!fields) {
      fields = new Map(
        this.lineage(type)
          .flatMap((name) => this.types.get(name)?.fields ?? [])
          .map((field) => [field.name, field]),
      );
      if (this.types.has(type)) this.flattened.set(type, fields);
    }
    return fields;
  }

  /** The type and all that derive from it. */
  family(type: string): string[] {
    return [...this.types.keys()].filter((name) => this.lineage(name).includes(type));
  }
}
