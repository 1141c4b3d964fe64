import type { Notice, NoticeCode, Statement } from '../../../editing/entry/context';
import { needsAttention } from './attention';

/** Steps that go without saying once the whole action is reported. */
const IMPLIED: Partial<Record<NoticeCode, NoticeCode[]>> = {
  checkedIn: ['propertiesSaved'],
  checkedInAndKept: ['propertiesSaved'],
  submitted: ['checkedIn', 'propertiesSaved'],
  released: ['propertiesSaved'],
};

const SUMMED = ['submitted', 'alreadySubmitted', 'released', 'rejected', 'deleted', 'destroyed'] as const;
const LATER: Statement['code'][] = ['goesLiveOn', 'versionGoesLiveOn', 'onceReleasedOn'];

/** These only confirm. Any other notice, a new one too, stays until it is dismissed. */
const PASSING: NoticeCode[] = [
  ...SUMMED,
  'checkedIn',
  'checkedInAndKept',
  'copied',
  'created',
  'detached',
  'discarded',
  'downloadedCopy',
  'forwarded',
  'inserted',
  'moved',
  'nextInQueue',
  'openedCopy',
  'passwordChanged',
  'propertiesSaved',
  'queueEmpty',
  'remarkAdded',
  'takenOffline',
  'workflowAssigned',
  'workflowRemoved',
];

export const leavesByItself = (notices: Notice[]): boolean =>
  notices.every((notice) => PASSING.includes(notice.code) && !needsAttention(notice));

/** Several objects with the same result. */
export interface Summary {
  code: (typeof SUMMED)[number];
  each: Notice[];
  /** How many of them have a release date to come. */
  later: number;
}

/** The lines of an action's one message, failures first. A warning always keeps its own line. */
export function sumUp(notices: Notice[]): (Notice | Summary)[] {
  const isImplied = (step: Notice): boolean =>
    !needsAttention(step) &&
    notices.some(({ code, title }) => title === step.title && IMPLIED[code]?.includes(step.code));
  const told = notices
    .filter((notice) => !isImplied(notice))
    .toSorted((a, b) => Number(b.code === 'objectFailed') - Number(a.code === 'objectFailed'));
  const summaries = SUMMED.map((code): Summary => {
    const alike = told.filter((notice) => notice.code === code && !needsAttention(notice));
    const each = [...new Map(alike.map((notice) => [notice.about ?? notice.title, notice])).values()];
    const later = each.filter(({ statements }) => statements?.some((said) => LATER.includes(said.code))).length;
    return { code, each, later };
  }).filter(({ each }) => each.length > 1);
  const lineOf = (notice: Notice): Notice | Summary =>
    summaries.find(({ code }) => code === notice.code && !needsAttention(notice)) ?? notice;
  return [...new Set(told.map(lineOf))];
}
