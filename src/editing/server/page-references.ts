import type { Renames } from '../../formats/page/references';
import { UnsupportedError, WcmFault } from '../../wcm';
import { sameBytes } from '../../xml/bytes';
import type { EditingContext } from '../context';
import type { ServerCopy } from './server-copy';

/** The addresses that have changed since a page was stored, because their objects were moved. */
export async function movedReferences(
  { wcm, formats }: EditingContext,
  { object, bytes }: ServerCopy,
): Promise<Renames> {
  if (!bytes?.length) return [];
  // It needs a deployment system. Without one, the stored page is all there is.
  const forEditing = await wcm.getCheckOutContent({ oid: object.oid }).catch((error: unknown) => {
    if (error instanceof WcmFault || error instanceof UnsupportedError) return undefined;
    throw error;
  });
  return !forEditing || sameBytes(forEditing, bytes) ? [] : formats.updatedReferences(bytes, forEditing);
}
