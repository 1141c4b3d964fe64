export { checkOut, type CheckOutOptions } from './check-out';
export { endCheckOut } from './discard';
