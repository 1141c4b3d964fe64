import type { WordHost } from '../../editing/ports';
import { supports } from './office-result';
import { type Command, enableCommands, listenForCommands, showPane, startWithDocument } from './ribbon';
import { inTime } from './time-limit';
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
  openBrowser: (url: string) => void;
  enableCommands: (enabled: Record<Command, boolean>) => void;
  /** With a shared runtime, a pane that the user has closed lives on unseen. */
  showPane: () => void;
  /** Which Word this is. It holds nothing of the user's. */
  describe: () => string;
}

const READY_LIMIT_MS = 30_000;

function openBrowser(url: string): void {
  if (supports('OpenBrowserWindowApi', '1.1')) Office.context.ui.openBrowserWindow(url);
  else if (!window.open(url)) throw new Error('The browser could not be opened.');
}

function describe(): string {
  const { platform, version } = Office.context.diagnostics;
  const newest = (set: string): string =>
    ['1.9', '1.8', '1.7', '1.6', '1.5', '1.4', '1.3', '1.2', '1.1'].find((it) => supports(set, it)) ?? 'none';
  const sets = ['WordApi', 'WordApiDesktop', 'SharedRuntime', 'RibbonApi'].map((set) => `${set} ${newest(set)}`);
  return [`Word ${version} on ${String(platform)}`, ...sets].join(', ');
}

/** Waits for Office. Undefined if the page is not inside Word. It rejects if office.js could not be loaded. */
export async function connectToWord(onCommand?: (command: Command) => void): Promise<OfficeEnvironment | undefined> {
  if (onCommand) listenForCommands(onCommand);
  if ((await inTime(Office.onReady(), READY_LIMIT_MS)).host !== Office.HostType.Word) {
    // Word adds this to the address.
    if (/_host_info/i.test(location.search)) throw new Error('office.js did not find Word.');
    return undefined;
  }
  const { displayLanguage, partitionKey, platform } = Office.context;
  const word = createWordHost();
  const binding = await word.readBinding('');
  if (binding) startWithDocument(binding.checkedOut);
  if (binding?.checkedOut) showPane();
  return {
    word,
    openBrowser,
    enableCommands,
    showPane,
    describe,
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
