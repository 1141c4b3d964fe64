import type { ReadingClient } from '../context';
import type { ObjectSummary } from '../server/objects';

const REFERENCE_CHECKS = {
  submit: 'checkReferencesForSubmit',
  release: 'checkReferencesForRelease',
  directRelease: 'checkReferencesForRelease',
  delete: 'checkReferencesForDelete',
  destroy: 'checkReferencesForDelete',
} as const;

/** Those whose links, or links to which, the action would break. */
export async function withReferenceProblems(
  wcm: ReadingClient,
  action: keyof typeof REFERENCE_CHECKS | 'reject',
  objects: ObjectSummary[],
): Promise<ObjectSummary[]> {
  if (action === 'reject' || (await wcm.describe()).missingMethods.includes(REFERENCE_CHECKS[action])) return [];
  const flagged = await wcm[REFERENCE_CHECKS[action]]({ oids: objects.map(({ oid }) => oid) });
  return objects.filter(({ oid }) => flagged.includes(oid));
}
