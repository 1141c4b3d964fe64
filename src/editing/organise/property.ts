import { formatLocale, type Locale } from '../../wcm';
import { realDate, toFieldText } from '../server/dates';
import { valueText } from './value-text';

export type PropertyKind =
  | 'text'
  | 'lines'
  | 'list'
  | 'addresses'
  | 'locale'
  | 'fileName'
  | 'template'
  | 'date'
  | 'number'
  | 'int'
  | 'long'
  | 'boolean'
  | 'readOnly';

/** An attribute as a form has it: as text. */
export interface Property {
  key: string;
  kind: PropertyKind;
  value: string;
}

/** `value` is the new one. */
export interface PropertyChange extends Property {
  from: string;
  /** The field's name as the user saw it, for an error to name it by. */
  label?: string;
  /** In a comparison: the server did not give one of the two values, so they may differ. */
  uncompared?: true;
}

export const STANDARD_PROPERTIES = {
  title: 'text',
  subtitle: 'text',
  description: 'lines',
  keywords: 'list',
  locale: 'locale',
  expireDate: 'date',
  deploymentHint: 'fileName',
  template: 'template',
  editEMailReceivers: 'addresses',
  QAEMailReceivers: 'addresses',
  releaseEMailReceivers: 'addresses',
} as const;

export const KINDS: Partial<Record<string, PropertyKind>> = {
  ...{ string: 'text', 'string[]': 'list', dateTime: 'date', boolean: 'boolean', Locale: 'locale' },
  ...{ int: 'int', long: 'long', double: 'number', float: 'number' },
} as const;

export function toText(kind: PropertyKind, value: unknown): string {
  if (value instanceof Date && kind === 'date') return realDate(value) ? toFieldText(value) : '';
  if (Array.isArray(value) && kind === 'list') return value.join('\n');
  return value && kind === 'locale' ? formatLocale(value as Locale) : valueText(value);
}
