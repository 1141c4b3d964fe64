import { kindOf } from '../../formats/file-kind';
import type { EditingContext } from '../context';
import type { NamedFile } from '../ports';
import { formatOf, formatOfType } from '../server/content-format';
import { stampOf } from '../server/objects';
import { fetchPictures } from '../server/page-pictures';
import { movedReferences } from '../server/page-references';
import type { ServerCopy } from '../server/server-copy';
import type { Base, Binding, ContentFormat } from '../stored-formats';
import { creationOf, newCopyId, withEmbeddedBinding } from './binding';
import { fileNameFor } from './file-names';
import { handOver } from './hand-over';
import { noteReadingCopy } from './download-history';
import { openFile } from './recovery';
import { checkedOut } from './transitions';

/** Content as the user gets it. */
export interface FreshCopy {
  file: NamedFile;
  binding: Binding;
  needsOwnWindow: boolean;
}

export function newBinding(
  context: EditingContext,
  { object, bytes, hash }: ServerCopy,
  format: ContentFormat,
  base: Partial<Base> = {},
): Binding {
  const origin = {
    id: newCopyId(),
    website: context.website.name,
    oid: object.oid,
    created: creationOf(object),
    title: object.title,
    format,
    kind: bytes ? kindOf(bytes) : 'other',
    since: new Date().toISOString(),
  };
  return checkedOut(origin, { baseHash: hash, stamp: stampOf(object), ...base });
}

async function asDocx(
  context: EditingContext,
  { object, bytes }: ServerCopy,
  format: ContentFormat,
): Promise<Uint8Array> {
  const { formats } = context;
  if (format === 'docx') return bytes?.length ? bytes : formats.blankDocx();
  if (format === 'text') return formats.textToDocx(bytes ?? new Uint8Array());
  const pictures = bytes && (await fetchPictures(context, object.oid, bytes));
  return formats.pageToDocx(bytes ?? new Uint8Array(), pictures, context.language);
}

/** `forEditing` gives a page the server's current references. */
export async function toFreshCopy(
  context: EditingContext,
  stored: ServerCopy,
  { asFile = false, forEditing = false } = {},
): Promise<FreshCopy> {
  const { formats } = context;
  context.progress('preparing');
  const own = asFile && formatOfType(stored.object.type) !== 'page' ? 'file' : await formatOf(context, stored);
  const format = asFile ? 'file' : own;
  const references = forEditing && own === 'page' ? await movedReferences(context, stored) : [];
  const copy =
    stored.bytes && references.length > 0
      ? { ...stored, bytes: await formats.withReferences(stored.bytes, references) }
      : stored;
  const shown = references.length > 0 ? { references } : {};
  if (format === 'file') {
    const bytes = copy.bytes ?? new Uint8Array();
    const name = fileNameFor(copy.object, await formats.suffixForDownload(bytes, copy.object.type.defaultSuffix));
    return { file: { name, bytes }, binding: newBinding(context, stored, format, shown), needsOwnWindow: false };
  }
  const docx = await asDocx(context, copy, format);
  const { fingerprint, details, needsOwnWindow, binding: stale } = await formats.inspectDocx(docx);
  // A file that reached the server by another way may still carry an old binding.
  const bytes = stale === undefined ? docx : await formats.withBinding(docx, undefined);
  const suffix = (await formats.suffixOf(docx)) ?? 'docx';
  return {
    file: { name: fileNameFor(copy.object, suffix), bytes },
    binding: newBinding(context, stored, format, { ...shown, fingerprint, inherited: details }),
    // Insertion takes neither templates nor files with macros.
    needsOwnWindow: needsOwnWindow || suffix !== 'docx',
  };
}

/** Opens content to look at. The copy belongs to no object. */
export async function openDetached(context: EditingContext, copy: ServerCopy): Promise<void> {
  const { file, binding } = await toFreshCopy(context, copy);
  if (binding.format === 'file' && context.handOver) {
    await handOver(context, copy.object);
    return;
  }
  // Noted first, since a window that fails may end as a download.
  if (binding.format !== 'file')
    noteReadingCopy(
      context,
      newBinding(context, copy, binding.format, { fingerprint: binding.fingerprint }),
      file.name,
    );
  await openFile(context, file, binding.format !== 'file');
  context.notify({ code: 'openedCopy', title: copy.object.title });
}

/** Opens content in a window of its own, where the pane finds the binding inside the file. */
export async function openBound(context: EditingContext, { file, binding }: FreshCopy): Promise<void> {
  await openFile(context, { ...file, bytes: await withEmbeddedBinding(context, file.bytes, binding) }, true);
  context.notify({ code: 'openedInNewWindow', title: binding.title });
}
