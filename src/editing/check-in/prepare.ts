import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import type { EditorCopy } from '../document/editor-copy';
import type { Warning } from '../messages';
import { formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { typeForPicture } from '../server/page-pictures';
import type { ServerCopy } from '../server/server-copy';
import { prepareWordFile } from './prepare-word';
import type { PreparedContent } from './prepared-content';

/** Set where a Word document stands for a page or a text. */
function convertedFormat(
  { mine, binding }: Pick<BoundCopy, 'mine' | 'binding'>,
  object: ObjectSummary,
): 'page' | 'text' | undefined {
  const format = binding && binding.format !== 'file' ? binding.format : formatOfType(object.type);
  return mine.facts && (format === 'page' || format === 'text') ? format : undefined;
}

/** The document is applied to the server's source as it is now, so nothing but these two is needed. */
async function converted(
  context: EditingContext,
  format: 'page' | 'text',
  mine: EditorCopy,
  server: ServerCopy,
  previewed: string | undefined,
): Promise<PreparedContent> {
  const { formats } = context;
  const original = server.bytes ?? new Uint8Array();
  const { content, remarks, newPictures } =
    format === 'page'
      ? await formats.patchPage(original, mine.bytes, server.object.title)
      : { ...(await formats.patchText(original, mine.bytes)), newPictures: [] };
  for (const picture of newPictures) typeForPicture(context, picture);
  const hash = await formats.hashOf(content);
  const sameAsServer = server.bytes ? hash === server.hash : content.length === 0;
  const warnings: Warning[] = [...remarks];
  if (previewed !== undefined && previewed !== hash && !sameAsServer)
    warnings.push({ code: 'changedSincePreview', source: await formats.compareSource(format, original, content) });
  return { content, newPictures, sameAsServer, warnings };
}

/** `previewed` is the hash of what the editor was shown, if anything. */
export async function prepareContent(
  context: EditingContext,
  bound: BoundCopy,
  server: ServerCopy,
  previewed?: string,
): Promise<PreparedContent> {
  const { mine } = bound;
  context.progress('preparing');
  if (!mine.facts) return { content: mine.bytes, sameAsServer: mine.fingerprint === server.hash, warnings: [] };
  const format = convertedFormat(bound, server.object);
  return format ? converted(context, format, mine, server, previewed) : prepareWordFile(context, bound, server);
}
