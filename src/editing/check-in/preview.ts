import type { Difference } from '../../formats/prose/compare';
import type { SourceChange } from '../../formats/prose/model';
import type { EditingContext } from '../context';
import { readBoundCopy } from '../document/bound-copy';
import type { Warning } from '../messages';
import type { NamedFile } from '../ports';
import type { ObjectSummary } from '../server/objects';
import { readServerCopy } from '../server/server-copy';
import { prepareContent } from './prepare';

export type { Difference };

export interface Preview {
  differences: Difference[];
  source: SourceChange[];
  /** Of the bytes that all this describes. */
  hash: string;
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
  const source = await context.formats.compareSource(format, server.bytes ?? new Uint8Array(), content);
  return { differences, source, hash: await context.formats.hashOf(content), warnings, changed: !sameAsServer };
}
