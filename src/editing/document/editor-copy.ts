import type { DocxFacts } from '../../formats/docx/documents';
import { FormatError } from '../../formats/format-error';
import { type EditingContext, reporting } from '../context';
import { EditingError } from '../editing-error';
import type { Warning } from '../messages';
import type { DocumentHost, WordHost } from '../ports';
import type { Binding } from '../stored-formats';
import { parseBinding } from './binding';

/** What the user has: the open document, or a chosen file. */
export interface EditorCopy {
  bytes: Uint8Array;
  /** Equal for the same content. */
  fingerprint: string;
  /** Undefined unless it is a .docx. */
  facts: DocxFacts | undefined;
  /** False for an export that lacks the document's properties. */
  complete: boolean;
}

export type WordCopy = EditorCopy & { facts: DocxFacts };

/** Exports the open document and checks every part of it. */
export async function readDocument(context: EditingContext, word: WordHost): Promise<WordCopy> {
  try {
    const exported = await word.read(reporting(context, 'reading'));
    context.progress('preparing');
    const complete = 'bytes' in exported;
    const bytes = complete ? exported.bytes : await context.formats.fromFlatOpc(exported.flatOpc);
    const facts = await context.formats.inspectDocx(bytes);
    return { bytes, facts, fingerprint: facts.fingerprint, complete };
  } catch (cause) {
    throw cause instanceof FormatError && cause.problem === 'unpacksTooLarge'
      ? cause
      : new EditingError('exportFailed', { cause });
  }
}

export async function copyOfFile({ formats }: EditingContext, bytes: Uint8Array, isDocx: boolean): Promise<EditorCopy> {
  const facts = isDocx ? await formats.inspectDocx(bytes) : undefined;
  return { bytes, facts, fingerprint: facts?.fingerprint ?? (await formats.hashOf(bytes)), complete: true };
}

/** The open document's binding. A file that was opened in a new window carries its own. */
export async function documentBinding(context: EditingContext, mine?: EditorCopy): Promise<Binding | undefined> {
  const stored = await context.word?.readBinding('');
  if (!context.word || stored !== undefined) return stored ?? undefined;
  const embedded = parseBinding((mine ?? (await readDocument(context, context.word))).facts?.binding);
  if (embedded) await remember(context, context.word, embedded);
  return embedded;
}

/** A binding that can't be saved still holds while the pane is open, so that is no reason to fail. */
export async function remember(context: EditingContext, host: DocumentHost, binding: Binding): Promise<void> {
  await host.writeBinding(binding).catch(() => context.notify({ code: 'bindingNotSaved', title: binding.title }));
}

export function reviewMarks(facts: DocxFacts | undefined): Warning[] {
  return (['comments', 'trackedChanges'] as const).flatMap((code) =>
    facts?.[code] ? [{ code, count: facts[code] }] : [],
  );
}
