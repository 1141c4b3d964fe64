import { MAX_REFERENCE_DEPTH } from '../../soap/decode';
import { type ScalarKind, scalarKind } from '../../soap/scalars';
import { type Field, itemTypeOf, type SoapStruct, type SoapValue } from '../../soap/schema';
import { UnsupportedError } from '../errors/unsupported-error';
import { WcmFault } from '../errors/wcm-fault';
import { MODEL, withoutNull } from '../schema/model';
import { OPEN_TYPES } from '../schema/open-types';
import type { BoundType, Dialect } from './dialect';
import { SHORT_FORMS } from './short-forms';

type Plain = Record<string, unknown>;

/** Gives values the shape that one server expects. A value that is met twice, as in a workflow, stays one value. */
export class WireWriter {
  private readonly seen = new Map<object, SoapStruct>();
  private depth = 0;

  constructor(private readonly dialect: Dialect) {}

  /** @param path Names the value in an error. */
  write(value: unknown, written: string, wireType: string, path: string): SoapValue {
    if (value === null || value === undefined) return null;
    const type = withoutNull(written);
    const itemType = itemTypeOf(type) ?? (type === 'anyType' && Array.isArray(value) ? type : undefined);
    if (itemType) {
      if (!Array.isArray(value)) throw new TypeError(`${path} must be an array.`);
      return value.map((item, index) =>
        this.write(item, itemType, itemTypeOf(wireType) ?? 'anyType', `${path}[${index}]`),
      );
    }
    const kind = scalarKind(type);
    if (kind) return convertScalar(checkScalar(value, kind, path), scalarKind(wireType));
    if (type === 'anyType' && !isPlain(value)) return convertScalar(normalize(value), scalarKind(wireType));
    const fields = isPlain(value)
      ? value
      : typeof value === 'string' || typeof value === 'number'
        ? SHORT_FORMS[type]?.expand(String(value))
        : undefined;
    if (!fields) throw new TypeError(`${path} must be a ${type}.`);
    const actual = typeof fields.$type === 'string' ? fields.$type : type;
    const short = scalarKind(wireType) && SHORT_FORMS[actual];
    return short ? (short.shorten(fields) as SoapValue) : this.struct(fields, actual, path);
  }

  private struct(value: Plain, type: string, path: string): SoapStruct {
    const known = this.seen.get(value);
    if (known) return known;
    const bound = this.dialect.types.get(type);
    if (!bound) throw new UnsupportedError(`The server has no type ${type}.`);
    if (++this.depth > MAX_REFERENCE_DEPTH)
      throw new RangeError(`A ${type} is nested more than ${MAX_REFERENCE_DEPTH} levels deep.`);
    const struct: SoapStruct = { $type: bound.wireName };
    this.seen.set(value, struct);
    if (type === 'ObjectData') this.fillObjectData(value, bound, struct, path);
    else this.fill(value, type, bound, struct, path);
    this.depth--;
    return struct;
  }

  private fill(value: Plain, type: string, bound: BoundType, struct: SoapStruct, path: string): void {
    const fields = MODEL.fieldsOf(type);
    const unknown = Object.keys(value).find((name) => !fields.has(name) && name !== '$type' && name !== 'extra');
    if (unknown !== undefined) throw new TypeError(`${path} has no field ${unknown}.`);
    for (const { name, type: fieldType } of fields.values()) {
      const place = bound.fields.get(name);
      if (value[name] === undefined || value[name] === null) continue;
      if (place) struct[place.name] = this.write(value[name], fieldType, place.type, `${path}.${name}`);
      else if (type in OPEN_TYPES) {
        throw new UnsupportedError(
          `No field of the server's ${type} is known to mean ${name}. Name it in the field setting: ${type}.${name}=…`,
        );
      }
    }
    for (const [name, extra] of Object.entries(value.extra ?? {})) {
      const place = this.dialect.schema.fieldsOf(bound.wireName).get(name);
      if (place) struct[name] = this.own(extra, place, path);
    }
  }

  private fillObjectData(value: Plain, bound: BoundType, struct: SoapStruct, path: string): void {
    const { schema } = this.dialect;
    const given = Object.keys(value).filter((key) => value[key] !== undefined && key !== 'attributeKeys');
    const attributeKeys =
      (value.attributeKeys as string[] | null | undefined) ?? given.filter((key) => key !== 'objectId');
    const own = attributeKeys.filter((key) => !bound.fields.has(key));
    const holder = [bound.wireName, ...schema.family(bound.wireName)].find((type) =>
      own.every((key) => schema.fieldsOf(type).has(key)),
    );
    // Sending the key without its value would clear the attribute.
    if (!holder)
      throw new WcmFault('AttributeException', [`The server describes no attribute set with ${own.join(', ')}.`]);
    struct.$type = holder;
    for (const key of new Set(['attributeKeys', 'objectId', ...attributeKeys])) {
      const attribute = key === 'attributeKeys' ? attributeKeys : value[key];
      const place = bound.fields.get(key) ?? schema.fieldsOf(holder).get(key);
      const type = MODEL.fieldsOf('ObjectData').get(key)?.type;
      if (!place || attribute === undefined) continue;
      struct[place.name] = type
        ? this.write(attribute, type, place.type, `${path}.${key}`)
        : this.own(attribute, place, path);
    }
  }

  /** A value of a field that only this server has. */
  private own(value: unknown, place: Field, path: string): SoapValue {
    const itemType = itemTypeOf(place.type);
    const base = itemType ?? place.type;
    const type = scalarKind(base) ? base : (this.dialect.modelTypeOf(base) ?? 'anyType');
    return this.write(value, itemType ? `${type}[]` : type, place.type, `${path}.${place.name}`);
  }
}

// By tag, not by instanceof: a value may come from another window or test realm.
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isPlain(value: unknown): value is Plain {
  return tagOf(value) === 'Object';
}

function normalize(value: unknown): SoapValue {
  if (tagOf(value) === 'Date') return new Date(value as Date);
  return (
    ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : value
  ) as SoapValue;
}

const EXPECTED: Record<ScalarKind, string> = {
  text: 'String',
  number: 'Number',
  boolean: 'Boolean',
  date: 'Date',
  bytes: 'Uint8Array',
};

function checkScalar(value: unknown, kind: ScalarKind, path: string): SoapValue {
  const invalid = (kind === 'date' || kind === 'number') && !Number.isFinite(Number(value));
  if (tagOf(value) !== EXPECTED[kind] || invalid) throw new TypeError(`${path} must be a valid ${EXPECTED[kind]}.`);
  return normalize(value);
}

function convertScalar(value: SoapValue, wireKind: ScalarKind | undefined): SoapValue {
  return value instanceof Date && wireKind === 'number' ? value.getTime() : value;
}
