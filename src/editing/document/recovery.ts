import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import type { NamedFile } from '../ports';
import type { Binding, RecoveryCopy } from '../stored-formats';
import { newCopyId, withEmbeddedBinding } from './binding';
import { noteReopenedFile } from './download-history';
import { type EditorCopy, isAsBound } from './editor-copy';
import { fileNameFor } from './file-names';
import { copied } from './transitions';

const MAX_COPIES = 20;
const MAX_COPY_BYTES = 500 * 1024 * 1024;

/** The copies beyond the bounds, given the newest first. Those that reached the server go first, and the newest always stays. */
export function surplus([newest, ...older]: RecoveryCopy[]): RecoveryCopy[] {
  let total = newest?.size ?? 0;
  const byWorth = older.toSorted((a, b) => Number(a.delivered) - Number(b.delivered));
  return byWorth.filter(({ size }, index) => (total += size) > MAX_COPY_BYTES || index + 1 >= MAX_COPIES);
}

type CopyOrigin = Pick<RecoveryCopy, 'reason' | 'title' | 'binding'> & { fileName?: string };

/** Keeps a copy and gives its id, or undefined where the browser has no room for it. */
export async function keepCopy(
  { recovery, formats }: EditingContext,
  mine: EditorCopy,
  origin: CopyOrigin,
): Promise<string | undefined> {
  // Trying the same upload again makes no second copy.
  const id = `${origin.binding?.oid ?? ''}-${mine.fingerprint}`;
  const fileName =
    origin.fileName ??
    fileNameFor({ title: origin.title, oid: 'document' }, (await formats.suffixOf(mine.bytes)) ?? 'docx');
  const delivered = isAsBound(mine, origin.binding);
  const copy: RecoveryCopy = {
    ...origin,
    formatVersion: 1,
    id,
    date: new Date(),
    fileName,
    size: mine.bytes.length,
    isDocx: mine.facts !== undefined,
    delivered,
  };
  return recovery.put(copy, mine.bytes).then(
    () => id,
    () => undefined,
  );
}

/** Opens a .docx in a new Word window where there is Word, and downloads anything else. */
export async function openFile(context: EditingContext, file: NamedFile, isDocx: boolean): Promise<void> {
  if (context.handOver && !isDocx) throw new EditingError('noDownloads');
  const word = isDocx ? context.word : undefined;
  try {
    await (word ?? context.files).openCopy(file);
  } catch (cause) {
    const job = async (again: EditingContext): Promise<boolean> => {
      await openFile(again, file, false);
      again.notify({ code: 'downloadedCopy', title: file.name });
      return true;
    };
    throw new EditingError('openFailed', {
      cause,
      alternative: word && !context.handOver ? { name: 'download', job } : undefined,
    });
  }
}

/** A kept document as a file of its own, which belongs to the same object. */
export async function asOwnCopy(
  context: EditingContext,
  docx: Uint8Array,
  binding: Binding | undefined,
): Promise<Uint8Array> {
  return binding
    ? withEmbeddedBinding(context, docx, copied(binding, newCopyId()))
    : context.formats.withBinding(docx, undefined);
}

/** The copy keeps its binding, so it can be checked in from its new window, past the same checks. */
export async function reopenCopy(context: EditingContext, copy: RecoveryCopy): Promise<boolean> {
  const stored = await context.recovery.read(copy.id);
  if (!stored) throw new EditingError('openFailed', { cause: new Error('The browser no longer has this copy.') });
  const bytes = copy.isDocx ? await asOwnCopy(context, stored, copy.binding) : stored;
  await openFile(context, { name: copy.fileName, bytes }, copy.isDocx);
  if (!copy.isDocx && copy.binding) await noteReopenedFile(context, copied(copy.binding, newCopyId()), copy.fileName);
  context.notify({ code: 'openedCopy', title: copy.fileName });
  return true;
}
