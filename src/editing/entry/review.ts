export {
  checkCopy,
  checkObject,
  type Findings,
  type Flaw,
  wasNeverReleased,
  wasNeverSubmitted,
} from '../review/checks';
export {
  byAge,
  expiringSoon,
  myDrafts,
  reviewQueue,
  scheduled,
  submittedByMe,
  toCorrect,
  toReview,
} from '../review/queues';
export { withReferenceProblems } from '../review/references';
export type { DateChoice } from '../review/release-dates';
export { planFor, type PlannedRelease, planRelease } from '../review/release-plan';
export { withPropertiesSaved } from '../review/saved-first';
export {
  isReleasing,
  stageAll,
  STAGING_ACTIONS,
  type StagingAction,
  type StagingOptions,
  takesDate,
} from '../review/staging';
export { submit } from '../review/submit';
export { mayTakeOffline, prepareReturn, takeOffline } from '../review/take-offline';
export { assignWorkflow, currentActivity, forward, removeWorkflow } from '../review/workflow';
