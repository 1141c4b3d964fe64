export { checkIn, type CheckInOptions } from './check-in';
export { prepareContent } from './prepare';
