import type { Difference } from '../../formats/prose/compare';
import type { EditingContext } from '../context';
import type { NamedFile } from '../ports';
import type { Warning } from '../messages';
import type { ObjectSummary } from '../server/objects';
import { prepareContent } from './prepare';
import { readServerCopy } from '../server/server-copy';
import { readBoundCopy } from '../document/bound-copy';

export type { Difference };

export interface Preview {
  differences: Difference[];
  /** Whether a check-in would change any byte. */
  changed: boolean;
  warnings: Warning[];
}

/** What checking in a page or a text would change on the server. It writes nothing. */
export async function previewCheckIn(
  context: EditingContext,
  object: ObjectSummary,
  format: 'page' | 'text',
  file?: NamedFile,
): Promise<Preview> {
  const [bound, server] = await Promise.all([
    readBoundCopy(context, object, file),
    readServerCopy(context, object.oid, object.contentSize >= 0),
  ]);
  const { content, warnings, sameAsServer } = await prepareContent(context, bound, server);
  const differences = await context.formats.compareContent(
    { format, bytes: server.bytes ?? new Uint8Array() },
    { format, bytes: content },
  );
  return { differences, warnings, changed: !sameAsServer };
}
