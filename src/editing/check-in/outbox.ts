import type { EditingContext } from '../context';
import { type BoundCopy, readBoundCopy } from '../document/bound-copy';
import { copyOfFile } from '../document/editor-copy';
import { absentDocument } from '../document/outbox-binding';
import { keepCopy } from '../document/recovery';
import { EditingError } from '../editing-error';
import type { OutboxStore } from '../ports';
import { exclusively } from '../server/guard';
import { type ObjectSummary, readObject } from '../server/objects';
import { isOutOfReach } from '../server/reach';
import type { OutboxEntry } from '../stored-formats';
import type { CheckInOptions } from './attempt';
import { checkInCopy } from './check-in';

async function bytesOf(outbox: OutboxStore, { id }: OutboxEntry): Promise<Uint8Array> {
  const bytes = await outbox.read(id);
  if (!bytes) throw new EditingError('openFailed', { cause: new Error('The browser no longer has this check-in.') });
  return bytes;
}

async function copyOf(
  context: EditingContext,
  object: ObjectSummary,
  { source }: OutboxEntry,
  bytes: Uint8Array,
): Promise<[BoundCopy, CheckInOptions['file']]> {
  if ('fileName' in source) {
    const file = { name: source.fileName, savedAt: source.savedAt, bytes };
    return [await readBoundCopy(context, object, file), file];
  }
  const host = absentDocument(context.storage, source.binding.queued ?? '', source.binding);
  const mine = { ...(await copyOfFile(context, bytes, true)), complete: source.complete };
  return [{ mine, host, binding: (await host.readBinding(object.oid)) ?? undefined, fileName: undefined }, undefined];
}

/** Runs a task on an entry as it is once it is this pane's turn. Another pane may have sent or replaced it. */
function withEntry(
  context: EditingContext,
  { id, oid }: OutboxEntry,
  task: (outbox: OutboxStore, entry: OutboxEntry) => Promise<boolean>,
): Promise<boolean> {
  const { outbox } = context;
  if (!outbox) return Promise.resolve(false);
  return exclusively(context, `outbox/${id}`, () =>
    outbox.inTurn(oid, async () => {
      const entry = (await outbox.list()).find((other) => other.id === id);
      return entry ? task(outbox, entry) : true;
    }),
  );
}

/** Sends one entry through the checks of any check-in. `unasked` leaves every question for later. */
export function sendQueued(context: EditingContext, queued: OutboxEntry, unasked = false): Promise<boolean> {
  return withEntry(context, queued, async (outbox, entry) => {
    if (unasked && entry.needsUser) return false;
    const questions: string[] = [];
    const ask: EditingContext['ask'] = ({ kind }) => Promise.resolve(void questions.push(kind));
    const notify: EditingContext['notify'] = (notice) => {
      // The entry stays, and its own notice says so.
      if (!/^notS(ent|ubmitted)/.test(notice.code)) context.notify(notice);
    };
    const sender = unasked ? { ...context, ask, notify } : context;
    try {
      const object = await readObject(context, entry.oid);
      const [bound, file] = await copyOf(context, object, entry, await bytesOf(outbox, entry));
      const isDone = await checkInCopy(sender, object, bound, { ...(entry.options as CheckInOptions), file });
      if (isDone && questions.length === 0) return await outbox.remove(entry.id).then(() => true);
    } catch (error) {
      if (!unasked) throw error;
      if (isOutOfReach(error)) return false;
    }
    await outbox.put({ ...entry, needsUser: true });
    if (unasked) context.notify({ code: 'outboxNeedsYou', title: entry.title });
    return false;
  });
}

export async function readyToSend({ outbox, user }: Pick<EditingContext, 'outbox' | 'user'>): Promise<OutboxEntry[]> {
  return ((await outbox?.list()) ?? []).filter((entry) => !entry.needsUser && isOwn(entry, user));
}

export function isOwn(entry: OutboxEntry, user: string): boolean {
  return entry.user.toLowerCase() === user.toLowerCase();
}

export async function sendOutbox(context: EditingContext): Promise<boolean> {
  for (const entry of await readyToSend(context)) await sendQueued(context, entry, true);
  return true;
}

/** The content becomes the newest recovery copy first, since its older one may have made room for others. */
export function cancelQueued(context: EditingContext, queued: OutboxEntry): Promise<boolean> {
  return withEntry(context, queued, async (outbox, entry) => {
    const { source, title } = entry;
    const origin =
      'binding' in source ? { binding: source.binding } : { binding: undefined, fileName: source.fileName };
    const bytes = await outbox.read(entry.id);
    const mine = bytes && (await copyOfFile(context, bytes, 'binding' in source));
    if (mine && !(await keepCopy(context, mine, { reason: 'upload', title, ...origin })))
      throw new EditingError('noRecoveryCopy');
    await outbox.remove(entry.id);
    return true;
  });
}
