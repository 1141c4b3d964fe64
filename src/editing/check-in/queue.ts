import type { EditingContext } from '../context';
import { newCopyId } from '../document/binding';
import { type BoundCopy, fromDocument } from '../document/bound-copy';
import { copyOfFile } from '../document/editor-copy';
import { keepCopy } from '../document/recovery';
import { saveBinding } from '../document/remembering';
import { queued } from '../document/transitions';
import { EditingError } from '../editing-error';
import type { ObjectSummary } from '../server/objects';
import { requireWithinLimit } from '../server/server-copy';
import type { OutboxEntry } from '../stored-formats';
import type { CheckInOptions, Job } from './attempt';

/** All that has to be known of an object to queue its check-in. */
type Target = Pick<ObjectSummary, 'oid' | 'title'>;

export function isOwn(entry: OutboxEntry, user: string): boolean {
  return entry.user.toLowerCase() === user.toLowerCase();
}

/** Whether the entry holds an earlier state of this very document or file. */
export function isEarlierState({ source }: OutboxEntry, copy: Pick<BoundCopy, 'binding' | 'fileName'>): boolean {
  if ('fileName' in source) return source.fileName === copy.fileName;
  return copy.fileName === undefined && source.binding.queued === copy.binding?.queued;
}

/** The user's entries for an object whose content has not gone out yet. */
export function waitingFor(entries: OutboxEntry[], user: string, oid: string): OutboxEntry[] {
  return entries.filter((entry) => entry.oid === oid && isOwn(entry, user) && !entry.progress?.content);
}

/** Another file may be a later version or a rival, which only the user knows. Two documents both wait, and meet on the server. */
export async function entryToReplace(
  context: EditingContext,
  { oid, title }: Target,
  bound: BoundCopy,
): Promise<OutboxEntry | 'cancelled' | undefined> {
  const waiting = waitingFor((await context.outbox?.list()) ?? [], context.user, oid);
  const earlier = waiting.findLast((entry) => isEarlierState(entry, bound));
  const other = waiting.findLast(({ source }) => 'fileName' in source || bound.fileName !== undefined);
  if (earlier ?? !other) return earlier;
  const answer = await context.ask({
    kind: 'waitingCheckIn',
    title,
    fileName: 'fileName' in other.source ? other.source.fileName : undefined,
    when: other.date,
    submits: other.options.submit !== undefined,
    choices: ['replaceWaiting', 'keepBoth'],
  });
  if (answer !== 'replaceWaiting') return answer ? undefined : 'cancelled';
  await keepContentOf(context, other);
  return other;
}

/** Makes an entry's content the newest recovery copy, since its older one may have made room for others. False if that fails. */
export async function keepContentOf(context: EditingContext, { id, source, title }: OutboxEntry): Promise<boolean> {
  const origin = 'binding' in source ? { binding: source.binding } : { binding: undefined, fileName: source.fileName };
  const bytes = await context.outbox?.read(id);
  const mine = bytes && (await copyOfFile(context, bytes, 'binding' in source));
  return !mine || (await keepCopy(context, mine, { reason: 'upload', title, ...origin })) !== undefined;
}

/** What a replaced entry asked for still holds, where the later check-in says nothing else. */
export function carriedOver(replaced: OutboxEntry | undefined, later: CheckInOptions): CheckInOptions {
  if (!replaced) return later;
  const earlier = replaced.options as CheckInOptions;
  const both = (key: 'along' | 'knownLinks'): string[] => [
    ...new Set([...(earlier[key] ?? []), ...(later[key] ?? [])]),
  ];
  const untouched = earlier.properties?.filter(({ key }) => !later.properties?.some((change) => change.key === key));
  const options = {
    ...later,
    remark: later.remark || earlier.remark,
    properties: [...(untouched ?? []), ...(later.properties ?? [])],
  };
  if (!earlier.submit || later.dropsWaitingSubmit) return options;
  const {
    remark,
    emailInfo = earlier.submit.emailInfo,
    pendingReleaseDate = earlier.submit.pendingReleaseDate,
  } = later.submit ?? { remark: '' };
  const submit = { remark: remark || earlier.submit.remark, emailInfo, pendingReleaseDate };
  return { ...options, submit, along: both('along'), knownLinks: both('knownLinks') };
}

/** Puts a job into the outbox, as far as it has got. False where the browser can't store it. */
export async function enqueue(
  context: EditingContext,
  { object: { oid, title }, options: all, progress }: Pick<Job, 'options' | 'progress'> & { object: Target },
  { host, mine }: BoundCopy,
  replaced: OutboxEntry | undefined,
): Promise<boolean> {
  const { outbox, user } = context;
  const { remark, keepCheckOut, submit, along, knownLinks, properties, seen, file } = all;
  const key = newCopyId();
  // As it is now: it may have noted an upload whose answer never came.
  const known = file ? undefined : await host.readBinding(oid);
  const binding = known && queued(known, key, mine.fingerprint);
  const source = file
    ? { fileName: file.name, savedAt: file.savedAt }
    : binding && { binding, complete: mine.isFullExport };
  if (!source || !outbox || outbox.isClosed) return false;
  const options = { remark, keepCheckOut, submit, along, knownLinks, properties, seen };
  const entry = { id: replaced?.id ?? key, date: new Date(), user, oid, title, source, options, progress };
  try {
    await outbox.put({ formatVersion: 1, ...entry, needsUser: false }, mine.bytes);
  } catch {
    return false;
  }
  if (binding) await saveBinding(context, host, binding);
  context.notify({
    code: progress.content ? 'restQueued' : 'queued',
    title,
    ...(binding && !progress.content && { isDocument: true }),
  });
  return true;
}

async function readUnchecked(context: EditingContext, { file }: CheckInOptions): Promise<BoundCopy> {
  const { files } = context;
  if (file)
    return { mine: await copyOfFile(context, file.bytes, false), host: files, binding: undefined, fileName: file.name };
  return fromDocument(context);
}

/** For a pane that has never reached the server. Every check of a check-in is made when it goes out. */
export async function queueCheckIn(context: EditingContext, object: Target, options: CheckInOptions): Promise<boolean> {
  const { title } = object;
  const bound = await readUnchecked(context, options);
  requireWithinLimit(bound.mine.bytes.length, title);
  const replaced = await entryToReplace(context, object, bound);
  if (replaced === 'cancelled') return false;
  await keepCopy(context, bound.mine, { reason: 'upload', title, binding: bound.binding, fileName: bound.fileName });
  if (await enqueue(context, { object, options: carriedOver(replaced, options), progress: {} }, bound, replaced))
    return true;
  throw new EditingError('notQueued', { title });
}
