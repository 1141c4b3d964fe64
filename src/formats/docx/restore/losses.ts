import type { Feature } from '../views/inventory';

/** What a file has besides its content. */
export type Aspect =
  'properties' | 'settings' | 'styles' | 'theme' | 'restriction' | 'label' | 'customXml' | 'macros' | 'signatures';

export type LossCategory = Feature | Aspect;

/** What a check-in of a Word file would lose, in words for the editor. */
export type WordWarning =
  | { code: 'insertionLosses' | 'wordLosses' | 'editsUnread' | 'editsUnclear'; features: LossCategory[] }
  | { code: 'partsLost'; names: string[] };
