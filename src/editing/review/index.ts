export { submitAfterCheckIn, type SubmitOptions } from './submit';
