export { checkOut, type CheckOutOptions } from '../check-out/check-out';
export { detach, discard, undoOthersCheckOut } from '../check-out/discard';
