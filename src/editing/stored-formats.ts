import type { DetailHashes } from '../formats/docx/views/details';
import type { Feature } from '../formats/docx/views/inventory';
import type { FileKind } from '../formats/file-kind';
import type { TextSample } from '../formats/likeness';
import type { Renames } from '../formats/page/references';
import type { EMailInfo } from '../wcm';
import type { Warning } from './messages';

/** How an object's content is edited: as it is in Word, converted for Word, or outside Word. */
export type ContentFormat = 'docx' | 'page' | 'text' | 'file';

/** Which object a copy is. It never changes, but for the title. */
export interface Origin {
  /** Each copy that is handed out has its own, and keeps it through all its check-ins. */
  id: string;
  website: string;
  oid: string;
  /** When the object was created, which tells it from the same OID on another server. */
  created: string;
  title: string;
  format: ContentFormat;
  kind: FileKind;
  since: string;
  /** Whether the content was inserted into a document, not opened. */
  merged: boolean;
  /** Of the text that a file was handed out with. Only an embedded binding has it. */
  sample?: TextSample;
}

/** What it takes to read a copy against one content of the server. */
export interface Reading {
  /** The copy's fingerprint without edits. */
  fingerprint: string;
  inherited: DetailHashes;
  /** For a page: each stored address that the document shows otherwise. */
  references?: Renames;
}

/** The server's content that a copy started from. It changes only when the server has confirmed. */
export interface Base extends Reading {
  baseHash: string;
  /** A state of the object in which it is known to have that content. */
  stamp?: string;
  /** As far as this copy knows. */
  checkedOut: boolean;
  /** What the insertion lost. */
  losses: Feature[];
  /** The copy's content or its history speaks against this binding. */
  doubtful?: boolean;
}

/** What is under way. Each ends with its job. */
export interface Pending {
  /** The hash of a check-in whose outcome is not known. If the server has it, it is this copy's base. */
  sent?: string;
  /** The reading that goes with that base. */
  sentReading?: Reading;
  /** Names one check-in in the outbox, and the note in which the browser keeps what became of it. */
  queued?: string;
  queuedFingerprint?: string;
  /** The unconfirmed insertions, under the name that they are stored by. */
  strays?: UnconfirmedInsertion[];
  /** Written by earlier releases, and not read. */
  outboxId?: string;
}

/** Save As copies it, so it is only a hint to check against the server. Only `document/transitions.ts` makes or changes one. */
export type Binding = Readonly<{ formatVersion: 1 } & Origin & Base & Pending>;

/** An insertion that Word did not confirm. It may still arrive, under whichever binding the document has by then. */
export interface UnconfirmedInsertion {
  title: string;
  /** Of the server's content that it was made from. */
  hash: string;
  sample: TextSample;
  time: number;
}

/** A file that this browser handed out. A file can't learn of its own check-ins, so they are noted here. */
export interface Download {
  /** As of its latest check-in. */
  binding: Binding;
  /** The base that it was handed out with. */
  firstBaseHash: string;
  name: string;
  time: number;
  hash: string;
  /** Whether the binding is inside the file too. */
  marked: boolean;
  /** Handed out without a check-out, and so without a mark. */
  forReading?: boolean;
  /** False once the object has been checked out anew. */
  current: boolean;
  /** Tells the file that was checked in from other copies of the same download. */
  lastSent?: { name: string; added: TextSample; removed: TextSample };
}

/** What a browser knows of the copies that it has handed out, the oldest first. */
export interface DownloadHistory {
  formatVersion: 1;
  downloads: Download[];
  /** The ids of documents that were replaced or detached, whose mark no longer holds. */
  retired: string[];
}

export interface RecoveryCopy {
  formatVersion: 1;
  id: string;
  date: Date;
  reason: 'upload' | 'replacement' | 'discard';
  /** Empty for a document that belongs to no object. */
  title: string;
  fileName: string;
  size: number;
  isDocx: boolean;
  binding: Binding | undefined;
  /** Whether the server is known to have this content. */
  delivered: boolean;
}

/** What a check-in's job has done. Each step is noted before the next one starts. */
export interface JobProgress {
  /** The object's version when the content last went out. Any submit since then covers that content. */
  version?: string;
  /** Set once the server has the content. `type` names the type that the object is to get. */
  content?: { hash: string; isCompound: boolean; type?: string };
  properties?: true;
  submit?: true;
}

/** A check-in that waits for the server. Its bytes are stored beside it. */
export interface OutboxEntry {
  formatVersion: 1;
  id: string;
  date: Date;
  /** In whose name it goes out, which differs from the owner for a substitute. */
  user: string;
  oid: string;
  title: string;
  source: { binding: Binding; complete: boolean } | { fileName: string; savedAt: number | undefined };
  options: {
    remark: string;
    keepCheckOut?: boolean;
    /** Without a date it keeps the one that was asked for. Null means at once. */
    submit?: { remark: string; pendingReleaseDate?: Date | null; emailInfo?: EMailInfo };
    /** The OIDs of linked objects to submit with it, and the titles of all that the user was told of. */
    along?: string[];
    knownLinks?: string[];
    properties?: { key: string; kind: string; value: string; from: string }[];
    /** The warnings that the user has seen. */
    seen?: Warning[];
  };
  progress?: JobProgress;
  /** It met a question or a final refusal, so it doesn't go out by itself. */
  needsUser: boolean;
  /** Why its last try failed, in the user's words. One that is parked by a question has none. */
  cause?: string;
  /** How often it has failed in a row although the server answered, and when to try again, in milliseconds. */
  retry?: { failures: number; at: number };
}

/** What a browser has learnt of one user. */
export interface KnownIdentity {
  formatVersion: 1;
  /** The server's name for the user, as their own check-out showed it. */
  name?: string;
  /** The objects that this browser has checked out. */
  locks: string[];
  /** The user's drafts by OID, each with its major and minor version, which the next submit or release raises. */
  drafts?: [string, string][];
  /** For a lock, whom `modifiedBy` named right after the check-out, where that was not plainly the user. */
  lockedUnder?: [oid: string, name: string][];
}

/** Where the user last worked on an object that they have checked out. */
export interface LastPlace {
  formatVersion: 1;
  /** The file's name. A document that was never saved has none. */
  name: string | undefined;
  time: number;
}
