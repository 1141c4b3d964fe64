import type { Renames } from '../../formats/page/references';
import { UnsupportedError, WcmFault } from '../../wcm';
import { sameBytes } from '../../xml/bytes';
import type { EditingContext } from '../context';

/** The addresses in a stored page that the server generates differently: updated after a move, or made absolute. */
export async function generatedReferences(
  { wcm, formats }: EditingContext,
  oid: string,
  stored: Uint8Array | undefined,
): Promise<Renames> {
  if (!stored?.length) return [];
  // It needs a deployment system. Without one, the stored page is all there is.
  const forEditing = await wcm.getCheckOutContent({ oid }).catch((error: unknown) => {
    if (error instanceof WcmFault || error instanceof UnsupportedError) return undefined;
    throw error;
  });
  return !forEditing || sameBytes(forEditing, stored) ? [] : formats.updatedReferences(stored, forEditing);
}
