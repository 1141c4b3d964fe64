import { toAction } from '../../wcm';
import type { EditingContext } from '../context';
import { displayName, type ObjectSummary } from './objects';

/** `modifiedBy` names whoever did anything last, so the log is asked who changed the content. */
export async function lastChange(
  { wcm }: EditingContext,
  object: ObjectSummary,
  otherwise = { who: object.modifiedBy, when: object.modifiedDate },
): Promise<{ who: string; when: Date | undefined }> {
  const log = await wcm.getLastLogEntries({ oid: object.oid, number: 50 }).catch(() => []);
  const entry = log.find(({ action }) => /^(checkIn|restoreVersion)$/.test(toAction(action) ?? ''));
  return entry?.user ? { who: displayName(entry.user), when: entry.date ?? undefined } : otherwise;
}
