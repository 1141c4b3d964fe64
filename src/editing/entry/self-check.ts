export { type CheckResult, checkWord, type RealLoss } from '../self-check/check-word';
export { verdictOn } from '../self-check/verdict';
