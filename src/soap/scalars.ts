import type { XmlElement } from '../xml/element';
import { TransportError } from './errors/transport-error';
import type { SoapValue } from './schema';

export type ScalarKind = 'text' | 'number' | 'boolean' | 'date' | 'bytes';

const KINDS = new Map(
  Object.entries({
    text: 'string token normalizedString anyURI language NMTOKEN Name QName',
    number:
      'int integer long short byte double float decimal unsignedInt unsignedShort unsignedLong nonNegativeInteger',
    boolean: 'boolean',
    date: 'dateTime date timeInstant',
    bytes: 'base64Binary base64',
  }).flatMap(([kind, types]) => types.split(' ').map((type) => [type, kind as ScalarKind])),
);

export function scalarKind(type: string): ScalarKind | undefined {
  return KINDS.get(type);
}

export function readScalar(element: XmlElement, kind: ScalarKind): SoapValue {
  if (kind === 'bytes') return element.fromBase64();
  if (kind === 'text') return element.text();
  const text = element.text().trim();
  if (text === '') return null;
  const value = parseScalar(text, kind);
  if (value === undefined)
    throw new TransportError('malformed', `<${element.name}> holds "${text.slice(0, 40)}", which is no ${kind}.`);
  return value;
}

export function parseScalar(text: string, kind: 'number' | 'boolean' | 'date'): number | boolean | Date | undefined {
  if (kind === 'boolean') return /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined;
  if (kind === 'number') return text === '' || Number.isNaN(Number(text)) ? undefined : Number(text);
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return undefined;
  // Axis means UTC by a time without a zone; JavaScript would take the local zone.
  const date = new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text.replace(/^([\d-]{10})(?=[Z+-])/, '$1T00:00:00'));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** The built-in type for a value whose field allows any. */
export function inferScalarType(value: unknown): string {
  if (value instanceof Uint8Array) return 'base64Binary';
  if (value instanceof Date) return 'dateTime';
  if (typeof value !== 'number') return typeof value === 'boolean' ? 'boolean' : 'string';
  return !Number.isInteger(value) ? 'double' : value === (value | 0) ? 'int' : 'long';
}
