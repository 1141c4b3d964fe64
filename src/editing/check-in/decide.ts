import type { Warning } from '../messages';

/** Everything that a check-in's next step depends on. */
export interface CheckInFacts {
  holder: 'me' | 'other' | undefined;
  mayCheckOut: boolean;
  /** Whether this check-in has taken the lock itself. */
  lockedHere: boolean;
  /** The hash of the content that the editor's copy started from. Undefined where that is not known. */
  baseHash: string | undefined;
  serverHash: string;
  /** The prepared content says the same as the server's. */
  sameAsServer: boolean;
  /** The editor's copy is as it was handed out or last checked in. */
  untouched: boolean;
  keepsCheckOut: boolean;
  /** Edits that the server's format can't hold, so that the content seems unchanged. */
  unsendable: Warning[];
  warnings: Warning[];
  picturesToCreate: boolean;
  agreed: Agreed;
}

/** What the editor has said yes to. */
export interface Agreed {
  sendUnchanged: boolean;
  /** Hashes of the server's content: a yes holds only for the content of its time. */
  writeOver: string[];
  warnings: Warning[];
}

export type NextStep =
  | { step: 'warn'; warnings: Warning[] }
  | { step: 'askConflict'; changed: boolean }
  | { step: 'alreadyThere' | 'askUnchanged' | 'askLockLost' | 'lock' | 'giveUp' | 'createPictures' | 'send' };

function warnOfNew(warnings: Warning[], agreed: Agreed): NextStep | undefined {
  const known = new Set(agreed.warnings.map((warning) => JSON.stringify(warning)));
  const unseen = warnings.filter((warning) => !known.has(JSON.stringify(warning)));
  return unseen.length > 0 ? { step: 'warn', warnings: unseen } : undefined;
}

export function decide(facts: CheckInFacts): NextStep {
  const { holder, agreed } = facts;
  const changed = facts.serverHash !== facts.baseHash;
  const nothingNew = facts.sameAsServer || (!changed && facts.untouched);
  const mayWriteOver = agreed.writeOver.includes(facts.serverHash);

  const unsendable = warnOfNew(facts.unsendable, agreed);
  if (unsendable) return unsendable;
  if (nothingNew && (holder !== 'me' || (changed && facts.keepsCheckOut))) return { step: 'alreadyThere' };
  if (nothingNew && !agreed.sendUnchanged) return { step: 'askUnchanged' };
  if (holder !== 'me' && !facts.mayCheckOut) return { step: 'askConflict', changed };
  if (changed && !nothingNew && !mayWriteOver) return { step: 'askConflict', changed };
  if (holder !== 'me' && facts.lockedHere) return { step: 'giveUp' };
  if (holder !== 'me') return { step: mayWriteOver ? 'lock' : 'askLockLost' };
  return warnOfNew(facts.warnings, agreed) ?? { step: facts.picturesToCreate ? 'createPictures' : 'send' };
}
