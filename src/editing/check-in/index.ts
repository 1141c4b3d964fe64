export type { CheckInOptions } from './attempt';
export { prepareContent } from './prepare';
