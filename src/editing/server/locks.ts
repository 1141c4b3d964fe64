import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { write } from './guard';
import { noteOwnCheckOut, type ObjectSummary, readObject } from './objects';

export function refusalFor({ title, holder, modifiedBy, modifiedDate }: ObjectSummary): EditingError {
  return new EditingError(holder === 'other' ? 'heldByOther' : 'notPossibleNow', {
    title,
    who: modifiedBy,
    when: modifiedDate,
  });
}

async function isMine(context: EditingContext, oid: string): Promise<boolean> {
  return (await readObject(context, oid)).holder === 'me';
}

export async function lock(context: EditingContext, oid: string): Promise<void> {
  await write(context, 'checkOut', { oid }, () => isMine(context, oid));
  noteOwnCheckOut(context, oid);
}

export function unlock(context: EditingContext, oid: string): Promise<undefined> {
  return write(context, 'undoCheckOut', { oids: [oid] }, async () => !(await isMine(context, oid)));
}

/** Gives back a lock that turned out to be of no use. It doesn't throw, so that the reason for that is what the user sees. */
export async function giveBack(context: EditingContext, { oid, title }: ObjectSummary): Promise<void> {
  try {
    // An administrator's undo would break someone else's lock too.
    if (await isMine(context, oid)) await unlock(context, oid);
  } catch {
    context.notify({ code: 'lockLeft', title });
  }
}
