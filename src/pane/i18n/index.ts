import i18next from 'i18next';
import type { en } from './en';
import { first } from './en/first';

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof en };
  }
}

let locale = 'en';

export const { t } = i18next;

function validTag(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** German or English words, with the dates of the user's own region. */
export async function chooseLanguage(tag: string): Promise<void> {
  locale = validTag(tag) ?? 'en';
  const german = /^de\b/.test(locale) ? await import('./de').catch(() => undefined) : undefined;
  const lng = german ? 'de' : 'en';
  document.documentElement.lang = lng;
  await i18next.init({
    lng,
    resources: { [lng]: { translation: german?.de ?? first } },
    showSupportNotice: false,
    // React escapes what it shows.
    interpolation: { escapeValue: false },
  });
}

/** Each view that is loaded on demand waits for these. German ones all come at once. */
export async function loadLaterTexts(): Promise<void> {
  if (i18next.exists('outbox.title')) return;
  i18next.addResourceBundle('en', 'translation', (await import('./en/later')).later, true);
}

export function formatDate(date: Date | null | undefined): string {
  return date?.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }) ?? '';
}

export function formatSize(bytes: number): string {
  const [unit, per] = bytes < 1e4 ? ['byte', 1] : bytes < 1e6 ? ['kilobyte', 1e3] : ['megabyte', 1e6];
  const unitDisplay = unit === 'byte' ? 'long' : 'short';
  return (bytes / per).toLocaleString(locale, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 });
}

export function languageName(code: string): string {
  const tag = validTag(code);
  return (tag && new Intl.DisplayNames(i18next.language, { type: 'language' }).of(tag)) ?? code;
}
