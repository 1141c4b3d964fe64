import { type PropertyChange, STANDARD_PROPERTIES } from '../../editing/organise/properties';
import { t } from '../i18n';
import { type Draft, useDraft } from '../session/use-draft';

/** The edits to an object's properties that the server doesn't have yet. */
export function usePropertyDraft(oid: string): Draft<{ changes: PropertyChange[] }> {
  return useDraft<{ changes: PropertyChange[] }>(`properties/${oid}`, { changes: [] });
}

export function propertyLabel(key: string): string {
  return Object.hasOwn(STANDARD_PROPERTIES, key) ? t(`properties.${key as keyof typeof STANDARD_PROPERTIES}`) : key;
}
