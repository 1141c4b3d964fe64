import type { ReadingClient } from '../context';
import type { ObjectSummary } from '../server/objects';

const REFERENCE_CHECKS = {
  submit: ['checkReferencesForSubmit'],
  release: ['checkReferencesForRelease'],
  // The check for a release ignores what was never submitted, and a direct release skips the submit.
  directRelease: ['checkReferencesForSubmit', 'checkReferencesForRelease'],
  delete: ['checkReferencesForDelete'],
  destroy: ['checkReferencesForDelete'],
  reject: [],
} as const;

/** Those whose links, or links to which, the action would break. */
export async function withReferenceProblems(
  wcm: ReadingClient,
  action: keyof typeof REFERENCE_CHECKS,
  objects: ObjectSummary[],
): Promise<ObjectSummary[]> {
  const { missingMethods } = await wcm.describe();
  const oids = objects.map(({ oid }) => oid);
  const checks = REFERENCE_CHECKS[action].filter((name) => !missingMethods.includes(name));
  const flagged = (await Promise.all(checks.map((name) => wcm[name]({ oids })))).flat();
  return objects.filter(({ oid }) => flagged.includes(oid));
}
