import type { Feature } from './inventory';

/** What a check-in of a Word file would lose, in words for the editor. */
export type WordWarning =
  | { code: 'insertionLosses' | 'wordLosses' | 'editsUnread'; features: Feature[] }
  | { code: 'partsLost'; names: string[] };
