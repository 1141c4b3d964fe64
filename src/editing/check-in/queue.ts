import type { EditingContext } from '../context';
import { newCopyId } from '../document/binding';
import type { BoundCopy } from '../document/bound-copy';
import { saveBinding } from '../document/remembering';
import { queued } from '../document/transitions';
import { type ObjectSummary, readObject } from '../server/objects';
import { isOutOfReach } from '../server/reach';
import type { OutboxEntry } from '../stored-formats';
import type { CheckInOptions } from './attempt';

/** Equal for two check-ins of the same copy. */
export function outboxIdOf({ fileName, binding }: BoundCopy, oid: string): string | undefined {
  return fileName === undefined ? binding?.outboxId : `${oid}/${fileName}`;
}

/** Puts a check-in that has failed into the outbox, if the server is out of reach. One lost request is no reason. */
export async function queueIfOffline(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  bound: BoundCopy,
  { remark, keepCheckOut, submit, along, knownLinks, properties, seen, file }: CheckInOptions,
  error: unknown,
): Promise<boolean> {
  const { outbox, user } = context;
  if (!outbox || !isOutOfReach(error) || !(await readObject(context, oid).then(() => false, isOutOfReach)))
    return false;
  const id = outboxIdOf(bound, oid) ?? newCopyId();
  // As it is now: it may have noted an upload whose answer never came.
  const known = file ? undefined : await bound.host.readBinding(oid);
  const binding = known && { ...queued(known, newCopyId(), bound.mine.fingerprint), outboxId: id };
  const source = file
    ? { fileName: file.name, savedAt: file.savedAt }
    : binding && { binding, complete: bound.mine.isFullExport };
  if (!source) return false;
  const options = { remark, keepCheckOut, submit, along, knownLinks, properties, seen };
  const entry: OutboxEntry = {
    formatVersion: 1,
    id,
    date: new Date(),
    user,
    oid,
    title,
    source,
    options,
    needsUser: false,
  };
  try {
    await outbox.put(entry, bound.mine.bytes);
  } catch {
    return false;
  }
  if (binding) await saveBinding(context, bound.host, binding);
  context.notify({ code: 'queued', title });
  return true;
}
