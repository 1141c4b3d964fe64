import { compareVersions, formatVersion, parseVersion, toAction, WcmFault } from '../../wcm';
import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import { newBinding } from '../document/fresh-copy';
import { saveBinding } from '../document/remembering';
import { confirmed, failed, sending } from '../document/transitions';
import { EditingError } from '../editing-error';
import { MAX_INSERT_BYTES } from '../ports';
import { formatOfType } from '../server/content-format';
import { write } from '../server/guard';
import { isMe } from '../server/identity';
import { readObject, stampOf } from '../server/objects';
import { download, readServerCopy, type ServerCopy, withContent } from '../server/server-copy';
import type { Binding } from '../stored-formats';
import type { Snapshot } from './attempt';

const VERSIONS_TO_SEARCH = 8;

/** Whether the newest change of the object's content is the user's check-in with this remark. */
async function isLastCheckIn(context: EditingContext, oid: string, remark: string): Promise<boolean> {
  const log = await context.wcm.getLastLogEntries({ oid, number: 10 });
  const entry = log.find(({ action }) => /^(checkIn|restoreVersion|undoCheckOut)$/.test(toAction(action) ?? ''));
  const plain = (text: string | null): string => (text ?? '').replace(/\s+/g, '');
  return (
    entry !== undefined &&
    toAction(entry.action) === 'checkIn' &&
    isMe(context, entry.user) &&
    plain(entry.remark) === plain(remark)
  );
}

/** Looks for the content itself, in later versions too: someone may have come after it already. */
async function hasArrived(context: EditingContext, before: ServerCopy, hash: string, remark: string): Promise<boolean> {
  const { oid, version } = before.object;
  const object = await readObject(context, oid);
  // It may be asked every few seconds, which is too often to download a large file.
  if (object.contentSize > MAX_INSERT_BYTES && stampOf(object) === stampOf(before.object)) return false;
  const now = await withContent(context, object);
  if (now.hash === before.hash) return hash === before.hash && stampOf(now.object) !== stampOf(before.object);
  if (now.hash === hash) return true;
  const lockedAs = parseVersion(version);
  const since = (await context.wcm.getVersionList({ oid }))
    .filter((later) => lockedAs && compareVersions(later, lockedAs) >= 0 && formatVersion(later) !== now.object.version)
    .sort(compareVersions);
  for (const later of since.slice(0, VERSIONS_TO_SEARCH)) {
    if ((await context.formats.hashOf(await download(context, oid, later))) === hash) return true;
  }
  // The content changed, but not to what was sent. The server may have rewritten it.
  if (await isLastCheckIn(context, oid, remark)) return true;
  throw new EditingError('outcomeUnknown');
}

/** The binding of a copy that the server now has. */
export function rebased(
  context: EditingContext,
  { binding, mine }: BoundCopy,
  server: ServerCopy,
  base: Parameters<typeof confirmed>[1],
): Binding {
  const before = binding ?? newBinding(context, server, mine.facts ? formatOfType(server.object.type) : 'file');
  return confirmed(before, { title: server.object.title, fingerprint: mine.fingerprint, ...base }, Date.now());
}

/** Gives the hash of the content as the server has stored it. */
export async function send(
  context: EditingContext,
  bound: BoundCopy,
  { server, prepared }: Pick<Snapshot, 'server' | 'prepared'>,
  options: { keepCheckOut: boolean; remark: string },
  isLastWrite: boolean,
): Promise<string> {
  const { oid } = server.object;
  const { binding, host, mine } = bound;
  const args = { ...options, content: prepared.content };
  const hash = await context.formats.hashOf(args.content);
  const inherited = prepared.inherited ?? binding?.inherited ?? {};
  const reading = { fingerprint: mine.fingerprint, references: prepared.references, inherited };
  // The pane may be closed before it knows. If this arrives, the next check-in must not take it for someone else's.
  const noted =
    bound.fileName === undefined && binding && (await saveBinding(context, host, sending(binding, hash, reading)));
  try {
    await write(context, 'checkIn', { oid, ...args }, () => hasArrived(context, server, hash, args.remark));
  } catch (error) {
    if (noted && error instanceof WcmFault) await saveBinding(context, host, failed(noted));
    throw error;
  }
  const base = { ...reading, baseHash: hash, checkedOut: args.keepCheckOut };
  await saveBinding(context, host, rebased(context, bound, server, base));
  if (isLastWrite) context.onWrite?.('lastDone');
  const stored = await readBack(context, oid, args, hash).catch(() => undefined);
  if (stored) await saveBinding(context, host, rebased(context, bound, server, { ...base, ...stored }));
  return stored?.baseHash ?? hash;
}

/** The server may rewrite what it stores. That is still this copy's own content, and no conflict at its next check-in. */
async function readBack(
  context: EditingContext,
  oid: string,
  { content, keepCheckOut, remark }: { content: Uint8Array; keepCheckOut: boolean; remark: string },
  hash: string,
): Promise<Pick<Binding, 'baseHash' | 'stamp'> | undefined> {
  const isSmall = content.length <= MAX_INSERT_BYTES;
  const small = isSmall ? await readServerCopy(context, oid, true) : undefined;
  const object = small?.object ?? (await readObject(context, oid));
  // The stamp only spares a download next time, so it is taken only where it surely belongs to this content.
  const stamp = keepCheckOut && object.holder === 'me' ? stampOf(object) : undefined;
  if (small ? small.hash === hash : object.contentSize === content.length)
    return stamp ? { baseHash: hash, stamp } : undefined;
  const { hash: baseHash } = small ?? (await withContent(context, object));
  return (await isLastCheckIn(context, oid, remark)) ? { baseHash, stamp } : undefined;
}
