import type { EditingContext } from '../context';
import { isBoundTo } from '../document/binding';
import { isAsBound, readDocument } from '../document/editor-copy';
import { updateDownload } from '../document/download-history';
import { keepCopy } from '../document/recovery';
import { documentBinding, unbind } from '../document/remembering';
import { lockChanged } from '../document/transitions';
import { changedMeanwhile } from '../server/changed-meanwhile';
import { exclusively, write } from '../server/guard';
import { unlock } from '../server/locks';
import { type ObjectSummary, readObject, stampOf } from '../server/objects';

/** Undoes the user's check-out, if there still is one, and forgets it on both hosts. */
export async function endCheckOut(context: EditingContext, { oid, title }: ObjectSummary): Promise<void> {
  const object = await readObject(context, oid);
  if (object.holder === 'me') await unlock(context, oid);
  context.notify({ code: object.holder === 'me' ? 'discarded' : 'notCheckedOut', title });
  await context.files.removeBinding(oid);
  for (const { binding } of context.files.readDownloadHistory().downloads)
    if (binding.oid === oid)
      updateDownload(context, binding.id, { binding: lockChanged(binding, { checkedOut: false }) });
  const binding = await context.word?.readBinding(oid);
  // A binding that stays does no harm: a check-in would find the lock gone and ask.
  if (context.word && isBoundTo(binding, context.website.name, object))
    await unbind(context, context.word, binding).catch(() => undefined);
}

/** The document keeps its text, and edits that were never sent get a recovery copy. */
export function discard(context: EditingContext, object: ObjectSummary): Promise<boolean> {
  return exclusively(context, `discard/${object.oid}`, async () => {
    const { word } = context;
    const binding = await word?.readBinding(object.oid);
    if (word && isBoundTo(binding, context.website.name, object)) {
      const mine = await readDocument(context, word).catch(() => undefined);
      if (mine && !isAsBound(mine, binding))
        await keepCopy(context, mine, { reason: 'discard', title: object.title, binding });
    }
    await endCheckOut(context, object);
    return true;
  });
}

/** Makes the open document an ordinary one. The server is not told. */
export function detach(context: EditingContext): Promise<boolean> {
  return exclusively(context, 'detach', async () => {
    const binding = await documentBinding(context);
    if (!binding || !context.word) return false;
    await unbind(context, context.word, binding);
    context.notify({ code: 'detached', title: binding.title });
    return true;
  });
}

/** Undoes someone else's check-out, if it is still the one that the user saw. */
export function undoOthersCheckOut(context: EditingContext, object: ObjectSummary, remark: string): Promise<boolean> {
  const { oid, title, modifiedBy } = object;
  return exclusively(context, `discard/${oid}`, async () => {
    const now = await readObject(context, oid);
    if (stampOf(now) !== stampOf(object) || now.modifiedBy !== modifiedBy) throw changedMeanwhile(now);
    await write(
      context,
      'undoCheckOut',
      { oids: [oid], remark },
      async () => (await readObject(context, oid)).holder === undefined,
    );
    context.notify({ code: 'discarded', title });
    return true;
  });
}
