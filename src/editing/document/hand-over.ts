import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { formatOf, formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { withContent } from '../server/server-copy';

export async function needsDownload(context: EditingContext, object: ObjectSummary): Promise<boolean> {
  if (formatOfType(object.type) !== 'file') return false;
  // Such a type may hold a file that Word opens.
  const isVague = /msword|octet-stream|^$/.test(object.type.mimeType ?? '');
  return !isVague || (await formatOf(context, await withContent(context, object))) === 'file';
}

/** Where a pane can't download, the work goes on in the system's browser. */
export async function handOver(context: EditingContext, { oid, title }: ObjectSummary): Promise<boolean> {
  await context.handOver?.(oid).catch((cause: unknown) => {
    throw new EditingError('noDownloads', { cause });
  });
  context.notify({ code: 'handedOver', title });
  return true;
}
