import type { Binding } from './binding';
import type { ObjectSummary } from './objects';

export type MainAction = 'checkOut' | 'resume' | 'checkIn' | 'checkInAndSubmit' | 'submit' | 'undoCheckOut';

/** The steps of the main job that are possible now, the likeliest first. */
export function mainActions(
  object: ObjectSummary,
  local: { binding: Binding | undefined; inDocument: boolean; hasWord: boolean },
): MainAction[] {
  const allowed = (['checkOut', 'submit'] as const).filter((action) => object.actions.includes(action));
  // Work whose check-out was lost must still have a way in.
  if (object.holder !== 'me') return local.binding?.checkedOut ? ['checkIn', ...allowed] : allowed;
  if (local.inDocument) return ['checkIn', 'checkInAndSubmit', 'undoCheckOut'];
  const expectsFile = !local.hasWord || local.binding?.checkedOut === true;
  return expectsFile
    ? ['checkIn', 'checkInAndSubmit', 'undoCheckOut', 'resume']
    : ['resume', 'checkIn', 'undoCheckOut'];
}
