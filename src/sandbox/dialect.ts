import { type ComplexType, type Field, Schema, type Signature } from '../soap/schema';
import { type Dialect, positionalDialect } from '../wcm/binding/dialect';
import { DEFAULT_SCHEMA } from '../wcm/schema/model';
import { OWN_ATTRIBUTES } from './data/website';

interface Spelling {
  /** By type, all its fields in the model's order, as `name` or `name:type`. */
  fields?: Record<string, string>;
  methods?: Record<string, string>;
  parameter?: (name: string, index: number) => string;
  /** Writes arrays inside types as repeated elements. */
  repeats?: boolean;
}

/** Other names that a real server might have for what the manual leaves open. */
const SPELLINGS = {
  plain: {},
  verbose: {
    fields: {
      Version: 'majorVersion minorVersion microVersion',
      LogEntry: 'timestamp userName:string event comment objectVersion server:string',
      BinaryFilter: 'filter1 filter2',
      NotFilter: 'filter',
      StringValue: 'value',
      DateValue: 'value',
      Runlevel: 'id name',
    },
    methods: { undoCheckOut: 'undoCheckout', getWebsiteNames: 'getWebSiteNames' },
    parameter: (name) => (name === 'dplWaitInfo' ? 'dplWaitInf' : name),
  },
  terse: {
    fields: {
      Version: 'v1 v2 v3',
      LogEntry: 'time:long by type text revision:string',
      BinaryFilter: 'a b',
      NotFilter: 'f',
      StringValue: 's',
      DateValue: 'ms:long',
      KernelVersion: 'id',
    },
    parameter: (_, index) => `in${index}`,
    repeats: true,
  },
} satisfies Record<string, Spelling>;

export type DialectName = keyof typeof SPELLINGS;
export const DIALECT_NAMES = Object.keys(SPELLINGS) as DialectName[];

function spellType(name: string, type: ComplexType, { fields, repeats }: Spelling): ComplexType {
  const own =
    name === 'ObjectData' ? Object.entries(OWN_ATTRIBUTES).map(([key, kind]) => ({ name: key, type: kind })) : [];
  const renamed = fields?.[name]?.split(' ').map((written, index): Field => {
    const [field = '', kind] = written.split(':');
    return { name: field, type: kind ?? type.fields[index]?.type ?? 'string' };
  });
  const all = [...(renamed ?? type.fields), ...own];
  return { ...type, fields: all.map((field) => ({ ...field, repeated: repeats && field.type.endsWith('[]') })) };
}

/** The wire format in one spelling, with the website's own attributes. */
export function sandboxDialect(name: DialectName = 'plain'): Dialect {
  const spelling: Spelling = SPELLINGS[name];
  const types = [...DEFAULT_SCHEMA.types].map(
    ([type, definition]) => [type, spellType(type, definition, spelling)] as const,
  );
  const operations = [...DEFAULT_SCHEMA.operations].map(([method, { parameters, result }]): [string, Signature] => [
    spelling.methods?.[method] ?? method,
    {
      result,
      parameters: parameters.map((field, index) => ({
        ...field,
        name: spelling.parameter?.(field.name, index) ?? field.name,
      })),
    },
  ]);
  return positionalDialect(new Schema(DEFAULT_SCHEMA.namespace, new Map(types), new Map(operations)));
}
