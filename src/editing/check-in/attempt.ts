import type { TextChange } from '../../formats/likeness';
import type { ObjectType } from '../../wcm';
import type { BoundCopy } from '../document/bound-copy';
import { isUntouched, reviewMarks } from '../document/editor-copy';
import type { Warning } from '../messages';
import type { NamedFile } from '../ports';
import type { ServerCopy } from '../server/server-copy';
import type { FollowUps } from './after-check-in';
import type { Agreed, CheckInFacts } from './decide';
import type { Doubt } from './doubts';
import type { PreparedContent } from './prepared-content';

export interface CheckInOptions extends FollowUps {
  remark: string;
  /** Without one, the open document is checked in. */
  file?: NamedFile;
  /** Warnings that the user has seen already. */
  seen?: Warning[];
  /** The hash of the content that the dialog showed. */
  previewed?: string;
}

export type Outcome = 'checkedIn' | 'savedElsewhere' | 'discarded' | 'cancelled' | { belongsTo: string };

/** One check-in, as far as it has got. */
export interface Attempt {
  bound: BoundCopy;
  options: CheckInOptions;
  agreed: Agreed;
  lockedHere: boolean;
  picturesCreated: boolean;
  isCompound?: boolean;
  newType?: ObjectType;
}

export function followUpsOf({ options, isCompound, newType }: Attempt): FollowUps {
  return { ...options, isCompound, newType };
}

/** One look at the server, and what would be sent to it. */
export interface Snapshot {
  server: ServerCopy;
  prepared: PreparedContent;
  doubts: Doubt[];
  change?: TextChange;
}

export function startAttempt(bound: BoundCopy, options: CheckInOptions): Attempt {
  // With new properties or a submit there is something to check in for, whatever the content.
  const sendUnchanged = Boolean(options.properties?.length) || options.submit !== undefined;
  // Having been on the screen is no yes to a failed proof.
  const seen = (options.seen ?? []).filter(({ code }) => code !== 'proofFailed');
  const agreed = { sendUnchanged, doubts: [], writeOver: [], warnings: seen };
  return { bound, options, agreed, lockedHere: false, picturesCreated: false };
}

export function factsOf(attempt: Attempt, { server, prepared, doubts }: Snapshot): CheckInFacts {
  const { bound, options, agreed, lockedHere } = attempt;
  const { binding, mine } = bound;
  const { holder, actions } = server.object;
  const isWordFile = binding?.format === 'docx';
  const ownArrived = binding?.sent === server.hash && binding.baseHash !== server.hash;
  const isUnknownButMine = !binding && holder === 'me' && !lockedHere;
  return {
    holder,
    mayCheckOut: actions.includes('checkOut'),
    lockedHere,
    baseHash: ownArrived || isUnknownButMine ? server.hash : binding?.baseHash,
    serverHash: server.hash,
    sameAsServer: prepared.sameAsServer,
    untouched: !ownArrived && isUntouched(mine, binding),
    doubts,
    keepsCheckOut: options.keepCheckOut === true && !options.properties?.length,
    isRepeat: ownArrived,
    unsendable: prepared.warnings.filter(({ code }) => (isWordFile ? code === 'editsUnread' : prepared.sameAsServer)),
    warnings: [...prepared.warnings, ...(options.submit && isWordFile ? reviewMarks(mine.facts) : [])],
    picturesToCreate: Boolean(prepared.newPictures?.length) && !attempt.picturesCreated,
    agreed,
  };
}
