import type { EditingContext } from '../context';
import { applyProperties, type PropertyChange } from '../organise';
import { requireAsSeen } from '../server/changed-meanwhile';
import { exclusively } from '../server/guard';
import { type ObjectSummary, readObject } from '../server/objects';

/** Saves the properties that the user has typed, and gives the object as it then is. */
export async function withPropertiesSaved(
  context: EditingContext,
  object: ObjectSummary,
  changes: PropertyChange[],
): Promise<ObjectSummary> {
  if (changes.length === 0) return object;
  await exclusively(context, `change/${object.oid}`, async () => {
    await requireAsSeen(context, object);
    await applyProperties(context, object, changes);
    return true;
  });
  return readObject(context, object.oid);
}
