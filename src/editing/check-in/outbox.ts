import type { EditingContext } from '../context';
import { type BoundCopy, readBoundCopy } from '../document/bound-copy';
import { copyOfFile } from '../document/editor-copy';
import { fileNameFor } from '../document/file-names';
import { absentDocument } from '../document/outbox-binding';
import { asOwnCopy, openFile } from '../document/recovery';
import { EditingError } from '../editing-error';
import type { NamedFile, OutboxStore } from '../ports';
import { exclusively } from '../server/guard';
import { type ObjectSummary, readObject } from '../server/objects';
import { isFinal, isOutOfReach, needsSignIn, probe, rootCause } from '../server/reach';
import type { OutboxEntry } from '../stored-formats';
import type { CheckInOptions, Job } from './attempt';
import { checkInThere } from './check-in';
import { runJob } from './job';
import { isOwn, keepContentOf } from './queue';

const FIRST_PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 5 * 60_000;

async function copyOf(
  context: EditingContext,
  object: ObjectSummary,
  { id, source }: OutboxEntry,
): Promise<{ bound: BoundCopy; file?: NamedFile }> {
  const bytes = await context.outbox?.read(id);
  if (!bytes) throw new EditingError('queuedContentGone', { title: object.title });
  if ('fileName' in source) {
    const file = { name: source.fileName, savedAt: source.savedAt, bytes };
    return { bound: await readBoundCopy(context, object, file), file };
  }
  const host = absentDocument(context.storage, source.binding.queued ?? '', source.binding);
  const mine = { ...(await copyOfFile(context, bytes, true)), isFullExport: source.complete };
  return { bound: { mine, host, binding: (await host.readBinding(object.oid)) ?? undefined, fileName: undefined } };
}

/** Changes a stored entry. */
type Update = (change: Partial<OutboxEntry>) => Promise<void>;

/** Runs a task on an entry as it is once it is this pane's turn. Another pane may have sent or replaced it. True removes it. */
function withEntry(
  outbox: OutboxStore | undefined,
  { id, oid }: OutboxEntry,
  task: (entry: OutboxEntry, update: Update) => Promise<boolean>,
): Promise<boolean> {
  if (!outbox) return Promise.resolve(false);
  return outbox.inTurn(oid, async () => {
    const found = (await outbox.list()).find((other) => other.id === id);
    if (!found) return true;
    let entry = found;
    const isDone = await task(found, (change) => outbox.put((entry = { ...entry, ...change })));
    if (isDone) await outbox.remove(id);
    return isDone;
  });
}

/** Takes an entry through the checks of any check-in. False if a question was cancelled. */
async function runEntry(context: EditingContext, entry: OutboxEntry, update: Update): Promise<boolean> {
  const object = await readObject(context, entry.oid);
  const { bound, file } = await copyOf(context, object, entry);
  const options = { ...(entry.options as CheckInOptions), file };
  const job: Job = { object, options, progress: entry.progress ?? {}, store: (progress) => update({ progress }) };
  const outcome = await runJob(context, job, bound);
  return typeof outcome === 'object' ? checkInThere(context, outcome.belongsTo, options) : outcome !== 'cancelled';
}

/** A final refusal parks an entry. After anything else it waits, twice as long each time. */
function afterFailure({ describe }: EditingContext, { retry }: OutboxEntry, error: unknown): Partial<OutboxEntry> {
  const failures = retry?.failures ?? 0;
  const at = Date.now() + Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS);
  return { needsUser: isFinal(error), cause: describe?.(rootCause(error)), retry: { failures: failures + 1, at } };
}

const PARKED_BY_QUESTION = { needsUser: true, cause: undefined, retry: undefined };

/** Sends one entry at the user's request, with its questions. */
export function sendQueued(context: EditingContext, queued: OutboxEntry): Promise<boolean> {
  return exclusively(context, `outbox/${queued.id}`, () =>
    withEntry(context.outbox, queued, async (entry, update) => {
      if (!isOwn(entry, context.user)) return false;
      const isDone = await runEntry(context, entry, update).catch(async (error: unknown) => {
        await update(afterFailure(context, entry, error));
        throw error;
      });
      if (!isDone) await update(PARKED_BY_QUESTION);
      return isDone;
    }),
  );
}

const isDue = ({ needsUser, retry }: OutboxEntry): boolean =>
  // A clock that was put back must not hold an entry for longer.
  !needsUser && (!retry || retry.at <= Date.now() || retry.at > Date.now() + LONGEST_PAUSE_MS);

/** Leaves every question for later. */
async function sendUnasked(context: EditingContext, entry: OutboxEntry, update: Update): Promise<boolean> {
  const { title } = entry;
  const questions: string[] = [];
  const ask: EditingContext['ask'] = ({ kind }) => Promise.resolve(void questions.push(kind));
  const notify: EditingContext['notify'] = (notice) => {
    // The entry stays, and its own notice says so.
    if (!/^(notS(ent|ubmitted)|exportFallback)/.test(notice.code)) context.notify(notice);
  };
  try {
    if ((await runEntry({ ...context, ask, notify }, entry, update)) && questions.length === 0) return true;
    await update(PARKED_BY_QUESTION);
    context.notify({ code: 'outboxNeedsYou', title });
  } catch (error) {
    await update(afterFailure(context, entry, error));
    if (needsSignIn(error)) throw rootCause(error);
    if (isFinal(error)) context.notify({ code: 'outboxRefused', title, error: rootCause(error) });
  }
  return false;
}

/** Sends the user's entries that are due, in their order. It fails only if the user has to sign in again. */
export async function sendOutbox(context: EditingContext): Promise<boolean> {
  const { outbox, user } = context;
  const heldUp = new Set<string>();
  for (const listed of (await outbox?.list()) ?? []) {
    if (listed.needsUser || !isOwn(listed, user) || heldUp.has(listed.oid)) continue;
    // Before taking its turn, so that a line that hangs holds up no check-in of the user's.
    const error =
      isDue(listed) &&
      (await probe(context, listed.oid).then(
        () => undefined,
        (cause: unknown) => cause,
      ));
    if (needsSignIn(error)) throw error;
    if (isOutOfReach(error)) return true;
    const isSent = await withEntry(
      outbox,
      listed,
      async (entry, update) => isDue(entry) && sendUnasked(context, entry, update),
    );
    if (!isSent) heldUp.add(listed.oid);
  }
  return true;
}

/** Where recovery copies are switched off, the user gets the content instead. */
export function cancelQueued(context: EditingContext, queued: OutboxEntry): Promise<boolean> {
  return exclusively(context, `outbox/${queued.id}`, () =>
    withEntry(context.outbox, queued, async (entry) => {
      const { id, source, progress } = entry;
      if (progress?.content || (await keepContentOf(context, entry))) return true;
      const stored = await context.outbox?.read(id);
      if (!stored) return true;
      const isFile = 'fileName' in source;
      const bytes = isFile ? stored : await asOwnCopy(context, stored, source.binding);
      await openFile(context, { name: isFile ? source.fileName : fileNameFor(entry, 'docx'), bytes }, !isFile);
      context.notify({ code: 'openedCopy', title: entry.title });
      return true;
    }),
  );
}
