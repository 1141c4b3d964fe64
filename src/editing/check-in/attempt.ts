import type { BoundCopy } from '../document/bound-copy';
import { reviewMarks } from '../document/editor-copy';
import type { Warning } from '../messages';
import type { NamedFile } from '../ports';
import type { ServerCopy } from '../server/server-copy';
import type { Sequel } from './after-check-in';
import type { Agreed, CheckInFacts } from './decide';
import type { PreparedContent } from './prepared-content';

export interface CheckInOptions extends Sequel {
  remark: string;
  /** Without one, the open document is checked in. */
  file?: NamedFile;
  /** Warnings that the user has seen already. */
  seen?: Warning[];
}

export type Outcome = 'checkedIn' | 'savedElsewhere' | 'discarded' | 'cancelled';

/** One check-in, as far as it has got. */
export interface Attempt {
  bound: BoundCopy;
  options: CheckInOptions;
  agreed: Agreed;
  lockedHere: boolean;
  picturesCreated: boolean;
}

/** One look at the server, and what would be sent to it. */
export interface Look {
  server: ServerCopy;
  prepared: PreparedContent;
}

export function startAttempt(bound: BoundCopy, options: CheckInOptions): Attempt {
  // With new properties there is something to check in, whatever the content.
  const sendUnchanged = Boolean(options.properties?.length);
  const agreed = { sendUnchanged, writeOver: [], warnings: [...(options.seen ?? [])] };
  return { bound, options, agreed, lockedHere: false, picturesCreated: false };
}

export function factsOf(attempt: Attempt, { server, prepared }: Look): CheckInFacts {
  const { bound, options, agreed, lockedHere } = attempt;
  const { binding, mine } = bound;
  const { holder, actions } = server.object;
  const isWordFile = binding?.format === 'docx';
  return {
    holder,
    mayCheckOut: actions.includes('checkOut'),
    lockedHere,
    baseHash: binding?.baseHash ?? (holder === 'me' && !lockedHere ? server.hash : undefined),
    serverHash: server.hash,
    sameAsServer: prepared.sameAsServer,
    untouched: mine.fingerprint === binding?.fingerprint,
    keepsCheckOut: options.keepCheckOut === true && !options.properties?.length,
    unsendable: prepared.sameAsServer && !isWordFile ? prepared.warnings : [],
    warnings: [...prepared.warnings, ...(options.submit && isWordFile ? reviewMarks(mine.facts) : [])],
    picturesToCreate: Boolean(prepared.newPictures?.length) && !attempt.picturesCreated,
    agreed,
  };
}
