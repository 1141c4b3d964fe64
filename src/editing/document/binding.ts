import type { DetailHashes } from '../../formats/docx/details';
import type { Feature } from '../../formats/docx/inventory';
import type { FileKind } from '../../formats/file-kind';
import type { ObjectSummary } from '../server/objects';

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

const TEXT_FIELDS = ['id', 'website', 'oid', 'created', 'title', 'format', 'baseHash', 'fingerprint'] as const;

/** A document with a binding that can't be read counts as one without: it is never replaced or sent unasked. */
export function parseBinding(stored: string | undefined): Binding | undefined {
  try {
    const binding = JSON.parse(stored ?? '') as Partial<Binding>;
    const valid = binding.formatVersion === 1 && TEXT_FIELDS.every((field) => typeof binding[field] === 'string');
    return valid ? ({ inherited: {}, losses: [], ...binding } as Binding) : undefined;
  } catch {
    return undefined;
  }
}

/** A check-in may leave any one of these as it was. */
export function stampOf({ version, modifiedDate, contentSize, state }: ObjectSummary): string {
  return [version, modifiedDate?.getTime(), contentSize, state].join('|');
}

export function creationOf(object: ObjectSummary): string {
  return object.createdDate?.toISOString() ?? '';
}

export function isBoundTo(
  binding: Binding | null | undefined,
  website: string,
  object: ObjectSummary,
): binding is Binding {
  return binding?.oid === object.oid && binding.website === website && binding.created === creationOf(object);
}
