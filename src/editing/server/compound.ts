import type { EditingContext } from '../context';
import { formatOfType } from './content-format';
import { write } from './guard';
import type { ObjectSummary } from './objects';

const COMPOUND_VIEW = 3;

/** No flag of its type says so, so its name counts, and whether the object has parts. */
export async function isCompound(
  { wcm }: EditingContext,
  { oid, type }: Pick<ObjectSummary, 'oid' | 'type'>,
): Promise<boolean> {
  if (/compound|verbund/i.test(`${type.name} ${type.description ?? ''}`)) return true;
  if (formatOfType(type) !== 'file' || /^image\/|pdf/.test(type.mimeType ?? '')) return false;
  return (await wcm.getChildren({ oid, view: COMPOUND_VIEW }).catch(() => [])).length > 0;
}

/** Makes a compound object's parts anew from its content. */
export async function convertParts(context: EditingContext, oid: string): Promise<void> {
  const parts = async (): Promise<string> => (await context.wcm.getChildren({ oid, view: COMPOUND_VIEW })).join();
  const before = await parts();
  await write(context, 'convertContent', { oid }, async () => (await parts()) !== before);
}
