import type { DetailHashes } from '../formats/docx/details';
import type { Feature } from '../formats/docx/inventory';
import type { FileKind } from '../formats/file-kind';

/** How an object's content is edited: as it is in Word, converted for Word, or outside Word. */
export type ContentFormat = 'docx' | 'page' | 'text' | 'file';

/** Which object a document is, and which content it started from. Save As copies it, so it is only a hint to check against the server. */
export interface Binding {
  formatVersion: 1;
  /** The same from one check-out through all its check-ins. */
  id: string;
  website: string;
  oid: string;
  /** When the object was created, which tells it from the same OID on another server. */
  created: string;
  title: string;
  format: ContentFormat;
  kind: FileKind;
  /** As far as this document knows. */
  checkedOut: boolean;
  since: string;
  /** The hash of the server's content that the document is based on. */
  baseHash: string;
  /** A state of the object in which it is known to have that content. */
  stamp?: string;
  /** The document's fingerprint without edits. */
  fingerprint: string;
  /** Whether the content was inserted into a document, not opened. */
  merged: boolean;
  inherited: DetailHashes;
  /** What the insertion lost. */
  losses: Feature[];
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
