import { isSameUser, type LogEntry, type State, toAction, type User, type Version, type WcmClient } from '../../wcm';
import type { Workplace } from '../context';
import type { KnownIdentity } from '../stored-formats';

/** What is needed to tell who the user is to the server. */
export type Asker = Pick<Workplace, 'user' | 'storage' | 'state'> & {
  wcm: Pick<WcmClient, 'get' | 'getLastLogEntries'>;
};

const MAX_LOCKS = 100;
const MAX_DRAFTS = 100;
const keyOf = ({ user }: Asker): string => `identity/${user.toLowerCase()}`;

function known(asker: Asker): KnownIdentity {
  try {
    const stored = JSON.parse(asker.storage?.get(keyOf(asker)) ?? '') as KnownIdentity;
    if (Array.isArray(stored.locks)) return stored;
  } catch {
    // Nothing is stored yet.
  }
  return asker.state.identity ?? { formatVersion: 1, locks: [] };
}

function update(asker: Asker, change: Partial<KnownIdentity>): void {
  const next = { ...known(asker), ...change };
  asker.state.identity = next;
  asker.storage?.set(keyOf(asker), JSON.stringify(next));
}

const withoutDomain = (name: string): string => name.replace(/^.*\\|@.*$/g, '');

/** The name under which the server files the user's work. */
export function serverName(asker: Asker): string {
  return known(asker).name ?? asker.user;
}

/** The names that the server may have for the user. */
export function namesOf(asker: Asker): string[] {
  const { name } = known(asker);
  return name ? [name] : [...new Set([asker.user, withoutDomain(asker.user)])];
}

export function isMe(asker: Asker, user: Partial<User> | null | undefined): boolean {
  return (
    namesOf(asker).some((name) => isSameUser(user?.name, name)) ||
    isSameUser(user?.eMailAddress ?? undefined, asker.user)
  );
}

export function ownLocks(asker: Asker): string[] {
  return known(asker).locks;
}

export function noteLock(asker: Asker, oid: string, isHeld: boolean): void {
  const others = ownLocks(asker).filter((other) => other !== oid);
  if (isHeld || others.length < ownLocks(asker).length)
    update(asker, { locks: (isHeld ? [...others, oid] : others).slice(-MAX_LOCKS) });
}

export function ownDrafts(asker: Asker): string[] {
  return (known(asker).drafts ?? []).map(([oid]) => oid);
}

/**
 * Whether a draft holds a change of the user's. A colleague's later change takes over `modifiedBy`, so this browser
 * remembers the drafts that it has seen as the user's, until they are submitted.
 */
export function isOwnDraft(
  asker: Asker,
  oid: string,
  { state, version, isNamed }: { state: State | undefined; version: Version | undefined; isNamed: boolean },
): boolean {
  const { drafts = [], locks } = known(asker);
  const number = `${version?.major ?? 0}.${version?.minor ?? 0}`;
  const noted = drafts.find(([other]) => other === oid)?.[1];
  const isOwn = noted === number || (state === 'edited' && (isNamed || locks.includes(oid)));
  if (noted !== (isOwn ? number : undefined)) {
    const others = drafts.filter(([other]) => other !== oid);
    update(asker, { drafts: isOwn ? [...others.slice(1 - MAX_DRAFTS), [oid, number]] : others });
  }
  return isOwn && state === 'edited';
}

/** The read right after the user's own checkOut shows how the server marks a check-out of theirs. */
function learnFromOwnLock(asker: Asker, oid: string, log: LogEntry[], modifiedBy: User | undefined): void {
  const name = (lockerIn(log) ?? log[0]?.user)?.name;
  if (name && !isSameUser(serverName(asker), name)) update(asker, { name });
  const { locks, lockedUnder = [] } = known(asker);
  const others = lockedUnder.filter(([other]) => other !== oid && locks.includes(other));
  update(asker, { lockedUnder: modifiedBy ? [...others, [oid, modifiedBy.name]] : others });
}

/** Who checked the object out, if its log is in words that we know. */
function lockerIn(log: LogEntry[]): User | undefined {
  const entry = log.find(({ action }) => /^(checkOut|checkIn|undoCheckOut)$/.test(toAction(action) ?? ''));
  return (entry && toAction(entry.action) !== 'undoCheckOut' && entry.user) || undefined;
}

/** Whether the user checked the object out here, and `modifiedBy` has named nobody new since. */
function isOwnLock(asker: Asker, oid: string, modifiedBy: User | undefined): boolean {
  const { locks, lockedUnder = [] } = known(asker);
  const then = lockedUnder.find(([other]) => other === oid)?.[1];
  return locks.includes(oid) && (!modifiedBy || isMe(asker, modifiedBy) || isSameUser(then, modifiedBy.name));
}

/**
 * Whose a check-out is. The manual calls `modifiedBy` only the last user who changed the object, and a server may list
 * `checkIn` for all who have the right, so that can only rule the user out. Unless all signs agree, the log is asked.
 */
export async function holderOf(
  asker: Asker,
  oid: string,
  modifiedBy: User | undefined,
  listed: string[] | null | undefined,
): Promise<{ isMine: boolean; locker?: User }> {
  const actions = listed?.map(toAction);
  const isBarred = actions !== undefined && !actions.includes('checkIn') && !actions.includes(undefined);
  const isJustLocked = asker.state.justLocked.delete(oid);
  if (!isBarred && isMe(asker, modifiedBy) && isOwnLock(asker, oid, modifiedBy)) return { isMine: true };
  const log = await asker.wcm.getLastLogEntries({ oid, number: 20 }).catch(() => []);
  if (isJustLocked && !isBarred) learnFromOwnLock(asker, oid, log, modifiedBy);
  const locker = lockerIn(log);
  if (locker) return { isMine: isMe(asker, locker), locker };
  const [isNamed, isOwn] = [isMe(asker, modifiedBy), isOwnLock(asker, oid, modifiedBy)];
  return { isMine: isBarred ? actions.length === 0 && isNamed && isOwn : isNamed || isOwn };
}
