import { TransportError } from '../../wcm';

/** Whether an error, or its cause, says that there is no way to the server. */
export function isOutOfReach(error: unknown): boolean {
  if (!(error instanceof TransportError)) return error instanceof Error && isOutOfReach(error.cause);
  return error.problem === 'no-answer' || [502, 503].includes(error.status ?? 0);
}
