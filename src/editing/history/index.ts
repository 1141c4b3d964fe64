export { type ChangesSince, changesSince } from './compare';
