import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import { isUntouched } from '../document/editor-copy';
import type { ServerCopy } from '../server/server-copy';
import type { PreparedContent } from './prepared-content';

/** A Word file that is stored as one. */
export async function prepareWordFile(
  context: EditingContext,
  { mine, binding, fileName }: BoundCopy,
  server: ServerCopy,
  putsBack: boolean | undefined,
): Promise<PreparedContent> {
  const chosen = fileName !== undefined || binding?.format !== 'docx';
  const { sameAsOriginal, ...prepared } = await context.formats.prepareDocx(mine.bytes, server.bytes, {
    merged: binding?.merged ?? false,
    inherited: binding?.inherited ?? {},
    losses: binding?.losses ?? [],
    complete: mine.isFullExport,
    chosen,
    putsBack,
    untouched: isUntouched(mine, binding),
    verbatim: binding?.format !== 'docx',
  });
  return { ...prepared, sameAsServer: sameAsOriginal };
}
