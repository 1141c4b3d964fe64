import type { Feature } from '../formats/docx/views/inventory';
import type { LossCategory, WordWarning } from '../formats/docx/restore/losses';
import type { ConversionWarning, SourceChange } from '../formats/prose/model';

export type Step =
  'asking' | 'locking' | 'downloading' | 'inserting' | 'reading' | 'preparing' | 'uploading' | 'writing';

/** Something that the user should know before going on. */
export type Warning =
  | { code: 'comments' | 'trackedChanges'; count: number }
  | WordWarning
  | { code: 'unsentEdits' | 'needsUnsubmitted' }
  | { code: 'changedSincePreview'; source: SourceChange[] }
  | { code: 'linksToUnsubmitted'; names: string[] }
  | ConversionWarning;

/** The answers that each question allows, besides cancelling. */
export interface Answers {
  replaceDocument: 'replace' | 'newWindow' | 'keepMine';
  insertionLosses: 'newWindow';
  unchanged: 'discard' | 'checkIn';
  lockLost: 'checkOutAgain';
  otherCheckOut: 'checkInThere' | 'checkInHere';
  otherKind: 'checkIn';
  oldWordType: 'takeOn' | 'saveAsNew';
  otherContent: 'checkIn';
  conflict: 'openTheirs' | 'saveAsNew' | 'overwrite';
  warnings: 'goOn' | 'putBack';
  waitingCheckIn: 'replaceWaiting' | 'keepBoth';
  newerCopy: 'openCopy' | 'useServerText';
  earlierRelease: 'keepDate' | 'publishEarlier';
}

/** How the editor's text and the server's begin. */
export interface Starts {
  mine: string;
  theirs: string;
}

export interface Facts {
  /** `unsentTo` names the object for which the document has edits that the server lacks. */
  replaceDocument: {
    unsentTo: string | undefined;
    keepsCopy: boolean;
    resuming: boolean;
    isShared?: boolean;
    isBlank?: boolean;
    leftovers?: LossCategory[];
  };
  insertionLosses: { features: Feature[] };
  unchanged: object;
  lockLost: object;
  otherCheckOut: { fileName: string; other: string };
  oldWordType: { canChange: boolean };
  /** Suffixes. */
  otherKind: { from: string; to: string };
  otherContent: Starts & { reason: 'lateInsertion' | 'oldMark' | 'rewritten'; other?: string };
  /** `starts` is given where the two have almost no text in common. */
  conflict: { reason: 'held' | 'changed' | 'unavailable'; who: string; when: Date | undefined; starts?: Starts };
  warnings: { warnings: Warning[]; action: 'checkIn' | 'checkInAndSubmit' | 'submit' | 'create' };
  /** Without a `fileName`, it comes from a document in Word. */
  waitingCheckIn: { fileName: string | undefined; when: Date; submits: boolean };
  newerCopy: { when: Date };
  /** Without `chosen`, they would go live with their release. */
  earlierRelease: { objects: { title: string; asked: Date }[]; chosen: Date | undefined };
}

export type QuestionOf<K extends keyof Answers> = { kind: K; title: string; choices: Answers[K][] } & Facts[K];
export type Question = { [K in keyof Answers]: QuestionOf<K> }[keyof Answers];

export type NoticeCode =
  | 'checkedOut'
  | 'resumed'
  | 'keptDocument'
  | 'downloaded'
  | 'awaitingFile'
  | 'notForWord'
  | 'oldWordFile'
  | 'noDocxType'
  | 'takenOn'
  | 'putBack'
  | 'openedInNewWindow'
  | 'openedCopy'
  | 'downloadedCopy'
  | 'checkedIn'
  | 'checkedInAndKept'
  | 'alreadyCheckedIn'
  | 'discarded'
  | 'notCheckedOut'
  | 'detached'
  | 'submitted'
  | 'alreadySubmitted'
  | 'notSubmitted'
  | 'inserted'
  | 'propertiesRestored'
  | 'nextInQueue'
  | 'queueEmpty'
  | 'live'
  | 'queued'
  | 'restQueued'
  | 'outboxNeedsYou'
  | 'outboxRefused'
  | 'handedOver'
  | 'commandUnbound'
  | 'commandNotNow'
  | 'created'
  | 'released'
  | 'rejected'
  | 'deleted'
  | 'destroyed'
  | 'objectFailed'
  | 'partLeft'
  | 'takenOffline'
  | 'returnPrepared'
  | 'offlineNotNoted'
  | 'copied'
  | 'moved'
  | 'restored'
  | 'remarkAdded'
  | 'propertiesSaved'
  | 'workflowAssigned'
  | 'workflowRemoved'
  | 'forwarded'
  | 'passwordChanged'
  | 'pictureCreated'
  | 'savedAsNew'
  | 'replyLost'
  | 'doneDespiteFault'
  | 'exportFallback'
  | 'bindingNotSaved'
  | 'lockLeft'
  | 'notSent'
  | 'notSentCopyKept';

/** One sentence of an object's status. */
export interface Statement {
  code:
    | 'live'
    | 'neverLive'
    | 'offline'
    | 'deploying'
    | 'goesLiveNow'
    | 'goesLiveOn'
    | 'versionGoesLiveOn'
    | 'liveUntilThen'
    | 'nothingUntilThen'
    | 'queued'
    | 'unsentText'
    | 'unsentAfterCheckIn'
    | 'unsentAfterQueueing'
    | 'unsentWhileSubmitted'
    | 'serverText'
    | 'editsInFile'
    | 'editsInUnsaved'
    | 'editsElsewhere'
    | 'checkedOut'
    | 'heldByOther'
    | 'inWorkflow'
    | 'myDraft'
    | 'othersDraft'
    | 'yourReview'
    | 'waitsForReview'
    | 'yourCorrection'
    | 'waitsForCorrection'
    | 'yourDeletion'
    | 'waitsForDeletion'
    | 'needsNewRelease'
    | 'unknownState'
    | 'releaseDate'
    | 'onceReleased'
    | 'onceReleasedOn'
    | 'earlierThanAsked'
    | 'expiresOn'
    | 'expiresFirst'
    | 'expired';
  version?: string;
  date?: Date;
  who?: string;
  /** A file's. */
  name?: string;
}

/** Something that happened. */
export interface Notice {
  code: NoticeCode;
  title?: string;
  /** An object to show next. */
  oid?: string;
  /** The OID of the object that it is about, where several may have one title. */
  about?: string;
  /** The server's own words. */
  detail?: string;
  /** What that means for visitors. */
  statements?: Statement[];
  /** It is about the open document, which the user should save. */
  isDocument?: boolean;
  features?: LossCategory[];
  /** Why it failed for this one object. */
  error?: unknown;
}

export type { SourceChange };
