export { endCheckOut } from './discard';
