// The life cycle of a copy. Nothing else builds or changes a binding.
import type { TextSample } from '../../formats/likeness';
import type { Base, Binding, Origin, Pending, Reading, UnconfirmedInsertion } from '../stored-formats';

const MAX_INSERTIONS = 10;
/** An insertion that has not arrived after this long never will. */
const INSERTION_LIFE_MS = 60 * 60_000;

const NO_WRITE = { sent: undefined, sentReading: undefined } satisfies Pending;
const NO_JOB = { ...NO_WRITE, queued: undefined, queuedFingerprint: undefined, outboxId: undefined } satisfies Pending;

/** The server's content is handed out as it is. */
export function checkedOut(
  origin: Omit<Origin, 'merged'>,
  base: Pick<Base, 'baseHash' | 'stamp'> & Partial<Base>,
): Binding {
  const asStored = { fingerprint: base.baseHash, inherited: {}, losses: [], checkedOut: true };
  return { formatVersion: 1, ...origin, merged: false, ...asStored, ...base };
}

/** Word has put the content into a document, which was then read back. */
export function inserted(binding: Binding, found: Pick<Base, 'fingerprint' | 'inherited' | 'losses'>): Binding {
  return { ...binding, ...found, merged: true };
}

/** The copy's content or its history speaks against its binding. */
export function doubted(binding: Binding): Binding {
  return { ...binding, doubtful: true };
}

/** The binding goes into a file, with a sample of the file's text. */
export function embedded(binding: Binding, sample: TextSample): Binding {
  return { ...binding, sample };
}

/** The check-out was taken or has ended, and the content is as it was. */
export function lockChanged(binding: Binding, now: Pick<Base, 'checkedOut' | 'stamp'> & { title?: string }): Binding {
  return { ...binding, ...now };
}

/** Content is about to go out. Nothing of the base changes yet. */
export function sending(binding: Binding, hash: string, reading: Reading): Binding {
  return { ...binding, sent: hash, sentReading: reading };
}

/** The server has refused that content. */
export function failed(binding: Binding): Binding {
  return { ...binding, ...NO_WRITE };
}

/** The server has the copy's content under `baseHash`. */
export function confirmed(
  binding: Binding,
  base: Pick<Base, 'baseHash' | 'checkedOut' | 'stamp'> & Partial<Reading> & { title?: string },
  now: number,
): Binding {
  const strays = binding.strays?.filter(({ time }) => time > now - INSERTION_LIFE_MS);
  return { ...binding, ...NO_JOB, losses: [], doubtful: undefined, stamp: undefined, strays, ...base };
}

/** The server's content has been read. If it is what was sent without an answer, that confirms it. */
export function seenOnServer(binding: Binding, hash: string): Binding {
  if (hash !== binding.sent || hash === binding.baseHash) return binding;
  return { ...binding, ...binding.sentReading, ...NO_WRITE, baseHash: hash, stamp: undefined };
}

/** The content with this fingerprint waits in the outbox, as the check-in `key`. */
export function queued(binding: Binding, key: string, fingerprint: string): Binding {
  return { ...binding, queued: key, queuedFingerprint: fingerprint };
}

/** A document learns what the outbox has noted of its check-in. */
export function caughtUp(binding: Binding, noted: Binding): Binding {
  const { strays } = binding;
  if (noted.sent === undefined) return { ...noted, ...NO_JOB, strays };
  // The document's own write came later than the one from the outbox, or is the same.
  return binding.sent === undefined ? { ...noted, strays } : binding;
}

/** Another copy of the same content has no part in this one's jobs. It may hold a late insertion, though. */
export function copied(binding: Binding, id: string): Binding {
  return { ...binding, ...NO_JOB, id };
}

/** A file that missed its download's later check-ins has an older base. Without a hash, its base is not known. */
export function leftBehind(binding: Binding, baseHash = 'unknown'): Binding {
  return { ...binding, baseHash, stamp: undefined };
}

export function latestInsertions(insertions: UnconfirmedInsertion[]): UnconfirmedInsertion[] {
  return [...new Map(insertions.map((insertion) => [insertion.hash, insertion])).values()].slice(-MAX_INSERTIONS);
}

/** Word has not confirmed these insertions, which may still arrive. */
export function expecting(binding: Binding, insertions: UnconfirmedInsertion[]): Binding {
  const strays = latestInsertions([...insertions, ...(binding.strays ?? [])]);
  return strays.length > 0 ? { ...binding, strays } : binding;
}
