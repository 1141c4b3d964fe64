import type { EditingContext } from '../context';
import { type BoundCopy, readBoundCopy } from '../document/bound-copy';
import { keepCopy } from '../document/recovery';
import { saveBinding } from '../document/remembering';
import { lockChanged } from '../document/transitions';
import { EditingError, hasProblem } from '../editing-error';
import { whyUnsaveable } from '../organise';
import { exclusively } from '../server/guard';
import { giveBack } from '../server/locks';
import { type ObjectSummary, readObject } from '../server/objects';
import { requireWithinLimit } from '../server/server-copy';
import { afterCheckIn } from './after-check-in';
import {
  type Attempt,
  type CheckInOptions,
  factsOf,
  type Snapshot,
  type Outcome,
  followUpsOf,
  startAttempt,
} from './attempt';
import { decide } from './decide';
import { examine } from './doubts';
import { prepareContent } from './prepare';
import { outboxIdOf, queueIfOffline } from './queue';
import { readServerFor } from './read';
import { performStep } from './steps';

/** Checks the editor's copy in, unless that would overwrite something that they haven't been told of. False if they cancel. */
export function checkIn(context: EditingContext, object: ObjectSummary, options: CheckInOptions): Promise<boolean> {
  return exclusively(context, `checkIn/${object.oid}`, () =>
    inTurn(context, object.oid, () => checkInNow(context, object, options)).catch((error: unknown) => {
      const oid = error instanceof EditingError && options.file ? error.details.belongsTo : undefined;
      if (oid)
        (error as EditingError).details.alternative = {
          name: 'checkInThere',
          job: (again) => exclusively(again, `checkIn/${oid}`, () => checkInThere(again, oid, options)),
        };
      throw error;
    }),
  );
}

function inTurn({ outbox }: EditingContext, oid: string, task: () => Promise<boolean>): Promise<boolean> {
  return outbox ? outbox.inTurn(oid, task) : task();
}

/** The submit and the properties were meant for the other object, so only the file and its remark go along. */
async function checkInThere(
  context: EditingContext,
  oid: string,
  { file, remark, keepCheckOut }: CheckInOptions,
): Promise<boolean> {
  const notify: EditingContext['notify'] = (notice) => context.notify({ oid, ...notice });
  return checkInNow({ ...context, notify }, await readObject(context, oid), { file, remark, keepCheckOut });
}

async function checkInNow(context: EditingContext, object: ObjectSummary, options: CheckInOptions): Promise<boolean> {
  const unsaveable = whyUnsaveable(options.properties ?? []);
  if (unsaveable) throw unsaveable;
  const bound = await readBoundCopy(context, object, options.file);
  const replaced = outboxIdOf(bound, object.oid);
  const dropReplaced = async (): Promise<void> => {
    if (replaced) await context.outbox?.remove(replaced).catch(() => undefined);
  };
  try {
    return await checkInCopy(context, object, bound, options, dropReplaced);
  } catch (error) {
    // What follows a check-in that has arrived has its own way of being tried again.
    const isOpen = hasProblem(error, 'checkInFailed') || hasProblem(error, 'checkInUnknown');
    if (isOpen && (await queueIfOffline(context, object, bound, options, error))) return true;
    throw error;
  }
}

/** `onSettled` is called once the content has gone where the editor wanted it. */
export async function checkInCopy(
  context: EditingContext,
  object: ObjectSummary,
  bound: BoundCopy,
  options: CheckInOptions,
  onSettled?: () => Promise<void>,
): Promise<boolean> {
  const { title } = object;
  const { mine, binding, fileName } = bound;
  // Before the first request, so that a server that is down can't prevent it.
  const copyId = await keepCopy(context, mine, {
    reason: 'upload',
    title,
    binding: bound.fitsBetter ? undefined : binding,
    fileName,
  });
  if (!mine.isFullExport) context.notify({ code: 'exportFallback' });
  const attempt = startAttempt(bound, options);
  const { outcome, server, prepared } = await run(context, object, attempt).catch((cause: unknown) => {
    const problem = hasProblem(cause, 'outcomeUnknown') ? 'checkInUnknown' : 'checkInFailed';
    throw new EditingError(problem, { title, cause, copyKept: copyId !== undefined });
  });
  if (outcome !== 'cancelled') await onSettled?.();
  if (options.submit && outcome !== 'checkedIn' && outcome !== 'cancelled')
    context.notify({ code: 'notSubmitted', title });
  if (typeof outcome === 'object') return checkInThere(context, outcome.belongsTo, options);
  // A copy with formatting that a page did not get is still the only one of it.
  const lostSomething = prepared.warnings.some(({ code }) =>
    /^(formattingDropped|hiddenTextLeftOut|notUnderstood|proofFailed)$/.test(code),
  );
  if (outcome === 'cancelled') context.notify({ code: copyId ? 'notSentCopyKept' : 'notSent', title });
  else if (copyId && !lostSomething) await context.recovery.markDelivered(copyId).catch(() => undefined);
  if (outcome !== 'checkedIn') return outcome !== 'cancelled';
  return afterCheckIn(context, server.object, followUpsOf(attempt), async () => {
    const rebound = await bound.host.readBinding(object.oid);
    if (rebound) await saveBinding(context, bound.host, lockChanged(rebound, { checkedOut: true }));
  });
}

/** Read, prepare, decide, send. The server can change while the user thinks, so each question and each lock starts it anew. */
async function run(
  context: EditingContext,
  object: ObjectSummary,
  attempt: Attempt,
): Promise<Snapshot & { outcome: Outcome }> {
  const server = await readServerFor(context, attempt.bound, object);
  const prepared = await prepareContent(context, attempt.bound, server, attempt.options.previewed);
  if (!prepared.sameAsServer) requireWithinLimit(prepared.content.length, object.title, context.maxContentMb);
  const snapshot = { server, prepared, ...(await examine(context, attempt.bound, server, prepared)) };
  const outcome = await performStep(context, decide(factsOf(attempt, snapshot)), attempt, snapshot);
  if (!outcome) return run(context, server.object, attempt);
  if (attempt.lockedHere && outcome !== 'checkedIn') await giveBack(context, server.object);
  return { ...snapshot, outcome };
}
