export { type StagingOptions, submitAlong } from './staging';
export { submitAfterCheckIn } from './submit';
