import type { Statement } from '../messages';
import type { ObjectSummary } from '../server/objects';
import type { Publication } from '../server/publication';
import { type LocalFacts, type MainAction, mainActions } from './main-actions';

/** A row has only the object and the time. With fewer facts the status says less, and nothing false. */
export interface StatusFacts {
  object: ObjectSummary;
  /** By the server's clock. */
  now: Date;
  publication?: Pick<Publication, 'live' | 'upcoming' | 'isOffline' | 'askedDate'>;
  local?: LocalFacts;
}

export type WorkList = 'checkedOut' | 'drafts' | 'rejected' | 'review' | 'submitted';

/** What every view says of an object, and offers for it. */
export interface Status {
  /** What visitors see, now and later. */
  live: Statement[];
  /** What waits, and for whom. */
  waiting: Statement[];
  /** The release date of work that is not released yet, and the expiry date. */
  dates: Statement[];
  /** The next steps, the main one first. */
  actions: MainAction[];
  /** The list of My work that it belongs in. */
  list: WorkList | undefined;
}

const ifFuture = (date: Date | undefined, now: Date): Date | undefined => (date && date > now ? date : undefined);

function liveOf({ object, now, publication }: StatusFacts): Statement[] {
  if (!publication) {
    const date = object.state === 'pending_release' ? ifFuture(object.releaseDate, now) : undefined;
    return date ? [{ code: 'goesLiveOn', date }] : [];
  }
  const { live, upcoming, isOffline } = publication;
  const version = live?.label;
  const [next] = upcoming;
  if (!next) return [live ? { code: 'live', version } : { code: isOffline ? 'offline' : 'neverLive' }];
  const later = upcoming.map(({ label, date }): Statement => {
    if (!date) return { code: 'deploying', version: label };
    return label === object.version
      ? { code: 'goesLiveOn', date }
      : { code: 'versionGoesLiveOn', version: label, date };
  });
  // During a deployment visitors may get either version.
  return next.date ? later.toSpliced(1, 0, { code: live ? 'liveUntilThen' : 'nothingUntilThen', version }) : later;
}

function waitingOf({ object, publication, local }: StatusFacts): Statement[] {
  const { state, holder, modifiedBy: who, actions, isMyChange } = object;
  if (local?.isQueued) return [{ code: 'queued' }];
  if (holder) return [holder === 'me' ? { code: 'checkedOut' } : { code: 'heldByOther', who }];
  if (local?.inWorkflow) return [{ code: 'inWorkflow' }];
  switch (state) {
    case 'edited':
      return [isMyChange ? { code: 'myDraft' } : { code: 'othersDraft', who }];
    case 'submitted':
      return [{ code: actions.includes('release') ? 'yourReview' : 'waitsForReview' }];
    case 'rejected':
      return [{ code: actions.includes('checkOut') ? 'yourCorrection' : 'waitsForCorrection' }];
    case 'deleted':
      return [{ code: actions.includes('reject') ? 'yourDeletion' : 'waitsForDeletion' }];
    case undefined:
      return [{ code: 'unknownState' }];
    default:
      return publication?.isOffline && publication.upcoming.length === 0 ? [{ code: 'needsNewRelease' }] : [];
  }
}

function unsentOf({ object, local }: StatusFacts): Statement[] {
  if (!local?.hasUnsentText) return [];
  if (local.isQueued) return [{ code: 'unsentAfterQueueing' }];
  if (object.holder === 'me') return [{ code: 'unsentText' }];
  return [{ code: object.state === 'submitted' ? 'unsentWhileSubmitted' : 'unsentAfterCheckIn' }];
}

function expiryOf({ expiryDate: date }: ObjectSummary, start: Date | undefined, now: Date): Statement[] {
  if (!date) return [];
  return [{ code: date <= now ? 'expired' : start && date <= start ? 'expiresFirst' : 'expiresOn', date }];
}

function earlierThanAsked(start: Date | undefined, askedDate: Date | undefined, now: Date): Statement[] {
  return askedDate && askedDate > (start ?? now) ? [{ code: 'earlierThanAsked', date: askedDate }] : [];
}

/** A release also publishes all that a scheduled version holds, even if its date was dropped on purpose. */
function promisedDate({ publication }: StatusFacts): Date | undefined {
  return publication?.askedDate ?? publication?.upcoming.at(-1)?.date;
}

function datesOf(facts: StatusFacts): Statement[] {
  const { object, now, publication } = facts;
  const own = ifFuture(object.releaseDate, now);
  const asked = ifFuture(publication?.askedDate, now);
  if (object.state === 'submitted')
    return [
      own ? { code: 'onceReleasedOn', date: own } : { code: 'onceReleased' },
      ...earlierThanAsked(own, promisedDate(facts), now),
      ...expiryOf(object, own, now),
    ];
  const date = object.state === 'released' ? undefined : (asked ?? own);
  const isToldAsLive =
    !date ||
    object.state === 'pending_release' ||
    publication?.upcoming.some((it) => it.date?.getTime() === date.getTime());
  return [...(isToldAsLive ? [] : [{ code: 'releaseDate', date } as const]), ...expiryOf(object, date, now)];
}

function listOf({ state, holder, actions, isMyChange }: ObjectSummary): WorkList | undefined {
  if (holder) return holder === 'me' ? 'checkedOut' : undefined;
  if (state === 'rejected') return actions.includes('checkOut') ? 'rejected' : undefined;
  if (state === 'edited') return isMyChange ? 'drafts' : undefined;
  if (state !== 'submitted' && state !== 'deleted') return undefined;
  return actions.includes('reject') ? 'review' : isMyChange ? 'submitted' : undefined;
}

export function statusOf(facts: StatusFacts): Status {
  const { object, publication, local } = facts;
  const mayPutBack = publication?.isOffline && object.state === 'released' && object.actions.includes('change');
  return {
    live: liveOf(facts),
    waiting: [...waitingOf(facts), ...unsentOf(facts)],
    dates: datesOf(facts),
    actions: [...mainActions(object, local), ...(mayPutBack ? (['putBack'] as const) : [])],
    list: listOf(object),
  };
}

/** What a release with this date does, for its dialog and its result. */
export function effectOfRelease(facts: StatusFacts, releaseDate: Date | undefined): Statement[] {
  const { object, now } = facts;
  const date = ifFuture(releaseDate, now);
  return [
    date ? { code: 'goesLiveOn', date } : { code: 'goesLiveNow' },
    ...earlierThanAsked(date, promisedDate(facts), now),
    ...expiryOf(object, date, now),
  ];
}

const WARNINGS: Statement['code'][] = [
  'earlierThanAsked',
  'expired',
  'expiresFirst',
  'unsentAfterQueueing',
  'unsentAfterCheckIn',
  'unsentWhileSubmitted',
];

export const isWarning = ({ code }: Statement): boolean => WARNINGS.includes(code);

/** What speaks against going live at `start`, or without one at the release. */
export function timingWarnings(
  object: ObjectSummary,
  start: Date | undefined,
  askedDate: Date | undefined,
  now: Date,
): Statement[] {
  return [...earlierThanAsked(start, askedDate, now), ...expiryOf(object, start, now)].filter(isWarning);
}
