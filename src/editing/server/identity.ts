import { isSameUser, type State, toAction, type User, type Version, type WcmClient } from '../../wcm';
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

export function noteName(asker: Asker, name: string): void {
  if (!isSameUser(serverName(asker), name)) update(asker, { name });
}

/** Who checked the object out, if its log tells. */
export async function lockerOf({ wcm }: Asker, oid: string): Promise<User | undefined> {
  const log = await wcm.getLastLogEntries({ oid, number: 20 }).catch(() => []);
  const entry = log.find(({ action }) => /^(checkOut|checkIn|undoCheckOut)$/.test(toAction(action) ?? ''));
  return (entry && toAction(entry.action) !== 'undoCheckOut' && entry.user) || undefined;
}

/**
 * Whether a check-out is the user's. The manual calls `modifiedBy` only the last user who changed the object, so it is
 * weighed with `possibleActions` and the user's own calls. `isSure` is false where these disagree.
 */
export function weighHolder(
  asker: Asker,
  oid: string,
  modifiedBy: User | undefined,
  listed: string[] | null | undefined,
): { isMine: boolean; isSure: boolean } {
  const actions = listed?.map(toAction);
  const mayCheckIn = actions?.includes('checkIn') ? true : actions && !actions.includes(undefined) ? false : undefined;
  const [isNamed, isOwn] = [isMe(asker, modifiedBy), ownLocks(asker).includes(oid)];
  if (mayCheckIn === undefined) return { isMine: isNamed || isOwn, isSure: isNamed && isOwn };
  return { isMine: mayCheckIn || (isNamed && actions?.length === 0 && isOwn), isSure: mayCheckIn && isNamed };
}
