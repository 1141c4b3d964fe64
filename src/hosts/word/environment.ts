import type { WordHost } from '../../editing/ports';
import { createWordHost } from './word-host';

export interface OfficeEnvironment {
  word: WordHost;
  language: string;
  /** Undefined where Office doesn't tell its theme. */
  isDark: () => boolean | undefined;
  /** Keeps storage apart where the browser shares it between the sites that host Word. */
  storagePartition: string;
  /** Panes on Mac and iPad ignore downloads. */
  canDownload: boolean;
}

/** Waits for Office. Undefined if office.js could not be loaded or the page is not inside Word. */
export async function connectToWord(): Promise<OfficeEnvironment | undefined> {
  if (typeof Office === 'undefined' || (await Office.onReady()).host !== Office.HostType.Word) return undefined;
  const { displayLanguage, partitionKey, platform } = Office.context;
  return {
    word: createWordHost(),
    language: displayLanguage,
    isDark,
    storagePartition: partitionKey || '',
    canDownload: platform !== Office.PlatformType.Mac && platform !== Office.PlatformType.iOS,
  };
}

function isDark(): boolean | undefined {
  try {
    const channels = Office.context.officeTheme.bodyBackgroundColor.match(/[\da-f]{2}/gi)?.slice(-3);
    return channels && channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
  } catch {
    // Older hosts have no theme, or throw when asked for it.
    return undefined;
  }
}
