import type { EditingContext } from '../context';
import { isBoundTo } from '../document/binding';
import type { BoundCopy } from '../document/bound-copy';
import { EditingError } from '../editing-error';
import { MAX_INSERT_BYTES } from '../ports';
import { formatOfType } from '../server/content-format';
import { type ObjectSummary, readObject, stampOf } from '../server/objects';
import { readServerCopy, type ServerCopy, withContent } from '../server/server-copy';

async function readAsNeeded(context: EditingContext, bound: BoundCopy, object: ObjectSummary): Promise<ServerCopy> {
  const { binding } = bound;
  // Dates may count in whole seconds, so content that is quick to fetch is always compared.
  if (bound.mine.facts || formatOfType(object.type) !== 'file' || object.contentSize <= MAX_INSERT_BYTES)
    return readServerCopy(context, object.oid, object.contentSize >= 0);
  const now = await readObject(context, object.oid);
  return binding?.stamp === stampOf(now)
    ? { object: now, bytes: undefined, hash: binding.baseHash }
    : withContent(context, now);
}

/** The server's copy of the object that the editor's copy belongs to. */
export async function readServerFor(
  context: EditingContext,
  bound: BoundCopy,
  object: ObjectSummary,
): Promise<ServerCopy> {
  context.progress('asking');
  const server = await readAsNeeded(context, bound, object);
  if (bound.binding && !isBoundTo(bound.binding, context.website.name, server.object))
    throw new EditingError('otherServer');
  return server;
}
