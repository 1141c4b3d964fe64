import type { EditingContext } from '../context';
import { type BoundCopy, readBoundCopy } from '../document/bound-copy';
import { EditingError } from '../editing-error';
import { whyUnsaveable } from '../organise';
import { exclusively } from '../server/guard';
import { type ObjectSummary, readObject } from '../server/objects';
import { isOutOfReach, probe } from '../server/reach';
import type { OutboxEntry } from '../stored-formats';
import type { CheckInOptions, Job } from './attempt';
import { runJob } from './job';
import { carriedOver, enqueue, entryToReplace } from './queue';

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
export async function checkInThere(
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
  const replaced = await entryToReplace(context, object, bound);
  if (replaced === 'cancelled') return false;
  return carryOut(context, { object, options: carriedOver(replaced, options), progress: {} }, bound, replaced);
}

/** One lost request is no reason to queue. */
async function isOffline(context: EditingContext, oid: string, error: unknown): Promise<boolean> {
  if (!context.outbox || context.outbox.isClosed || !isOutOfReach(error)) return false;
  return probe(context, oid).then(() => false, isOutOfReach);
}

async function carryOut(context: EditingContext, job: Job, bound: BoundCopy, replaced?: OutboxEntry): Promise<boolean> {
  const { oid } = job.object;
  const dropReplaced = async (): Promise<void> => {
    if (replaced) await context.outbox?.remove(replaced.id).catch(() => undefined);
  };
  const outcome = await runJob(context, job, bound, dropReplaced).catch(async (error: unknown) => {
    if ((await isOffline(context, oid, error)) && (await enqueue(context, job, bound, replaced))) return 'queued';
    // Until the content is in, Try again starts anew, with the document as it is by then.
    if (job.progress.content && error instanceof EditingError)
      error.details.remainder = (again) => exclusively(again, `checkIn/${oid}`, () => carryOut(again, job, bound));
    throw error;
  });
  return typeof outcome === 'object' ? checkInThere(context, outcome.belongsTo, job.options) : outcome !== 'cancelled';
}
