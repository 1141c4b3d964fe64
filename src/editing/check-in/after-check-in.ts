import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { exclusively } from '../server/guard';
import { lock } from '../server/locks';
import { type ObjectSummary, readObject } from '../server/objects';
import { applyProperties, type PropertyChange } from '../organise';
import { submitAfterCheckIn, type SubmitOptions } from '../review';

/** What follows a check-in in the same step. */
export interface Sequel {
  /** The server refuses these while the object is checked out. */
  properties?: PropertyChange[];
  submit?: SubmitOptions;
  keepCheckOut?: boolean;
}

/** A failure says that the check-in itself worked, and carries what is left to do. */
export async function afterCheckIn(
  context: EditingContext,
  object: ObjectSummary,
  sequel: Sequel,
  onLocked: () => Promise<void>,
): Promise<boolean> {
  const { oid, title } = object;
  if (sequel.properties?.length) {
    try {
      await applyProperties(context, object, sequel.properties);
      if (sequel.keepCheckOut && !sequel.submit) {
        if ((await readObject(context, oid)).holder !== 'me') await lock(context, oid);
        await onLocked();
      }
    } catch (cause) {
      const remainder = (again: EditingContext): Promise<boolean> =>
        exclusively(again, `change/${oid}`, () => afterCheckIn(again, object, sequel, onLocked));
      throw new EditingError('propertiesFailed', { title, cause, remainder });
    }
  }
  return sequel.submit ? submitAfterCheckIn(context, object, sequel.submit) : true;
}
