import { SoapError } from '../../soap/errors/soap-error';
import type { SoapFault } from '../../soap/errors/soap-fault';

export const WCM_EXCEPTIONS = [
  'AccessDeniedException',
  'ActionNotPermittedException',
  'AttributeException',
  'DatabaseException',
  'FileException',
  'InvalidContextIdException',
  'InvalidObjectException',
  'LicenseException',
  'LoginException',
  'MailException',
  'NetException',
  'ObjectInUseException',
  'ObjectNotFoundException',
  'RunlevelException',
  'UnexpectedException',
  'VetoException',
  'VipApiException',
  'WorkflowException',
] as const;

export type WcmException = (typeof WCM_EXCEPTIONS)[number];

/** The server refused a call. Decide by `exception`: the messages are in the user's language. */
export class WcmFault extends SoapError {
  protected static override readonly kind = 'WcmFault';
  override readonly name = 'WcmFault';

  /**
   * @param exception One of the manual's exceptions, or the SOAP engine's own fault code.
   * @param messages From the most general to the most specific, which is also `message`.
   */
  constructor(
    readonly exception: WcmException | (string & {}),
    readonly messages: string[],
  ) {
    super(messages.at(-1) ?? exception);
  }

  static from(fault: SoapFault): WcmFault {
    const chain = fault.details
      .filter((detail) => detail.name === 'message')
      .sort((a, b) => Number(a.attributes.sequenceNo) - Number(b.attributes.sequenceNo))
      .map((detail) => detail.text().trim());
    const exception = fault.code.replace(/^Server\.(.*\.)?/, '');
    return new WcmFault(exception, (chain.length > 0 ? chain : [fault.message]).filter(Boolean));
  }
}

/** Whether the server refused with one of these exceptions. */
export function isFault<E extends WcmException>(
  error: unknown,
  ...exceptions: E[]
): error is WcmFault & { exception: E } {
  return error instanceof WcmFault && (exceptions as string[]).includes(error.exception);
}
