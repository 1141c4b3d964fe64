import type { ObjectSummary } from '../server/objects';
import type { Binding } from '../stored-formats';

const UNLOCKED = ['release', 'destroy', 'reject', 'checkOut', 'submit'] as const;

export type MainAction =
  (typeof UNLOCKED)[number] | 'putBack' | 'resume' | 'checkIn' | 'checkInAndSubmit' | 'undoCheckOut' | 'undoOthers';

/** What the object's view knows beyond the object itself. */
export interface LocalFacts {
  binding?: Binding;
  inDocument?: boolean;
  hasWord?: boolean;
  inWorkflow?: boolean;
  /** A check-in of it waits in the outbox. */
  isQueued?: boolean;
  /** The open document holds text that neither the server nor the outbox has. */
  hasUnsentText?: boolean;
}

function withoutLock(object: ObjectSummary, { inWorkflow }: LocalFacts): MainAction[] {
  if (object.holder === 'other' && object.actions.includes('undoCheckOut')) return ['undoOthers'];
  const allowed = UNLOCKED.filter((action) => object.actions.includes(action));
  const hasContent = object.contentSize >= 0 || object.type.topic;
  const isReady = object.state === 'edited' && object.isMyChange && hasContent && !inWorkflow;
  return isReady ? allowed.toSorted((a, b) => Number(b === 'submit') - Number(a === 'submit')) : allowed;
}

/** The steps of the main job and of a review that are possible now, the likeliest first. */
export function mainActions(object: ObjectSummary, local: LocalFacts = {}): MainAction[] {
  // Work whose check-out was lost must still have a way in.
  if (object.holder !== 'me')
    return [
      ...(local.binding?.checkedOut || local.hasUnsentText ? (['checkIn'] as const) : []),
      ...withoutLock(object, local),
    ];
  const waysIn: MainAction[] = local.inWorkflow ? ['checkIn'] : ['checkIn', 'checkInAndSubmit'];
  if (local.inDocument) return [...waysIn, 'undoCheckOut'];
  const expectsFile = !local.hasWord || local.binding?.checkedOut === true;
  return expectsFile ? [...waysIn, 'undoCheckOut', 'resume'] : ['resume', 'checkIn', 'undoCheckOut'];
}
