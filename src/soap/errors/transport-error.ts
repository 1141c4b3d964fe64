import { SoapError } from './soap-error';

const MESSAGES = {
  'no-answer': 'The server did not answer.',
  timeout: 'The server took too long to answer.',
  unauthorized: 'The server did not accept the user name and password.',
  refused: 'The request was turned away before it reached the service.',
  'not-xml': 'The reply is not XML.',
  'no-envelope': 'The reply has no SOAP envelope.',
  'no-body': 'The reply has no SOAP body.',
  malformed: 'The message can’t be read.',
  'too-large': 'The message is too large.',
};

export type TransportProblem = keyof typeof MESSAGES;

/** No usable reply came. Unless the problem is `unauthorized` or `refused`, the call may still have been carried out. */
export class TransportError extends SoapError {
  protected static override readonly kind = 'TransportError';
  override readonly name = 'TransportError';
  /** The HTTP status, if a reply came at all. */
  status: number | undefined;

  constructor(
    readonly problem: TransportProblem,
    detail?: string,
    options?: ErrorOptions,
  ) {
    super(detail ? `${MESSAGES[problem]} ${detail}` : MESSAGES[problem], options);
  }
}
