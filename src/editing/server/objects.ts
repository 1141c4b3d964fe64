import {
  type Action,
  formatVersion,
  isFault,
  type ObjectData,
  type ObjectType,
  possibleActions,
  type State,
  toState,
  type User,
} from '../../wcm';
import { realDate } from './dates';
import { type Asker, holderOf, isMe, isOwnDraft, noteLock } from './identity';

const ESSENTIAL_KEYS = [
  'objectId',
  'title',
  'topic',
  'objectState',
  'objectType',
  'version',
  'contentSize',
  'createdDate',
  'modifiedBy',
  'modifiedDate',
] as const;
const SUMMARY_KEYS = [
  ...ESSENTIAL_KEYS,
  'possibleActions',
  'pendingReleaseDate',
  'expireDate',
  'createdBy',
  'URL',
] as const;
type SummaryKey = (typeof SUMMARY_KEYS)[number];

/** An object as it stands on the server, seen by one user. */
export interface ObjectSummary {
  oid: string;
  title: string;
  topic: string | undefined;
  type: ObjectType;
  /** Undefined for a state that the manual doesn't have; `stateLabel` is the server's word for it. */
  state: State | undefined;
  stateLabel: string;
  version: string;
  /** -1 without content. */
  contentSize: number;
  createdDate: Date | undefined;
  createdBy: string;
  modifiedDate: Date | undefined;
  modifiedBy: string;
  /** Who holds the check-out, if anyone. Their name is `modifiedBy`. */
  holder: 'me' | 'other' | undefined;
  /** Whether the user made the last change, or one of those in a draft. */
  isMyChange: boolean;
  actions: Action[];
  /** It may have passed. */
  releaseDate: Date | undefined;
  expiryDate: Date | undefined;
  url: string | undefined;
}

/** Notes that the user's own checkOut has just succeeded. */
export function noteOwnCheckOut(asker: Asker, oid: string): void {
  asker.state.justLocked.add(oid);
  noteLock(asker, oid, true);
}

export function displayName(user: User | null | undefined): string {
  return user?.commonName?.trim() ? user.commonName.trim() : (user?.name ?? '');
}

/** Where the object doesn't settle who holds its check-out, its log is asked. */
export async function summarize(data: ObjectData<SummaryKey>, asker: Asker): Promise<ObjectSummary> {
  // A server may leave any attribute unset.
  const { modifiedBy, modifiedDate, createdBy, createdDate, contentSize, version } = data as Partial<typeof data>;
  const state = toState(data.objectState.name);
  const held =
    state === 'checked_out' ? await holderOf(asker, data.objectId, modifiedBy, data.possibleActions) : undefined;
  const holder = held && (held.isMine ? 'me' : 'other');
  const isNamed = isMe(asker, modifiedBy);
  const isMyChange = isOwnDraft(asker, data.objectId, { state, version, isNamed }) || isNamed;
  if (holder !== 'me') noteLock(asker, data.objectId, false);
  return {
    oid: data.objectId,
    title: data.title,
    topic: data.topic ?? undefined,
    type: data.objectType,
    state,
    stateLabel: data.objectState.description ?? data.objectState.name,
    version: version ? formatVersion(version) : '',
    contentSize: contentSize ?? 0,
    createdDate: createdDate ?? undefined,
    createdBy: displayName(createdBy),
    modifiedDate: modifiedDate ?? undefined,
    modifiedBy: displayName(held?.locker ?? modifiedBy),
    holder,
    isMyChange,
    actions: possibleActions(state, holder === 'other', data.possibleActions),
    releaseDate: realDate(data.pendingReleaseDate),
    expiryDate: realDate(data.expireDate),
    url: data.URL ?? undefined,
  };
}

/** Asks again for the essential attributes alone if the server refuses one of the others. */
export async function withSummaryKeys<T>(request: (keys: readonly SummaryKey[]) => Promise<T>): Promise<T> {
  try {
    return await request(SUMMARY_KEYS);
  } catch (error) {
    if (!isFault(error, 'AttributeException')) throw error;
    return request(ESSENTIAL_KEYS);
  }
}

export async function readObject(asker: Asker, oid: string): Promise<ObjectSummary> {
  return summarize(await withSummaryKeys((attributeKeys) => asker.wcm.get({ oid, attributeKeys })), asker);
}

/** A check-in may leave any one of these as it was. */
export function stampOf({ version, modifiedDate, contentSize, state }: ObjectSummary): string {
  return [version, modifiedDate?.getTime(), contentSize, state].join('|');
}

/** Whether the object was read before it got this stamp. */
export function isOlderThan({ modifiedDate }: ObjectSummary, stamp = ''): boolean {
  return modifiedDate !== undefined && modifiedDate.getTime() < Number(stamp.split('|')[1]);
}
