import type { EditingContext } from '../context';
import { isBoundTo, withEmbeddedBinding } from '../document/binding';
import type { FreshCopy } from '../document/fresh-copy';
import { noteDownload } from '../document/download-history';
import { openFile } from '../document/recovery';
import { saveBinding } from '../document/remembering';
import { typeForNew } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';

/** Hands the content out as a file. A Word file gets a mark, unless that would break its signature. */
export async function downloadFile(
  context: EditingContext,
  object: ObjectSummary,
  { file, binding }: FreshCopy,
  asFile: boolean,
): Promise<void> {
  const { files, formats } = context;
  const { title } = object;
  const marked = binding.format !== 'file' && !(await formats.isSigned(file.bytes));
  const bytes = marked ? await withEmbeddedBinding(context, file.bytes, binding) : file.bytes;
  if (bytes.length > 0) await openFile(context, { ...file, bytes }, false);
  const earlier = await files.readBinding(object.oid);
  const hash = binding.format === 'file' ? binding.baseHash : await formats.hashOf(bytes);
  noteDownload(
    context,
    { binding, name: file.name, hash, marked },
    isBoundTo(earlier, context.website.name, object) ? earlier : undefined,
  );
  await saveBinding(context, files, binding);
  context.notify({ code: bytes.length > 0 ? 'downloaded' : 'awaitingFile', title });
  const isOldWordFile = /\.doc$/i.test(file.name) && !asFile;
  if (isOldWordFile) context.notify({ code: typeForNew(context.types, 'docx') ? 'oldWordFile' : 'noDocxType', title });
  else if (context.word && !asFile) context.notify({ code: 'notForWord', title });
}
