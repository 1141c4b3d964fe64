import { kindOf } from '../../formats/file-kind';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import type { DocumentHost, NamedFile } from '../ports';
import { formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { requireWithinLimit } from '../server/server-copy';
import type { Binding } from '../stored-formats';
import { parseBinding } from './binding';
import { copyOfFile, documentBinding, type EditorCopy, readDocument } from './editor-copy';

/** Work that is to be checked in, and what is known of its origin. */
export interface BoundCopy {
  mine: EditorCopy;
  host: DocumentHost;
  /** Undefined for a file of which this browser knows nothing. */
  binding: Binding | undefined;
  fileName: string | undefined;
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
    throw new EditingError('otherObject', { title: binding.title });
  requireWithinLimit(bound.mine.bytes.length, object.title);
  return bound;
}

async function fromDocument(context: EditingContext): Promise<BoundCopy> {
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
  const kind = kindOf(file.bytes);
  const wasDocx =
    stored?.format === 'docx' || (promised === 'docx' && (stored?.format !== 'file' || stored.kind !== kind));
  const isDocx = wasDocx || (kind === 'zip' && promised !== 'file');
  if (!isDocx) await formats.requireFileType(file, object.type.defaultSuffix, stored?.kind);
  const mine = await copyOfFile(context, file.bytes, isDocx);
  const embedded = parseBinding(mine.facts?.binding);
  // The file can't learn of its own check-ins, so the browser's record of the same check-out is the newer one.
  return {
    mine,
    host: files,
    binding: embedded && embedded.id !== stored?.id ? embedded : stored,
    fileName: file.name,
  };
}
