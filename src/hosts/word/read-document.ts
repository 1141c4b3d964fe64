import type { DocumentExport, ReportProgress } from '../../editing/ports';
import { eventualResult, officeResult } from './office-result';
import { inTime, NoAnswerError, WHOLE_FILE_LIMIT_MS } from './time-limit';

let previousRead: Promise<unknown> = Promise.resolve();

/** Reads run one after another, since Word allows only two open files. */
export function readDocument(onProgress?: ReportProgress): Promise<DocumentExport> {
  const read = previousRead.then(() => readFile(onProgress));
  previousRead = read.catch(() => undefined);
  return read;
}

/** Undefined where Word refuses: on the web it may lack the call, or refuse it for a labelled file. */
async function openFile(): Promise<Office.File | undefined> {
  // A slice arrives as a plain array of numbers; at the allowed 4 MB, converting one stalls the pane.
  const sliceSize = Office.context.platform === Office.PlatformType.iOS ? 65_536 : 512 * 1024;
  const opening = eventualResult<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize }, done),
  );
  try {
    return await inTime(opening, WHOLE_FILE_LIMIT_MS);
  } catch (error) {
    if (!(error instanceof NoAnswerError)) return undefined;
    // A file that comes after all would use up one of the two.
    opening.then(close, () => undefined);
    throw error;
  }
}

/** A handle left open corrupts the next read. A failure to close doesn't spoil this one. */
async function close(file: Office.File): Promise<void> {
  await officeResult((done) => file.closeAsync(done)).catch(() => undefined);
}

async function readFile(onProgress?: ReportProgress): Promise<DocumentExport> {
  const file = await openFile();
  if (!file) return inTime(readFlatOpc(), WHOLE_FILE_LIMIT_MS);
  try {
    const bytes = new Uint8Array(file.size);
    let filled = 0;
    for (let index = 0; index < file.sliceCount; index++) {
      const data = (await officeResult<Office.Slice>((done) => file.getSliceAsync(index, done))).data as number[];
      bytes.set(data, filled);
      filled += data.length;
      onProgress?.(filled, file.size);
    }
    if (filled !== file.size) throw new Error(`Word gave ${filled} of ${file.size} bytes.`);
    return { bytes };
  } finally {
    await close(file);
  }
}

function readFlatOpc(): Promise<DocumentExport> {
  return Word.run(async (context) => {
    const ooxml = context.document.body.getOoxml();
    await context.sync();
    // eslint-disable-next-line office-addins/load-object-before-read -- a ClientResult has nothing to load
    return { flatOpc: ooxml.value };
  });
}
