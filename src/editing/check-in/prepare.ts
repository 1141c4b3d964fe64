import type { PatchedPage } from '../../formats/page/pages';
import type { Renames } from '../../formats/page/references';
import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import type { Warning } from '../messages';
import { formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { typeForPicture } from '../server/page-pictures';
import { movedReferences } from '../server/page-references';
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

/** The page is patched with the addresses that the document was given, and then gets those of today. */
async function patchedPage(
  context: EditingContext,
  { mine, binding }: BoundCopy,
  server: ServerCopy,
): Promise<PatchedPage & { references: Renames }> {
  const { formats } = context;
  const shown = new Map(binding?.references);
  const moved = movedReferences(context, server);
  moved.catch(() => undefined);
  const stored = server.bytes ?? new Uint8Array();
  const asShown = shown.size > 0 ? await formats.withReferences(stored, [...shown]) : stored;
  const patched = await formats.patchPage(asShown, mine.bytes, server.object.title, context.language);
  const current = new Map(await moved);
  const renames = [...new Set([...shown.keys(), ...current.keys()])]
    .map((address): Renames[number] => [shown.get(address) ?? address, current.get(address) ?? address])
    .filter(([from, to]) => from !== to);
  const content = renames.length > 0 ? await formats.withReferences(patched.content, renames) : patched.content;
  return { ...patched, content, references: renames.map(([from, to]) => [to, from]) };
}

/** The document is applied to the server's source as it is now, so nothing but these two is needed. */
async function converted(
  context: EditingContext,
  format: 'page' | 'text',
  bound: BoundCopy,
  server: ServerCopy,
  previewed: string | undefined,
): Promise<PreparedContent> {
  const { formats } = context;
  const original = server.bytes ?? new Uint8Array();
  const { content, remarks, newPictures, references } =
    format === 'page'
      ? await patchedPage(context, bound, server)
      : { ...(await formats.patchText(original, bound.mine.bytes)), newPictures: [], references: undefined };
  for (const picture of newPictures) typeForPicture(context, picture);
  const hash = await formats.hashOf(content);
  const sameAsServer = server.bytes ? hash === server.hash : content.length === 0;
  const warnings: Warning[] = [...remarks];
  if (previewed !== undefined && previewed !== hash && !sameAsServer)
    warnings.push({ code: 'changedSincePreview', source: await formats.compareSource(format, original, content) });
  return { content, newPictures, references, sameAsServer, warnings };
}

/** `previewed` is the hash of what the editor was shown, if anything. `putsBack` mends what a Word file lacks. */
export async function prepareContent(
  context: EditingContext,
  bound: BoundCopy,
  server: ServerCopy,
  { previewed, putsBack }: { previewed?: string; putsBack?: boolean } = {},
): Promise<PreparedContent> {
  const { mine } = bound;
  context.progress('preparing');
  if (!mine.facts) return { content: mine.bytes, sameAsServer: mine.fingerprint === server.hash, warnings: [] };
  const format = convertedFormat(bound, server.object);
  return format
    ? converted(context, format, bound, server, previewed)
    : prepareWordFile(context, bound, server, putsBack);
}
