import { type PropertyChange, STANDARD_PROPERTIES } from '../../editing/entry/organise';
import type { TextStorage } from '../../hosts/browser/text-storage';
import { t } from '../i18n';
import { readStored, writeStored } from './session/stored';
import { type Draft, useDraft } from './session/use-draft';

const nameOf = (oid: string): string => `properties/${oid}`;

export function unsavedProperties(storage: TextStorage, oid: string): PropertyChange[] {
  return readStored<{ changes?: PropertyChange[] }>(storage, `draft/${nameOf(oid)}`, {}).changes ?? [];
}

export function forgetUnsavedProperties(storage: TextStorage, oid: string): void {
  writeStored(storage, `draft/${nameOf(oid)}`, undefined);
}

/** The edits to an object's properties that the server doesn't have yet. */
export function usePropertyDraft(oid: string): Draft<{ changes: PropertyChange[] }> {
  return useDraft<{ changes: PropertyChange[] }>(nameOf(oid), { changes: [] });
}

/** A website's own attribute has only its name: `reviewDate` is shown as "Review date". */
function readable(key: string): string {
  const words = key.replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`);
  return words
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/_+/g, ' ')
    .replace(/^./, (first) => first.toUpperCase());
}

/** The manual's attributes that are compared, though the form doesn't have them. */
const COMPARED_ONLY = ['topic', 'objectType', 'objectCategory', 'targetGroup', 'ACL', 'directRelease'] as const;

export function propertyLabel(key: string): string {
  const compared = COMPARED_ONLY.find((it) => it === key);
  if (compared) return t(`properties.${compared}`);
  return Object.hasOwn(STANDARD_PROPERTIES, key)
    ? t(`properties.${key as keyof typeof STANDARD_PROPERTIES}`)
    : readable(key);
}
