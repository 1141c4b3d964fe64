import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import { fingerprintOf } from '../server/content-format';
import type { ServerCopy } from '../server/server-copy';
import type { PreparedContent } from './prepared-content';

/** A Word file that is stored as one. */
export async function prepareWordFile(
  context: EditingContext,
  { mine, binding }: Pick<BoundCopy, 'mine' | 'binding'>,
  server: ServerCopy,
): Promise<PreparedContent> {
  const { formats } = context;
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
