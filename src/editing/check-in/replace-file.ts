import type { EditingContext } from '../context';
import type { NamedFile } from '../ports';
import { type ObjectSummary, stampOf } from '../server/objects';
import { readServerCopy } from '../server/server-copy';
import { checkIn } from './check-in';

/** Checks out and in as one job. Content that is newer than what the user has `seen` is a conflict, as in any check-in. */
export async function replaceFile(
  context: EditingContext,
  seen: ObjectSummary,
  { file, remark }: { file: NamedFile; remark: string },
): Promise<boolean> {
  const { object, hash } = await readServerCopy(context, seen.oid, seen.contentSize >= 0);
  return checkIn(context, object, { file, remark, replaces: stampOf(object) === stampOf(seen) ? hash : undefined });
}
