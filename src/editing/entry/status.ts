export type { MainAction } from '../status/main-actions';
export { effectOfRelease, isWarning, statusOf, timingWarnings } from '../status/status';
