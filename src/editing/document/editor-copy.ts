import type { DocxFacts } from '../../formats/docx/documents';
import { FormatError } from '../../formats/format-error';
import { type EditingContext, reporting } from '../context';
import { EditingError } from '../editing-error';
import type { Warning } from '../messages';
import type { WordHost } from '../ports';
import type { Binding } from '../stored-formats';

/** What the user has: the open document, or a chosen file. */
export interface EditorCopy {
  bytes: Uint8Array;
  /** Equal for the same content. */
  fingerprint: string;
  /** Undefined unless it is a .docx. */
  facts: DocxFacts | undefined;
  /** False for an export that lacks the document's properties. */
  isFullExport: boolean;
}

export type WordCopy = EditorCopy & { facts: DocxFacts };

/** Exports the open document and checks every part of it. */
export async function readDocument(context: EditingContext, word: WordHost): Promise<WordCopy> {
  try {
    const exported = await word.read(reporting(context, 'reading'));
    context.progress('preparing');
    const isFullExport = 'bytes' in exported;
    const bytes = isFullExport ? exported.bytes : await context.formats.fromFlatOpc(exported.flatOpc);
    const facts = await context.formats.inspectDocx(bytes);
    return { bytes, facts, fingerprint: facts.fingerprint, isFullExport };
  } catch (cause) {
    const problem = cause instanceof FormatError ? cause.problem : undefined;
    if (problem === 'unpacksTooLarge') throw cause;
    throw problem === 'legacyOrEncrypted'
      ? new EditingError('exportEncrypted')
      : new EditingError('exportFailed', { cause });
  }
}

export async function copyOfFile({ formats }: EditingContext, bytes: Uint8Array, isDocx: boolean): Promise<EditorCopy> {
  const facts = isDocx ? await formats.inspectDocx(bytes) : undefined;
  return { bytes, facts, fingerprint: facts?.fingerprint ?? (await formats.hashOf(bytes)), isFullExport: true };
}

export function reviewMarks(facts: DocxFacts | undefined): Warning[] {
  return (['comments', 'trackedChanges'] as const).flatMap((code) =>
    facts?.[code] ? [{ code, count: facts[code] }] : [],
  );
}

/** Whether a copy's content is that of its base, by the fingerprint of this release or of an earlier one. */
export function isAsBound({ fingerprint, facts }: EditorCopy, binding: Binding | undefined): boolean {
  return binding !== undefined && [fingerprint, facts?.releasedFingerprint].includes(binding.fingerprint);
}

/** Whether a copy is as it was handed out or last checked in. A sensitivity label lies outside the fingerprint. */
export function isUntouched(mine: EditorCopy, binding: Binding | undefined): boolean {
  if (!binding || !isAsBound(mine, binding)) return false;
  return binding.inherited.labels === undefined || mine.facts?.details.labels === binding.inherited.labels;
}
