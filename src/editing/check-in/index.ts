export type { CheckInOptions } from './attempt';
export { checkIn } from './check-in';
export { prepareContent } from './prepare';
