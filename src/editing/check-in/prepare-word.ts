import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import { type ServerCopy, withContent } from '../server/server-copy';
import type { Binding } from '../stored-formats';
import type { PreparedContent } from './prepared-content';

/** A Word file that is stored as one. */
export async function prepareWordFile(
  context: EditingContext,
  { mine, binding, fileName }: Pick<BoundCopy, 'mine' | 'binding'> & Partial<Pick<BoundCopy, 'fileName'>>,
  server: ServerCopy,
): Promise<PreparedContent & Pick<Binding, 'inherited'>> {
  // Nothing can be accounted for without the original, however large it is.
  const original =
    server.bytes ?? (server.object.contentSize > 0 ? (await withContent(context, server.object)).bytes : undefined);
  const chosen = fileName !== undefined || !context.word || binding?.format !== 'docx';
  const { content, sameAsOriginal, warnings, inherited } = await context.formats.prepareDocx(mine.bytes, original, {
    merged: binding?.merged ?? false,
    inherited: binding?.inherited ?? {},
    losses: binding?.losses ?? [],
    complete: mine.complete,
    chosen,
    untouched: mine.fingerprint === binding?.fingerprint,
    verbatim: binding?.format !== 'docx',
  });
  return { content, sameAsServer: sameAsOriginal, warnings, inherited };
}
