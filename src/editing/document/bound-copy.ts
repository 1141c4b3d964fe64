import { kindOf, normalSuffix } from '../../formats/file-kind';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import type { DocumentHost, NamedFile } from '../ports';
import { formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { requireWithinLimit } from '../server/server-copy';
import type { Binding } from '../stored-formats';
import { parseBinding } from './binding';
import { copyOfFile, type EditorCopy, readDocument } from './editor-copy';
import { type FileOrigin, originOf } from './file-origin';
import { updateDownload } from './download-history';
import { documentBinding } from './remembering';
import { seenOnServer } from './transitions';

/** The editor's copy, and what is known of its origin. */
export interface BoundCopy extends FileOrigin {
  mine: EditorCopy;
  host: DocumentHost;
  fileName: string | undefined;
}

/** The copy once the server's content is known, which may confirm its last check-in. */
export function against(bound: BoundCopy, { hash }: { hash: string }): BoundCopy {
  return { ...bound, binding: bound.binding && seenOnServer(bound.binding, hash) };
}

/** The chosen file or else the open document, if it is fit to become this object's content. */
export async function readBoundCopy(
  context: EditingContext,
  object: ObjectSummary,
  file: NamedFile | undefined,
): Promise<BoundCopy> {
  const bound = file ? await fromFile(context, object, file) : await fromDocument(context);
  const { binding } = bound;
  if (binding && (binding.oid !== object.oid || binding.website !== context.website.name))
    throw new EditingError('otherObject', {
      title: binding.title,
      belongsTo: binding.website === context.website.name ? binding.oid : undefined,
    });
  requireWithinLimit(bound.mine.bytes.length, object.title);
  return bound;
}

export async function fromDocument(context: EditingContext): Promise<BoundCopy> {
  const { word } = context;
  const mine = word && (await readDocument(context, word));
  const binding = await documentBinding(context, mine);
  if (!word || !mine || !binding) throw new EditingError('notBound');
  return { mine, host: word, binding, fileName: undefined };
}

async function fromFile(context: EditingContext, object: ObjectSummary, file: NamedFile): Promise<BoundCopy> {
  const { formats, files } = context;
  requireWithinLimit(file.bytes.length, file.name);
  context.progress('preparing');
  const stored = (await files.readBinding(object.oid)) ?? undefined;
  const promised = formatOfType(object.type);
  const { defaultSuffix } = object.type;
  const kind = kindOf(file.bytes);
  const wasDocx =
    stored?.format === 'docx' || (promised === 'docx' && (stored?.format !== 'file' || stored.kind !== kind));
  const isWordFile = /^do[ct][xm]$/.test((await formats.suffixOf(file.bytes)) ?? '');
  const isDocx =
    wasDocx ||
    (kind === 'zip' && promised !== 'file') ||
    (isWordFile && /^do[ct]/.test(normalSuffix(defaultSuffix ?? '')));
  const formerName = files.readDownloadHistory().downloads.findLast(({ binding }) => binding.id === stored?.id)?.name;
  if (!isDocx) await formats.requireFileType(file, defaultSuffix, stored?.kind, formerName);
  const mine = await copyOfFile(context, file.bytes, isDocx);
  const origin = await originOf(context, object, {
    name: file.name,
    savedAt: file.savedAt,
    hash: isDocx ? await formats.hashOf(file.bytes) : mine.fingerprint,
    text: isDocx ? await formats.docxText(file.bytes) : undefined,
    embeddedBinding: parseBinding(mine.facts?.binding),
  });
  const writeBinding = (binding: Binding): Promise<void> => {
    updateDownload(context, binding.id, { binding });
    return files.writeBinding(binding);
  };
  return { ...origin, mine, host: { ...files, writeBinding }, fileName: file.name };
}
