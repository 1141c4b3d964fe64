import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { type ObjectSummary, readObject, stampOf } from './objects';

export function changedMeanwhile({ title, modifiedBy, modifiedDate }: ObjectSummary): EditingError {
  return new EditingError('changedMeanwhile', { title, who: modifiedBy, when: modifiedDate });
}

/** A decision holds only for the object as the user saw it. */
export async function requireAsSeen(context: EditingContext, seen: ObjectSummary): Promise<void> {
  const now = await readObject(context, seen.oid);
  if (stampOf(now) !== stampOf(seen)) throw changedMeanwhile(now);
}
