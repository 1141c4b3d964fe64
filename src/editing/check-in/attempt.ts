import type { TextChange } from '../../formats/likeness';
import type { Renames } from '../../formats/page/references';
import type { ObjectType } from '../../wcm';
import type { BoundCopy } from '../document/bound-copy';
import { isUntouched, reviewMarks } from '../document/editor-copy';
import type { Warning } from '../messages';
import type { PropertyChange } from '../organise';
import type { NamedFile } from '../ports';
import type { StagingOptions } from '../review';
import type { ObjectSummary } from '../server/objects';
import type { ServerCopy } from '../server/server-copy';
import type { JobProgress } from '../stored-formats';
import type { Agreed, CheckInFacts } from './decide';
import type { Doubt } from './doubts';
import type { PreparedContent } from './prepared-content';

export interface CheckInOptions {
  remark: string;
  /** Without one, the open document is checked in. */
  file?: NamedFile;
  /** Warnings that the user has seen already. */
  seen?: Warning[];
  /** The hash of the content that the dialog showed. */
  previewed?: string;
  /** The hash of the server's content that the file is meant to replace, without a check-out before. */
  replaces?: string;
  keepCheckOut?: boolean;
  /** The server refuses these while the object is checked out, so they follow the content. */
  properties?: PropertyChange[];
  submit?: StagingOptions;
  /** The OIDs of linked objects to submit with it. */
  along?: string[];
  /** The titles of the unsubmitted objects that the user has been told of. */
  knownLinks?: string[];
  /** Otherwise the submit of a waiting check-in that this one replaces is carried over. */
  dropsWaitingSubmit?: boolean;
}

/** A check-in with all that is to follow it. The same job runs at once, on Try again, or from the outbox. */
export interface Job {
  object: ObjectSummary;
  options: CheckInOptions;
  progress: JobProgress;
  /** Keeps the progress, for a job that outlasts the pane. */
  store?: (progress: JobProgress) => Promise<void>;
}

export async function record(job: Job, step: JobProgress): Promise<void> {
  job.progress = { ...job.progress, ...step };
  await job.store?.(job.progress);
}

export type Outcome = 'checkedIn' | 'savedElsewhere' | 'discarded' | 'cancelled' | { belongsTo: string };

/** One try at a job's content, as far as it has got. */
export interface Attempt {
  job: Job;
  bound: BoundCopy;
  agreed: Agreed;
  lockedHere: boolean;
  /** Set once the new pictures are objects. */
  pictureAddresses?: Renames;
  /** The server has this copy's own last check-in, of which no answer came. */
  ownArrived: boolean;
  newType?: ObjectType;
  /** The editor wants back what their Word file lacks. */
  putsBack?: boolean;
}

/** One look at the server, and what would be sent to it. */
export interface Snapshot {
  server: ServerCopy;
  prepared: PreparedContent;
  doubts: Doubt[];
  change?: TextChange;
}

export function startAttempt(job: Job, bound: BoundCopy): Attempt {
  const { options } = job;
  // With new properties or a submit there is something to check in for, whatever the content.
  const sendUnchanged = Boolean(options.properties?.length) || options.submit !== undefined;
  // Warnings shown in the preview count as accepted, except a failed proof, which always needs a confirmation.
  const seen = (options.seen ?? []).filter(({ code }) => code !== 'proofFailed');
  const writeOver = options.replaces === undefined ? [] : [options.replaces];
  const agreed = { sendUnchanged, doubts: [], writeOver, warnings: seen };
  return { job, bound, agreed, lockedHere: false, ownArrived: false };
}

export function factsOf(attempt: Attempt, { server, prepared, doubts }: Snapshot): CheckInFacts {
  const { bound, job, agreed, lockedHere, ownArrived } = attempt;
  const { options } = job;
  const { binding, mine } = bound;
  const { holder, actions } = server.object;
  const isWordFile = binding?.format === 'docx';
  const isUnknownButMine = !binding && holder === 'me' && !lockedHere;
  return {
    holder,
    mayCheckOut: actions.includes('checkOut'),
    lockedHere,
    baseHash: isUnknownButMine ? server.hash : binding?.baseHash,
    serverHash: server.hash,
    sameAsServer: prepared.sameAsServer,
    untouched: !ownArrived && isUntouched(mine, binding),
    doubts,
    keepsCheckOut: options.keepCheckOut === true && !options.properties?.length,
    isRepeat: ownArrived,
    unsendable: prepared.warnings.filter(({ code }) => (isWordFile ? code === 'editsUnread' : prepared.sameAsServer)),
    warnings: [...prepared.warnings, ...(options.submit && isWordFile ? reviewMarks(mine.facts) : [])],
    picturesToCreate: Boolean(prepared.newPictures?.length) && !attempt.pictureAddresses,
    agreed,
  };
}
