import type { EditingContext } from '../context';
import type { Binding, Download } from '../stored-formats';

const MAX_DOWNLOADS = 100;
const MAX_RETIRED = 500;

function changeDownloads({ files }: EditingContext, change: (downloads: Download[]) => Download[]): void {
  const history = files.readDownloadHistory();
  files.writeDownloadHistory({ ...history, downloads: change(history.downloads).slice(-MAX_DOWNLOADS) });
}

/** Notes a file that was handed out. `earlier` is the browser's binding for the object until now. */
export function noteDownload(
  context: EditingContext,
  download: Pick<Download, 'binding' | 'name' | 'hash' | 'marked'>,
  earlier: Binding | undefined,
): void {
  const fresh = { ...download, firstBaseHash: download.binding.baseHash, time: Date.now(), current: true };
  changeDownloads(context, (downloads) => {
    if (!earlier?.checkedOut)
      return [
        ...downloads.map((old) => (old.binding.oid === fresh.binding.oid ? { ...old, current: false } : old)),
        fresh,
      ];
    if (downloads.some(({ binding }) => binding.id === earlier.id)) return [...downloads, fresh];
    // A check-out that is older than this history: its file may still be around.
    const { baseHash, since } = earlier;
    const unlisted = {
      binding: earlier,
      firstBaseHash: baseHash,
      hash: baseHash,
      time: Date.parse(since),
      marked: false,
    };
    return [...downloads, { ...fresh, ...unlisted }, fresh];
  });
}

/** Someone may edit a copy that was only meant to be read, and choose it at a later check-in. */
export function noteReadingCopy(context: EditingContext, binding: Binding, name: string): void {
  const { baseHash } = binding;
  const copy = { firstBaseHash: baseHash, hash: baseHash, time: Date.now(), marked: false, current: false };
  changeDownloads(context, (downloads) => [...downloads, { ...copy, binding, name, forReading: true }]);
}

/** A file without a mark can't say that it started from other content than the latest download, so the browser notes it. */
export async function noteReopenedFile(context: EditingContext, binding: Binding, name: string): Promise<void> {
  const { oid, baseHash } = binding;
  if ((await context.files.readBinding(oid))?.baseHash === baseHash) return;
  const copy = { binding, name, firstBaseHash: baseHash, hash: '', time: Date.now(), marked: false, current: true };
  changeDownloads(context, (downloads) => [...downloads, copy]);
}

export function updateDownload(context: EditingContext, id: string, change: Partial<Download>): void {
  changeDownloads(context, (downloads) =>
    downloads.map((download) => (download.binding.id === id ? { ...download, ...change } : download)),
  );
}

/** Word can lose the setting that overrules a file's mark, so the browser notes that the mark no longer holds. */
export function retire({ files }: EditingContext, { id }: Binding): void {
  const history = files.readDownloadHistory();
  files.writeDownloadHistory({ ...history, retired: [...history.retired, id].slice(-MAX_RETIRED) });
}

/** Notes which file is being checked in. One that another browser handed out is entered now. */
export function noteSending(context: EditingContext, binding: Binding, lastSent: Required<Download>['lastSent']): void {
  if (context.files.readDownloadHistory().downloads.some((known) => known.binding.id === binding.id)) {
    updateDownload(context, binding.id, { lastSent });
    return;
  }
  const { baseHash, since, sample } = binding;
  const unlisted = {
    binding,
    firstBaseHash: baseHash,
    hash: '',
    time: Date.parse(since),
    marked: sample !== undefined,
  };
  changeDownloads(context, (downloads) => [
    ...downloads,
    { ...unlisted, name: lastSent.name, current: true, lastSent },
  ]);
}
