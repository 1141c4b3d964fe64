import type { Binding, DownloadHistory, OutboxEntry, RecoveryCopy } from './stored-formats';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
  /** When a chosen file was last saved, in milliseconds. */
  savedAt?: number;
}

export type ReportProgress = (loaded: number, total: number | undefined) => void;

/** Where checked-out content goes, and where it is remembered which object that content is. */
export interface DocumentHost {
  /** Word has one binding, whatever the OID; the file host has one for each object. Null: detached on purpose. */
  readBinding: (oid: string) => Promise<Binding | null | undefined>;
  writeBinding: (binding: Binding) => Promise<void>;
  removeBinding: (oid: string) => Promise<void>;
  /** Hands a file to the user without touching their work: in a new window, or as a download. */
  openCopy: (file: NamedFile) => Promise<void>;
}

/** Downloads, and this browser's memory of them. */
export interface FileHost extends DocumentHost {
  readDownloadHistory: () => DownloadHistory;
  writeDownloadHistory: (history: DownloadHistory) => void;
}

/** The whole file or, where Word can't give it, Flat OPC. */
export type DocumentExport = { bytes: Uint8Array } | { flatOpc: string };

/** `online`: others may see a change at once. `unknown`: Word doesn't tell where the file is now. */
export type DocumentAccess = 'readOnly' | 'online' | 'unknown';

/** A host that has a document open. */
export interface WordHost extends DocumentHost {
  /** Whether this Word can merge a whole file, with headers and sections, into the open document. */
  canInsert: boolean;
  /** There, each new window is a file in the user's OneDrive. */
  isOnWeb?: boolean;
  read: (onProgress?: ReportProgress) => Promise<DocumentExport>;
  /** May fail although the content went in, or goes in later, and may never answer. */
  replace: (docx: Uint8Array) => Promise<void>;
  /** Empties the body, the header and the footer. */
  clear?: () => Promise<void>;
  /** Undefined for a document that only this user sees, and can change. */
  access?: () => Promise<DocumentAccess | undefined>;
  /** The document's path or URL. Empty if it was never saved. */
  address?: () => Promise<string>;
  /** `name` is for a document that has none yet. */
  save?: (name: string) => Promise<void>;
  /** Calls back when a paragraph changes, where Word tells. The result ends that. */
  onEdit?: (listener: () => void) => () => void;
  /** Writes a setting and reads it back. It leaves nothing behind. */
  trySettings?: () => Promise<void>;
  selection?: {
    /** `text` is for a selection that is empty. */
    link: (text: string, address: string) => Promise<void>;
    picture: (bytes: Uint8Array, alt: string, title: string) => Promise<void>;
  };
}

/** One user's copies. */
export interface RecoveryStore {
  isAvailable: () => Promise<boolean>;
  /** The newest first. */
  list: () => Promise<RecoveryCopy[]>;
  /** Replaces a copy with the same id, and drops the `surplus`. */
  put: (copy: RecoveryCopy, bytes: Uint8Array) => Promise<void>;
  markDelivered: (id: string) => Promise<void>;
  read: (id: string) => Promise<Uint8Array | undefined>;
  remove: (id: string) => Promise<void>;
}

/** One user's waiting check-ins, which all their panes in a browser share. */
export interface OutboxStore {
  /** Set where no content may be stored. What waits already still goes out. */
  isClosed?: boolean;
  /** The oldest first. */
  list: () => Promise<OutboxEntry[]>;
  /** The user's entries for other websites. */
  listElsewhere: () => Promise<{ website: string; entry: OutboxEntry }[]>;
  /** Replaces an entry with the same id. Without bytes, those of that entry stay. */
  put: (entry: OutboxEntry, bytes?: Uint8Array) => Promise<void>;
  read: (id: string) => Promise<Uint8Array | undefined>;
  remove: (id: string) => Promise<void>;
  /** Runs a task while no other pane runs one for this object. */
  inTurn: <T>(oid: string, task: () => Promise<T>) => Promise<T>;
}

/** Word's limit for insertion. */
export const MAX_INSERT_BYTES = 4 * 1024 * 1024;
