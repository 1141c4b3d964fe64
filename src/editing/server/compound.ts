import type { EditingContext, Workplace } from '../context';
import { formatOfType } from './content-format';
import { write } from './guard';
import { type ObjectSummary, readObject } from './objects';
import { unlessRefused } from './refusals';
import { readObjects } from './search';

const COMPOUND_VIEW = 3;

/** No flag of its type says so, so its name counts, and whether the object has parts. */
export async function isCompound(
  { wcm }: Workplace,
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

/** The parts of the compound objects among these, less those that are listed themselves. */
export async function partsOf(workplace: Workplace, objects: ObjectSummary[]): Promise<ObjectSummary[]> {
  const lists = await Promise.all(
    objects.map(async (object) =>
      (await isCompound(workplace, object))
        ? unlessRefused(workplace.wcm.getChildren({ oid: object.oid, view: COMPOUND_VIEW }))
        : [],
    ),
  );
  const oids = lists.flatMap((list) => list ?? []).filter((oid) => !objects.some((listed) => listed.oid === oid));
  return readObjects(workplace, oids);
}

/** The compound object that this one was converted from, if any. */
export async function compoundOf(workplace: Workplace, { oid }: ObjectSummary): Promise<ObjectSummary | undefined> {
  const [parent] = (await unlessRefused(workplace.wcm.getParent({ oid, view: COMPOUND_VIEW }))) ?? [];
  const found = parent && parent !== oid ? await unlessRefused(readObject(workplace, parent)) : undefined;
  return found && (await isCompound(workplace, found)) ? found : undefined;
}
