import type { Renames } from '../../formats/page/references';
import type { EditingContext } from '../context';
import { addressesToStore } from './addresses';
import { generatedReferences } from './generated-references';
import type { ServerCopy } from './server-copy';

/** The addresses that have changed since a page was stored, because their objects were moved. */
export async function movedReferences(context: EditingContext, { object, bytes }: ServerCopy): Promise<Renames> {
  const generated = await generatedReferences(context, object.oid, bytes);
  if (!bytes || generated.length === 0) return [];
  return addressesToStore(context, object.oid, generated, (await context.formats.addressesInPage(bytes)).base);
}
