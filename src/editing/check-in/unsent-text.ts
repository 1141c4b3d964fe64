import type { EditingContext } from '../context';
import { against, readBoundCopy } from '../document/bound-copy';
import { isAsBound } from '../document/editor-copy';
import type { ObjectSummary } from '../server/objects';
import { prepareContent } from './prepare';
import { readServerFor } from './read';

/** Whether the open document holds anything that neither the server nor the outbox has. It writes nothing. */
export async function hasUnsentText(context: EditingContext, object: ObjectSummary): Promise<boolean> {
  const bound = await readBoundCopy(context, object, undefined);
  const { binding, mine } = bound;
  const entries = binding?.queued ? ((await context.outbox?.list()) ?? []) : [];
  const isQueued = entries.some(({ source }) => 'binding' in source && source.binding.queued === binding?.queued);
  if (isQueued) return mine.fingerprint !== (binding?.queuedFingerprint ?? mine.fingerprint);
  if (isAsBound(mine, binding)) return false;
  // Word rewrites a file when it opens it, so another fingerprint is only a sign.
  try {
    const server = await readServerFor(context, bound, object);
    return !(await prepareContent(context, against(bound, server), server)).sameAsServer;
  } catch {
    return true;
  }
}
