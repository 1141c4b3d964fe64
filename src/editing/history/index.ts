export { type ChangesSince, changesSince } from './since-live';
