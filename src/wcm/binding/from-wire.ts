import { TransportError } from '../../soap/errors/transport-error';
import { parseScalar, type ScalarKind, scalarKind } from '../../soap/scalars';
import { isStruct, itemTypeOf, type SoapStruct, type SoapValue } from '../../soap/schema';
import { isNullable, MODEL, withoutNull } from '../schema/model';
import { OPEN_TYPES } from '../schema/open-types';
import type { Dialect } from './dialect';
import { isAlwaysShort, SHORT_FORMS } from './short-forms';

type Plain = Record<string, unknown>;
const EMPTY: Partial<Record<ScalarKind, unknown>> = { text: '', number: 0, boolean: false };

/** Gives a server's value the model's shape. `requestedKeys` serve for object data that doesn't list its own. */
export function fromWire(dialect: Dialect, value: SoapValue, type: string, requestedKeys?: readonly string[]): unknown {
  const reader = new Reader(dialect, requestedKeys);
  const result = reader.read(value, type);
  // A queue, not recursion: users and groups can form a web deeper than the stack.
  for (const fill of reader.unfilled) fill();
  return result;
}

class Reader {
  readonly unfilled: (() => void)[] = [];
  private readonly seen = new Map<object, unknown>();

  constructor(
    private readonly dialect: Dialect,
    private readonly requestedKeys: readonly string[] | undefined,
  ) {}

  read(value: SoapValue | undefined, written: string): unknown {
    const type = withoutNull(written);
    const itemType = itemTypeOf(type);
    const kind = scalarKind(type);
    if (value === null || value === undefined)
      return isNullable(written) ? null : itemType ? [] : ((kind && EMPTY[kind]) ?? null);
    if (itemType || Array.isArray(value))
      return this.array(Array.isArray(value) ? value : [value], itemType ?? 'anyType');
    if (kind) return toScalar(value, kind, type);
    if (isStruct(value)) return this.struct(value, type);
    if (type === 'anyType') return value;
    const text = toScalar(value, 'text', 'token') as string;
    return isAlwaysShort(type) ? text : this.expand(text, type);
  }

  private array(items: SoapValue[], itemType: string): unknown {
    return this.once(items, [] as unknown[], (result) => {
      for (const item of items) result.push(this.read(item, itemType));
    });
  }

  private once<T>(source: object, target: T, fill: (target: T) => void): unknown {
    if (this.seen.has(source)) return this.seen.get(source);
    this.seen.set(source, target);
    this.unfilled.push(() => {
      fill(target);
    });
    return target;
  }

  private expand(text: string, type: string): Plain {
    const given = SHORT_FORMS[type]?.expand(text) as Record<string, SoapValue> | undefined;
    if (!given) throw new TransportError('malformed', `"${text.slice(0, 40)}" is no ${type}.`);
    return Object.fromEntries(
      [...MODEL.fieldsOf(type).values()].map((field) => [field.name, this.read(given[field.name], field.type)]),
    );
  }

  private struct(struct: SoapStruct, declared: string): unknown {
    if (isAlwaysShort(declared)) return toScalar(struct, 'text', 'token');
    const type = this.dialect.modelTypeOf(struct.$type) ?? declared;
    return this.once<Plain>(struct, type === declared ? {} : { $type: type }, (result) => {
      if (type === 'ObjectData') this.fillObjectData(struct, result);
      else this.fill(struct, type, result);
    });
  }

  private fill(struct: SoapStruct, type: string, result: Plain): void {
    const placements = this.dialect.types.get(type)?.fields;
    const placed = new Set(['$type']);
    for (const field of MODEL.fieldsOf(type).values()) {
      const wireName = placements ? placements.get(field.name)?.name : field.name;
      try {
        result[field.name] = this.read(wireName === undefined ? null : struct[wireName], field.type);
        if (wireName !== undefined) placed.add(wireName);
      } catch (error) {
        // The field was matched by guesswork, so a value that doesn't fit it is kept among the extras.
        if (!(error instanceof TransportError && type in OPEN_TYPES)) throw error;
        result[field.name] = this.read(null, field.type);
      }
    }
    if (type === 'Version' || type === 'Runlevel') this.requireNumbers(struct, type, placed);
    for (const name in struct) {
      if (placed.has(name)) continue;
      const holder = MODEL.types.has(type) ? ((result.extra ??= {}) as Plain) : result;
      holder[name] = this.read(struct[name], 'anyType');
    }
  }

  /** A number that stands under a name we don't know must not read as 0. */
  private requireNumbers(struct: SoapStruct, type: string, placed: Set<string>): void {
    const placements = this.dialect.types.get(type)?.fields;
    const others = Object.keys(struct).filter((name) => !placed.has(name));
    const isFound = (field: string): boolean => {
      const wireName = placements ? placements.get(field)?.name : field;
      return wireName !== undefined && placed.has(wireName) && struct[wireName] !== undefined;
    };
    const name = [...MODEL.fieldsOf(type).values()].find((field) => field.type === 'int' && !isFound(field.name))?.name;
    if (name && others.length > 0)
      throw new TransportError(
        'malformed',
        `${type}.${name} is not among ${others.join(', ')}. Name it with --field or fieldNames.`,
      );
  }

  /** Only the attributes named in `attributeKeys` mean anything: a `contentSize` of 0 may just be unset. */
  private fillObjectData(struct: SoapStruct, result: Plain): void {
    const placements = this.dialect.types.get('ObjectData')?.fields;
    const valueOf = (key: string): SoapValue | undefined => {
      const wireName = placements?.get(key)?.name ?? key;
      return Object.hasOwn(struct, wireName) ? struct[wireName] : undefined;
    };
    const listed = valueOf('attributeKeys');
    const keys = Array.isArray(listed)
      ? listed.map((key) => toScalar(key ?? '', 'text', 'token') as string)
      : (this.requestedKeys ?? Object.keys(struct)).filter((key) => key !== '$type' && valueOf(key) !== undefined);
    const fields = MODEL.fieldsOf('ObjectData');
    // A request names its object without listing objectId among the attributes to change.
    if (!this.requestedKeys && valueOf('objectId')) keys.push('objectId');
    for (const key of keys) {
      if (key !== '__proto__') result[key] = this.read(valueOf(key), fields.get(key)?.type ?? 'anyType');
    }
  }
}

function toScalar(value: NonNullable<SoapValue>, kind: ScalarKind, type: string): unknown {
  // Some servers wrap a plain value in a type of its own, such as an action with a name.
  const inner = isStruct(value)
    ? (value.name ??
      value.id ??
      Object.values(value)
        .slice(1)
        .find((field) => field !== null) ??
      '')
    : value;
  if (inner instanceof Uint8Array || inner instanceof Date)
    return kind === 'text' && inner instanceof Date ? inner.toISOString() : inner;
  if (typeof inner === 'object') throw new TransportError('malformed', `A structure stands where a ${kind} belongs.`);
  if (kind === 'text') return type === 'token' ? String(inner).trim() : String(inner);
  if (kind === 'date' && typeof inner === 'number') return new Date(inner);
  const parsed = kind === 'bytes' ? undefined : parseScalar(String(inner).trim(), kind);
  if (parsed === undefined) throw new TransportError('malformed', `"${String(inner).slice(0, 40)}" is no ${kind}.`);
  return parsed;
}
