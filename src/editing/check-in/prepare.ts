import type { NewPicture } from '../../formats/page/pictures';
import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import type { EditorCopy } from '../document/editor-copy';
import type { Warning } from '../messages';
import { fingerprintOf, formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { typeForPicture } from '../server/page-pictures';
import type { ServerCopy } from '../server/server-copy';

/** Work in the form in which the server gets it. */
export interface PreparedContent {
  content: Uint8Array;
  /** Whether it says the same as the server's content. */
  sameAsServer: boolean;
  warnings: Warning[];
  /** These must become objects before the content refers to them. */
  newPictures?: NewPicture[];
}

/** Whether making the outgoing form takes the server's content. */
export function needsServerContent(bound: BoundCopy, object: ObjectSummary): boolean {
  return !bound.mine.complete || bound.binding?.merged === true || convertedFormat(bound, object) !== undefined;
}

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
): Promise<PreparedContent> {
  const { formats } = context;
  const original = server.bytes ?? new Uint8Array();
  const { content, remarks, newPictures } =
    format === 'page'
      ? await formats.patchPage(original, mine.bytes, server.object.title)
      : { ...(await formats.patchText(original, mine.bytes)), newPictures: [] };
  for (const picture of newPictures) typeForPicture(context, picture);
  const sameAsServer = server.bytes ? (await formats.hashOf(content)) === server.hash : content.length === 0;
  return { content, newPictures, sameAsServer, warnings: remarks };
}

export async function prepareContent(
  context: EditingContext,
  { mine, binding }: Pick<BoundCopy, 'mine' | 'binding'>,
  server: ServerCopy,
): Promise<PreparedContent> {
  const { formats } = context;
  context.progress('preparing');
  if (!mine.facts) return { content: mine.bytes, sameAsServer: mine.fingerprint === server.hash, warnings: [] };
  const format = convertedFormat({ mine, binding }, server.object);
  if (format) return converted(context, format, mine, server);
  const original = server.bytes && (await fingerprintOf(context, server.bytes));
  const content =
    server.bytes && original && binding && (binding.merged || !mine.complete)
      ? await formats.withOriginalDetails(mine.bytes, server.bytes, binding.inherited, mine.complete)
      : await formats.withBinding(mine.bytes, undefined);
  const sameAsServer =
    original !== undefined &&
    original === (content === mine.bytes ? mine.fingerprint : await fingerprintOf(context, content));
  return {
    content,
    sameAsServer,
    warnings: binding?.losses.length ? [{ code: 'insertionLosses', features: binding.losses }] : [],
  };
}
