import {
  type Action,
  formatVersion,
  isFault,
  isSameUser,
  type ObjectData,
  type ObjectType,
  possibleActions,
  type State,
  toState,
  type User,
  type WcmClient,
} from '../../wcm';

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
const SUMMARY_KEYS = [...ESSENTIAL_KEYS, 'possibleActions', 'pendingReleaseDate', 'URL'] as const;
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
  modifiedDate: Date | undefined;
  modifiedBy: string;
  /** Who holds the check-out, if anyone. Their name is `modifiedBy`. */
  holder: 'me' | 'other' | undefined;
  actions: Action[];
  releaseDate: Date | undefined;
  url: string | undefined;
}

export function displayName(user: User | null | undefined): string {
  return user?.commonName?.trim() ? user.commonName.trim() : (user?.name ?? '');
}

export function summarize(data: ObjectData<SummaryKey>, user: string): ObjectSummary {
  // A server may leave any attribute unset.
  const { modifiedBy, modifiedDate, createdDate, contentSize, version } = data as Partial<typeof data>;
  const state = toState(data.objectState.name);
  const holder = state !== 'checked_out' ? undefined : isSameUser(modifiedBy?.name, user) ? 'me' : 'other';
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
    modifiedDate: modifiedDate ?? undefined,
    modifiedBy: displayName(modifiedBy),
    holder,
    actions: possibleActions(state, holder === 'other', data.possibleActions),
    releaseDate: data.pendingReleaseDate ?? undefined,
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

export async function readObject(
  { wcm, user }: { wcm: Pick<WcmClient, 'get'>; user: string },
  oid: string,
): Promise<ObjectSummary> {
  return summarize(await withSummaryKeys((attributeKeys) => wcm.get({ oid, attributeKeys })), user);
}

/** A check-in may leave any one of these as it was. */
export function stampOf({ version, modifiedDate, contentSize, state }: ObjectSummary): string {
  return [version, modifiedDate?.getTime(), contentSize, state].join('|');
}
