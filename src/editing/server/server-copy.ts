import { MAX_CONTENT_BYTES, type Version } from '../../wcm';
import { type EditingContext, reporting } from '../context';
import { EditingError } from '../editing-error';
import { type ObjectSummary, readObject } from './objects';

/** An object with its content. Without content, `bytes` is undefined and `hash` empty. */
export interface ServerCopy {
  object: ObjectSummary;
  bytes: Uint8Array | undefined;
  hash: string;
}

const MEGABYTE = 1024 * 1024;

/** `limit` is in MB. */
export function requireWithinLimit(size: number, title: string, limit = MAX_CONTENT_BYTES / MEGABYTE): void {
  if (size > limit * MEGABYTE) throw new EditingError('tooLarge', { title, limit });
}

/** The content as stored. `getCheckOutContent` would add the templates' head to a page, and each round trip would add it again. */
export function download(context: EditingContext, oid: string, version?: Version): Promise<Uint8Array> {
  return context.wcm.getContent({ oid, version }, { onDownloadProgress: reporting(context, 'downloading') });
}

export async function withContent(
  context: EditingContext,
  object: ObjectSummary,
  started?: Promise<Uint8Array>,
): Promise<ServerCopy> {
  requireWithinLimit(object.contentSize, object.title);
  const bytes = object.contentSize < 0 ? undefined : await (started ?? download(context, object.oid));
  return { object, bytes, hash: bytes ? await context.formats.hashOf(bytes) : '' };
}

/** Asks for the object and, if it is expected to have content, for that at the same time. */
export async function readServerCopy(
  context: EditingContext,
  oid: string,
  expectContent: boolean,
): Promise<ServerCopy> {
  const content = expectContent ? download(context, oid) : undefined;
  // Its failure counts only if the object turns out to have content.
  content?.catch(() => undefined);
  return withContent(context, await readObject(context, oid), content);
}
