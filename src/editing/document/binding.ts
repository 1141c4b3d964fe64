import type { EditingContext } from '../context';
import { type ObjectSummary, stampOf } from '../server/objects';
import { withContent } from '../server/server-copy';
import type { Binding } from '../stored-formats';
import { embedded } from './transitions';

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

/** Whether the server's content is no longer what this document started from. */
export async function isOutdated(context: EditingContext, binding: Binding, object: ObjectSummary): Promise<boolean> {
  return binding.stamp !== stampOf(object) && !isBasedOn(binding, (await withContent(context, object)).hash);
}

export function isBasedOn({ baseHash, sent }: Binding, hash: string): boolean {
  return hash === baseHash || hash === sent;
}

export function newCopyId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** The file with its binding inside. */
export async function withEmbeddedBinding(
  { formats }: EditingContext,
  docx: Uint8Array,
  binding: Binding,
): Promise<Uint8Array> {
  const sample = await formats.sampleOf(await formats.docxText(docx));
  return formats.withBinding(docx, JSON.stringify(embedded(binding, sample)));
}
