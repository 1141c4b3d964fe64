import type { EditingContext } from '../context';
import { against, type BoundCopy } from '../document/bound-copy';
import { keepCopy } from '../document/recovery';
import { EditingError, hasProblem } from '../editing-error';
import { giveBack } from '../server/locks';
import { unlessSilent } from '../server/reach';
import { requireWithinLimit } from '../server/server-copy';
import { afterCheckIn } from './after-check-in';
import { type Attempt, factsOf, type Job, type Outcome, type Snapshot, startAttempt } from './attempt';
import { decide } from './decide';
import { examine } from './doubts';
import { prepareContent } from './prepare';
import { isWhole } from './prepared-content';
import { readServerFor } from './read';
import { performStep } from './steps';

/** Content that belongs to another object has gone nowhere yet, and says nothing about this one. */
const isSettled = (outcome: Outcome): boolean => outcome !== 'cancelled' && typeof outcome !== 'object';

/** Read, prepare, decide, send. The server can change while the user thinks, so each question and each lock starts it anew. */
async function attemptContent(context: EditingContext, attempt: Attempt): Promise<Snapshot & { outcome: Outcome }> {
  const { job } = attempt;
  const reading = readServerFor(context, attempt.bound, job.object);
  const mayQueue = context.outbox?.isClosed !== true && !job.store;
  const server = await (mayQueue ? unlessSilent(context, job.object.oid, reading) : reading);
  job.object = server.object;
  const bound = against(attempt.bound, server);
  attempt.ownArrived ||= bound.binding !== attempt.bound.binding;
  attempt.bound = bound;
  const prepared = await prepareContent(context, bound, server, { ...job.options, putsBack: attempt.putsBack });
  if (!prepared.sameAsServer) requireWithinLimit(prepared.content.length, server.object.title, context.maxContentMb);
  const snapshot = { server, prepared, ...(await examine(context, bound, server, prepared)) };
  const outcome = await performStep(context, decide(factsOf(attempt, snapshot)), attempt, snapshot);
  if (!outcome) return attemptContent(context, attempt);
  if (attempt.lockedHere && outcome !== 'checkedIn') await giveBack(context, server.object);
  return { ...snapshot, outcome };
}

async function sendContent(context: EditingContext, job: Job, bound: BoundCopy): Promise<Outcome> {
  const { title } = job.object;
  const { mine, fileName } = bound;
  // Before the first request, so that a server that is down can't prevent it.
  const binding = bound.fitsBetter ? undefined : bound.binding;
  const copyId = await keepCopy(context, mine, { reason: 'upload', title, binding, fileName });
  if (!mine.isFullExport) context.notify({ code: 'exportFallback' });
  const { outcome, prepared } = await attemptContent(context, startAttempt(job, bound)).catch((cause: unknown) => {
    const problem = hasProblem(cause, 'outcomeUnknown') ? 'checkInUnknown' : 'checkInFailed';
    throw new EditingError(problem, { title, cause, copyKept: copyId !== undefined });
  });
  if (outcome === 'cancelled') context.notify({ code: copyId ? 'notSentCopyKept' : 'notSent', title });
  else if (job.options.submit && outcome !== 'checkedIn') context.notify({ code: 'notSubmitted', title });
  if (copyId && isSettled(outcome) && isWhole(prepared))
    await context.recovery.markDelivered(copyId).catch(() => undefined);
  return outcome;
}

/** Does the steps that a job has left. `onSettled` is called once its content has gone where the editor wanted it. */
export async function runJob(
  context: EditingContext,
  job: Job,
  bound: BoundCopy,
  onSettled?: () => Promise<void>,
): Promise<Outcome> {
  const isResumed = job.progress.version !== undefined;
  const outcome = job.progress.content ? 'checkedIn' : await sendContent(context, job, bound);
  if (isSettled(outcome)) await onSettled?.();
  await afterCheckIn(context, job, bound.host, isResumed);
  return outcome;
}
