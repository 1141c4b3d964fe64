import { encodeMessage, type MessageParts } from '../soap/encode';
import { readMessage } from '../soap/envelope';
import { SoapFault } from '../soap/errors/soap-fault';
import { TransportError } from '../soap/errors/transport-error';
import { scalarKind } from '../soap/scalars';
import type { SoapValue } from '../soap/schema';
import type { Dialect } from './binding/dialect';
import { fromWire } from './binding/from-wire';
import { WireWriter } from './binding/to-wire';
import { UnsupportedError } from './errors/unsupported-error';
import { WcmFault } from './errors/wcm-fault';
import { isNullable, wireTypeOf } from './schema/model';
import { type OperationDefinition, type OperationName, OPERATIONS, PARAMETER_DEFAULTS } from './schema/operations';

export const MAX_CONTENT_BYTES = 100 * 1024 * 1024;

export type CallArguments = Record<string, unknown>;

/** Fills in defaults. A missing or misspelt argument is an error, since the server would take it for null. */
export function completeArguments(name: OperationName, given: CallArguments): CallArguments {
  const { parameters }: OperationDefinition = OPERATIONS[name];
  const unknown = Object.keys(given).find((key) => !(key in parameters));
  if (unknown !== undefined)
    throw new TypeError(
      `${name} has no parameter ${unknown}. It takes: ${Object.keys(parameters).join(', ') || 'none'}.`,
    );
  if (ArrayBuffer.isView(given.content) && given.content.byteLength > MAX_CONTENT_BYTES)
    throw new RangeError('Content is limited to 100 MB.');
  return Object.fromEntries(
    Object.entries(parameters).map(([key, type]) => {
      const value = given[key] ?? PARAMETER_DEFAULTS[key] ?? null;
      if (value === null && !isNullable(type)) throw new TypeError(`${name} needs the parameter ${key}.`);
      return [key, value];
    }),
  );
}

export function encodeCall(dialect: Dialect, name: OperationName, args: CallArguments): MessageParts {
  const bound = dialect.operations.get(name);
  if (!bound) throw new UnsupportedError(`The server does not offer the method ${name}.`);
  const { parameters }: OperationDefinition = OPERATIONS[name];
  const writer = new WireWriter(dialect);
  const values: Record<string, SoapValue> = {};
  for (const [key, type] of Object.entries(parameters)) {
    const place = bound.parameters.get(key);
    if (place) values[place.name] = writer.write(args[key], type, place.type, key);
    else if (args[key] !== (PARAMETER_DEFAULTS[key] ?? null))
      throw new UnsupportedError(`The server's ${name} has no parameter for ${key}.`);
  }
  const fields = dialect.schema.operations.get(bound.wireName)?.parameters ?? [];
  // Java's primitives can't be null.
  for (const { name: key, type } of fields)
    values[key] ??= scalarKind(type) === 'number' ? 0 : type === 'boolean' ? false : null;
  return encodeMessage(dialect.schema, bound.wireName, fields, values);
}

export function decodeReply(
  dialect: Dialect,
  name: OperationName,
  args: CallArguments,
  reply: { bytes: Uint8Array; charset?: string },
): unknown {
  const { result }: OperationDefinition = OPERATIONS[name];
  try {
    const { operation, decode } = readMessage(reply.bytes, dialect.schema, reply.charset);
    if (!result) return undefined;
    // The name of the result element varies; its position doesn't.
    const [element] = operation.elements();
    const wireType =
      dialect.schema.operations.get(dialect.operations.get(name)?.wireName ?? name)?.result ?? wireTypeOf(result);
    const value = fromWire(
      dialect,
      element ? decode(element, wireType) : null,
      result,
      args.attributeKeys as string[] | undefined,
    );
    if (value === null && !isNullable(result))
      throw new TransportError('malformed', `The reply to ${name} has no result.`);
    return value;
  } catch (error) {
    throw error instanceof SoapFault ? WcmFault.from(error) : error;
  }
}
