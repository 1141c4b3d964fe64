import { RESTRICTION } from '../package/settings';
import { LABEL } from '../views/details';
import type { Feature } from '../views/inventory';

const CATEGORIES = [
  [LABEL, 'label'],
  [RESTRICTION, 'restriction'],
  [/^(core|app|custom):/, 'properties'],
  [/^settings:docVars/, 'variables'],
  [/^(settings|font):/, 'settings'],
  [/^style:/, 'styles'],
  [/^page:/, 'pageSetup'],
  [/^headers$/, 'headersAndFooters'],
  [/^xml:bibliography/, 'sources'],
  [/^xml:/, 'customXml'],
  [/^part:main:glossaryDocument/, 'buildingBlocks'],
  [/^part:main:theme$/, 'theme'],
  [/^part:main:vbaProject$/, 'macros'],
  [/^part::origin$/, 'signatures'],
] as const;

export type LossCategory = Feature | (typeof CATEGORIES)[number][1];

/** What to call a detail. Undefined for a part that we know only by its name. */
export function categoryOf(key: string): LossCategory | undefined {
  return CATEGORIES.find(([pattern]) => pattern.test(key.replace(/^entry:/, '')))?.[1];
}

/** What a check-in of a Word file would lose or take along, in words for the editor. */
export type WordWarning = { canPutBack?: true } & (
  | { code: 'insertionLosses' | 'wordLosses' | 'editsUnread' | 'editsUnclear'; features: LossCategory[] }
  | { code: 'partsLost' | 'formerData'; names: string[] }
);
