import i18next from 'i18next';
import { en } from './en';

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof en };
  }
}

let locale = 'en';

export const { t } = i18next;

export async function chooseLanguage(tag: string): Promise<void> {
  locale = tag;
  await i18next.init({
    lng: 'en',
    resources: { en: { translation: en } },
    showSupportNotice: false,
    // React escapes what it shows.
    interpolation: { escapeValue: false },
  });
}

export function formatDate(date: Date | null | undefined): string {
  return date?.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }) ?? '';
}
