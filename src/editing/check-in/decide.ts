import type { Warning } from '../messages';
import type { Doubt } from './doubts';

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
  /** The server's content is this copy's own last check-in, of which no answer came. */
  isRepeat: boolean;
  doubts: Doubt[];
  /** Edits that the server's format can't hold, so that the content seems unchanged. */
  unsendable: Warning[];
  warnings: Warning[];
  picturesToCreate: boolean;
  agreed: Agreed;
}

/** What the editor has said yes to. */
export interface Agreed {
  sendUnchanged: boolean;
  doubts: Doubt['kind'][];
  /** Hashes of the server's content: a yes holds only for the content of its time. */
  writeOver: string[];
  warnings: Warning[];
}

export type NextStep =
  | { step: 'warn'; warnings: Warning[] }
  | { step: 'askDoubt'; doubt: Doubt }
  | { step: 'askConflict'; changed: boolean }
  | { step: 'alreadyThere' | 'askUnchanged' | 'askLockLost' | 'lock' | 'giveUp' | 'createPictures' | 'send' };

export function unseenOf(warnings: Warning[], agreed: Agreed): Warning[] {
  const known = new Set(agreed.warnings.map((warning) => JSON.stringify(warning)));
  return warnings.filter((warning) => !known.has(JSON.stringify(warning)));
}

function warnOfNew(warnings: Warning[], agreed: Agreed): NextStep | undefined {
  const unseen = unseenOf(warnings, agreed);
  return unseen.length > 0 ? { step: 'warn', warnings: unseen } : undefined;
}

export function isRewrite(doubt: Doubt): doubt is Doubt & { kind: 'otherContent' } {
  return doubt.kind === 'otherContent' && doubt.reason === 'rewritten';
}

export function decide(facts: CheckInFacts): NextStep {
  const { holder, agreed } = facts;
  const changed = facts.serverHash !== facts.baseHash;
  const nothingNew = facts.sameAsServer || (!changed && facts.untouched);
  const mayWriteOver = agreed.writeOver.includes(facts.serverHash);

  const isBlocked = holder !== 'me' && !facts.mayCheckOut;
  const isConflict = isBlocked || (changed && !nothingNew && !mayWriteOver);
  // The conflict's question shows both texts itself.
  const isCovered = (doubt: Doubt): boolean => isRewrite(doubt) && (isConflict || mayWriteOver);

  const doubt = facts.doubts.find((found) => !agreed.doubts.includes(found.kind) && !isCovered(found));
  if (doubt && (doubt.kind === 'otherKind' || doubt.kind === 'oldWordType' || !nothingNew || agreed.sendUnchanged))
    return { step: 'askDoubt', doubt };
  const unsendable = warnOfNew(facts.unsendable, agreed);
  if (unsendable) return unsendable;
  if (nothingNew && (holder !== 'me' || ((changed || facts.isRepeat) && facts.keepsCheckOut)))
    return { step: 'alreadyThere' };
  if (nothingNew && !agreed.sendUnchanged) return { step: 'askUnchanged' };
  if (isConflict) return { step: 'askConflict', changed };
  if (holder !== 'me' && facts.lockedHere) return { step: 'giveUp' };
  if (holder !== 'me') return { step: mayWriteOver ? 'lock' : 'askLockLost' };
  return warnOfNew(facts.warnings, agreed) ?? { step: facts.picturesToCreate ? 'createPictures' : 'send' };
}
