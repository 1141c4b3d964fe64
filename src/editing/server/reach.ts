import { FormatError } from '../../formats/format-error';
import { isFault, TransportError } from '../../wcm';
import { EditingError } from '../editing-error';
import type { Asker } from './identity';
import { readObject } from './objects';
import { isRefusal } from './refusals';

/** A server that takes longer than this to name one object counts as out of reach. */
const ANSWER_LIMIT_MS = 8000;

/** The error at the bottom of ours. */
export function rootCause(error: unknown): unknown {
  return error instanceof EditingError && error.cause !== undefined ? rootCause(error.cause) : error;
}

/** Whether an error says that there is no way to the server: no answer, none in time, or a page in place of one. */
export function isOutOfReach(error: unknown): boolean {
  const cause = rootCause(error);
  if (!(cause instanceof TransportError)) return isFault(cause, 'RunlevelException');
  return (
    /^(no-answer|timeout|not-xml|no-envelope)$/.test(cause.problem) || [408, 502, 503, 504].includes(cause.status ?? 0)
  );
}

export function needsSignIn(error: unknown): boolean {
  const cause = rootCause(error);
  return (
    (cause instanceof TransportError && cause.problem === 'unauthorized') ||
    isFault(cause, 'InvalidContextIdException', 'LoginException')
  );
}

/** Whether trying again can't help until the user has done something. */
export function isFinal(error: unknown): boolean {
  const cause = rootCause(error);
  if (cause instanceof EditingError) return cause.problem !== 'outcomeUnknown';
  if (cause instanceof TransportError) return cause.status === 413;
  const mayPass = isFault(
    cause,
    'NetException',
    'DatabaseException',
    'FileException',
    'UnexpectedException',
    'VipApiException',
    'InvalidObjectException',
  );
  return cause instanceof FormatError || (isRefusal(cause) && !mayPass);
}

/** Reads an object to learn whether the server answers. It fails within seconds, also on a line that hangs. */
export function probe(asker: Asker, oid: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, ANSWER_LIMIT_MS, new TransportError('timeout'));
    void readObject(asker, oid)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** The result of a reading, which may take long, unless the server turns out not to answer at all. */
export function unlessSilent<T>(asker: Asker, oid: string, reading: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (error: Error): unknown => isOutOfReach(error) && reject(error);
    const timer = setTimeout(() => void probe(asker, oid).catch(giveUp), ANSWER_LIMIT_MS / 2);
    void reading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
