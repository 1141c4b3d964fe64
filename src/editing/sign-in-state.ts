import type { KnownIdentity, UnconfirmedInsertion } from './stored-formats';

/** What editing keeps in memory for one sign-in in one window. */
export class SignInState {
  /** The tasks under way, by their keys. */
  readonly tasks = new Map<string, Promise<unknown>>();
  /** The objects that have not been read since the user's own checkOut. */
  readonly justLocked = new Set<string>();
  /** For a workplace without storage. */
  identity: KnownIdentity | undefined;
  /** Kept beside the binding, since a document without one can have them too. */
  unconfirmedInsertions: UnconfirmedInsertion[] = [];
}
