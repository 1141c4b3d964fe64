export { type EditingContext, unattended, type Workplace } from '../context';
export { EditingError, type EditingErrorDetails, hasProblem } from '../editing-error';
export type { Notice, NoticeCode, Question, SourceChange, Starts, Statement, Step, Warning } from '../messages';
export { MAX_INSERT_BYTES, type NamedFile } from '../ports';
export { SignInState } from '../sign-in-state';
export type { Binding, ContentFormat, OutboxEntry, RecoveryCopy } from '../stored-formats';
