import type { Locale } from './types';

/** As in de_DE. */
export function formatLocale({ language, country }: Locale): string {
  return [language, country].filter(Boolean).join('_');
}
