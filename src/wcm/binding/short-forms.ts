import { formatLocale } from '../locale';
import { formatVersion, parseVersion } from '../version';
import type { Locale, Version } from '../types';

/** How a type is written as plain text, which servers and callers both may use in its place. */
export interface ShortForm {
  expand: (text: string) => Record<string, unknown> | undefined;
  shorten: (value: Record<string, unknown>) => unknown;
}

function singleField(name: string): ShortForm {
  return { expand: (text) => ({ [name]: text.trim() }), shorten: (value) => value[name] };
}

export const SHORT_FORMS: Partial<Record<string, ShortForm>> = {
  ObjectId: singleField('id'),
  Key: singleField('stringValue'),
  Sort: singleField('stringValue'),
  ...Object.fromEntries(
    ['User', 'Group', 'Role', 'Principal', 'Permission', 'ObjectType', 'ObjectState'].map((type) => [
      type,
      singleField('name'),
    ]),
  ),
  KernelVersion: singleField('versionString'),
  Runlevel: singleField('level'),
  Link: singleField('url'),
  Version: { expand: parseVersion, shorten: (value) => formatVersion(value as Version) },
  Locale: {
    expand(text) {
      const [language, country, variant] = text.trim().split(/[_-]/);
      return { language, country, variant };
    },
    shorten: (value) => formatLocale(value as Locale),
  },
};

/** The types that programs see as plain strings. */
export function isAlwaysShort(type: string): boolean {
  return type === 'ObjectId' || type === 'Key';
}
