import type { PropertyChange } from '../../editing/organise/properties';
import type { Shown } from '../common/differences';
import { propertyLabel } from './property-draft';

export function asDifferences(changes: PropertyChange[]): Shown[] {
  return changes.map(({ key, from, value }) => ({
    label: propertyLabel(key),
    reformatted: false,
    stretches: [
      { text: from.replaceAll('\n', ', '), change: 'removed' } as const,
      { text: value.replaceAll('\n', ', '), change: 'added' } as const,
    ].filter(({ text }) => text !== ''),
  }));
}
