import { parseBinding } from '../../editing/document/binding';
import type { FileHost, NamedFile } from '../../editing/ports';
import type { DownloadHistory } from '../../editing/stored-formats';
import type { TextStorage } from '../browser/text-storage';

function parseHistory(stored: string | undefined): DownloadHistory {
  const empty: DownloadHistory = { formatVersion: 1, downloads: [], retired: [] };
  try {
    const history = JSON.parse(stored ?? '') as Partial<DownloadHistory>;
    return history.formatVersion === 1 ? { ...empty, ...history } : empty;
  } catch {
    return empty;
  }
}

/** Check-out is a download. Not every file can carry its binding, so the browser keeps one too. */
export function createFileHost(storage: TextStorage): FileHost {
  const store = (oid: string, text: string | undefined): Promise<void> => {
    storage.set(`binding/${oid}`, text);
    return Promise.resolve();
  };
  return {
    readBinding: (oid) => Promise.resolve(storage.get(`binding/${oid}`)).then(parseBinding),
    writeBinding: (binding) => store(binding.oid, JSON.stringify(binding)),
    removeBinding: (oid) => store(oid, undefined),
    openCopy: download,
    readDownloadHistory: () => parseHistory(storage.get('ledger')),
    writeDownloadHistory: (history) => storage.set('ledger', JSON.stringify(history)),
  };
}

function download({ name, bytes }: NamedFile): Promise<void> {
  // As a plain stream of bytes, so that no browser shows a page's content under the pane's origin.
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return Promise.resolve();
}
