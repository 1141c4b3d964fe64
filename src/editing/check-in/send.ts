import { compareVersions, formatVersion, parseVersion } from '../../wcm';
import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import { remember } from '../document/editor-copy';
import { newBinding } from '../document/fresh-copy';
import { formatOfType } from '../server/content-format';
import { write } from '../server/guard';
import { readObject, stampOf } from '../server/objects';
import { download, readServerCopy, type ServerCopy } from '../server/server-copy';
import type { Binding } from '../stored-formats';

const VERSIONS_TO_SEARCH = 8;

/** Looks for the content itself, in later versions too: someone may have come after it already. */
async function hasArrived(context: EditingContext, before: ServerCopy, hash: string): Promise<boolean> {
  const { oid, version } = before.object;
  const now = await readServerCopy(context, oid, false);
  if (now.hash === before.hash) return hash === before.hash && stampOf(now.object) !== stampOf(before.object);
  if (now.hash === hash) return true;
  const lockedAs = parseVersion(version);
  const since = (await context.wcm.getVersionList({ oid }))
    .filter((later) => lockedAs && compareVersions(later, lockedAs) >= 0 && formatVersion(later) !== now.object.version)
    .sort(compareVersions);
  for (const later of since.slice(0, VERSIONS_TO_SEARCH)) {
    if ((await context.formats.hashOf(await download(context, oid, later))) === hash) return true;
  }
  throw new Error('The content changed, but not to what was sent. The server may have rewritten it.');
}

/** The binding of work that the server now has under `hash`. */
export function rebased(
  context: EditingContext,
  { binding, mine }: BoundCopy,
  server: ServerCopy,
  hash: string,
  checkedOut: boolean,
): Binding {
  const base = binding ?? newBinding(context, server, mine.facts ? formatOfType(server.object.type) : 'file');
  return {
    ...base,
    title: server.object.title,
    baseHash: hash,
    stamp: undefined,
    fingerprint: mine.fingerprint,
    losses: [],
    checkedOut,
  };
}

export async function send(
  context: EditingContext,
  bound: BoundCopy,
  server: ServerCopy,
  args: { content: Uint8Array; keepCheckOut: boolean; remark: string },
): Promise<void> {
  const { oid } = server.object;
  const hash = await context.formats.hashOf(args.content);
  const outcome = { answered: true };
  await write(context, 'checkIn', { oid, ...args }, () => {
    outcome.answered = false;
    return hasArrived(context, server, hash);
  });
  const binding = rebased(context, bound, server, hash, args.keepCheckOut);
  await remember(context, bound.host, binding);
  // The stamp only spares a download next time, so it is taken only where it surely belongs to this content.
  if (!outcome.answered || !args.keepCheckOut) return;
  const after = await readObject(context, oid).catch(() => undefined);
  if (after?.holder === 'me' && after.contentSize === args.content.length)
    await remember(context, bound.host, { ...binding, stamp: stampOf(after) });
}
