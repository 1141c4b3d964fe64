import type { DocxFacts } from '../formats/docx/documents';
import type { EditingContext } from './context';
import type { Warning } from './messages';
import type { ServerCopy } from './server-copy';
import type { Source } from './source';

/** Work in the form in which the server gets it. */
export interface Outgoing {
  content: Uint8Array;
  /** Whether it says the same as the server's content. */
  sameAsServer: boolean;
  warnings: Warning[];
}

export function reviewMarks(facts: DocxFacts | undefined): Warning[] {
  return (['comments', 'trackedChanges'] as const).flatMap((code) =>
    facts?.[code] ? [{ code, count: facts[code] }] : [],
  );
}

/** Whether making the outgoing form takes the server's content. */
export function needsServerContent({ work, binding }: Source): boolean {
  return !work.complete || binding?.merged === true || binding?.format === 'page' || binding?.format === 'text';
}

export async function toOutgoing(
  context: EditingContext,
  { work, binding }: Source,
  server: ServerCopy,
): Promise<Outgoing> {
  const { formats } = context;
  context.progress('preparing');
  if (!work.facts) return { content: work.bytes, sameAsServer: work.fingerprint === server.hash, warnings: [] };
  const original = server.bytes && (await fingerprintOf(context, server.bytes));
  const content =
    server.bytes && original && binding && (binding.merged || !work.complete)
      ? await formats.withOriginalDetails(work.bytes, server.bytes, binding.inherited, work.complete)
      : await formats.withBinding(work.bytes, undefined);
  const sameAsServer =
    original !== undefined &&
    original === (content === work.bytes ? work.fingerprint : await fingerprintOf(context, content));
  return {
    content,
    sameAsServer,
    warnings: binding?.losses.length ? [{ code: 'insertionLosses', features: binding.losses }] : [],
  };
}

/** Undefined for content that is no sound .docx. */
export async function fingerprintOf({ formats }: EditingContext, bytes: Uint8Array): Promise<string | undefined> {
  try {
    return (await formats.inspectDocx(bytes)).fingerprint;
  } catch {
    return undefined;
  }
}
