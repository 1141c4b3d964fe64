import type { ObjectSummary } from '../server/objects';
import type { Binding } from '../stored-formats';

const UNLOCKED = ['release', 'destroy', 'reject', 'checkOut', 'submit'] as const;

export type MainAction =
  (typeof UNLOCKED)[number] | 'resume' | 'checkIn' | 'checkInAndSubmit' | 'undoCheckOut' | 'undoOthers';

/** The steps of the main job and of a review that are possible now, the likeliest first. */
export function mainActions(
  object: ObjectSummary,
  local: { binding: Binding | undefined; inDocument: boolean; hasWord: boolean; inWorkflow: boolean },
): MainAction[] {
  const mayUndo = object.holder === 'other' && object.actions.includes('undoCheckOut');
  const allowed: MainAction[] = mayUndo ? ['undoOthers'] : UNLOCKED.filter((action) => object.actions.includes(action));
  // Work whose check-out was lost must still have a way in.
  if (object.holder !== 'me') return local.binding?.checkedOut ? ['checkIn', ...allowed] : allowed;
  const waysIn: MainAction[] = local.inWorkflow ? ['checkIn'] : ['checkIn', 'checkInAndSubmit'];
  if (local.inDocument) return [...waysIn, 'undoCheckOut'];
  const expectsFile = !local.hasWord || local.binding?.checkedOut === true;
  return expectsFile ? [...waysIn, 'undoCheckOut', 'resume'] : ['resume', 'checkIn', 'undoCheckOut'];
}
