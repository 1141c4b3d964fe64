import { expiringSoon, myDrafts, scheduled, submittedByMe, toCorrect, toReview } from '../../../editing/entry/review';
import { myCheckOuts, readPageOf } from '../../../editing/entry/server';
import { type ObjectPages, usePages } from './object-pages';
import { useSession } from '../session/session';

export type WaitingLists = Record<'review' | 'rejected' | 'tasks' | 'checkedOut' | 'drafts', ObjectPages>;

/** What waits for the user, the most pressing first. */
export function useWaitingLists(): WaitingLists {
  const session = useSession();
  const jobs = (): Promise<string[]> =>
    session.offers('getAssignedJobs') ? session.wcm.getAssignedJobs() : Promise.resolve([]);
  return {
    review: usePages('toReview', (start) => toReview(session, start)),
    rejected: usePages('toCorrect', (start) => toCorrect(session, start)),
    tasks: usePages('workflowTasks', async (start) => readPageOf(session, await jobs(), start)),
    checkedOut: usePages('myCheckOuts', (start) => myCheckOuts(session, start)),
    drafts: usePages('myDrafts', (start) => myDrafts(session, start)),
  };
}

/** What the user may want to keep an eye on. */
export function useWatchedLists(): Record<'submitted' | 'scheduled' | 'expiring', ObjectPages> {
  const session = useSession();
  return {
    submitted: usePages('submittedByMe', (start) => submittedByMe(session, start)),
    scheduled: usePages('scheduled', (start) => scheduled(session, start)),
    expiring: usePages('expiringSoon', (start) => expiringSoon(session, start)),
  };
}
