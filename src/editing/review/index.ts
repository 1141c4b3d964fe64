export type { StagingOptions } from './staging';
export { submitAfterCheckIn } from './submit';
