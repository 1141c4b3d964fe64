import type { DocxFacts } from '../../formats/docx/documents';
import type { NewPicture } from '../../formats/page/pictures';
import { formatOfType } from '../server/content-format';
import type { EditingContext } from '../context';
import type { Warning } from '../messages';
import type { ObjectSummary } from '../server/objects';
import { typeForPicture } from '../server/page-pictures';
import type { ServerCopy } from '../server/server-copy';
import type { Source } from '../document/bound-copy';
import { fingerprintOf, type Work } from '../document/editor-copy';

/** Work in the form in which the server gets it. */
export interface Outgoing {
  content: Uint8Array;
  /** Whether it says the same as the server's content. */
  sameAsServer: boolean;
  warnings: Warning[];
  /** These must become objects before the content refers to them. */
  newPictures?: NewPicture[];
}

export function reviewMarks(facts: DocxFacts | undefined): Warning[] {
  return (['comments', 'trackedChanges'] as const).flatMap((code) =>
    facts?.[code] ? [{ code, count: facts[code] }] : [],
  );
}

/** Whether making the outgoing form takes the server's content. */
export function needsServerContent(source: Source, object: ObjectSummary): boolean {
  return !source.work.complete || source.binding?.merged === true || convertedFormat(source, object) !== undefined;
}

/** Set where a Word document stands for a page or a text. */
function convertedFormat(
  { work, binding }: Pick<Source, 'work' | 'binding'>,
  object: ObjectSummary,
): 'page' | 'text' | undefined {
  const format = binding && binding.format !== 'file' ? binding.format : formatOfType(object.type);
  return work.facts && (format === 'page' || format === 'text') ? format : undefined;
}

/** The document is applied to the server's source as it is now, so nothing but these two is needed. */
async function converted(
  context: EditingContext,
  format: 'page' | 'text',
  work: Work,
  server: ServerCopy,
): Promise<Outgoing> {
  const { formats } = context;
  const original = server.bytes ?? new Uint8Array();
  const { content, remarks, newPictures } =
    format === 'page'
      ? await formats.patchPage(original, work.bytes, server.object.title)
      : { ...(await formats.patchText(original, work.bytes)), newPictures: [] };
  for (const picture of newPictures) typeForPicture(context, picture);
  const sameAsServer = server.bytes ? (await formats.hashOf(content)) === server.hash : content.length === 0;
  return { content, newPictures, sameAsServer, warnings: remarks };
}

export async function toOutgoing(
  context: EditingContext,
  { work, binding }: Pick<Source, 'work' | 'binding'>,
  server: ServerCopy,
): Promise<Outgoing> {
  const { formats } = context;
  context.progress('preparing');
  if (!work.facts) return { content: work.bytes, sameAsServer: work.fingerprint === server.hash, warnings: [] };
  const format = convertedFormat({ work, binding }, server.object);
  if (format) return converted(context, format, work, server);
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
