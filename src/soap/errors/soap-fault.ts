import type { XmlElement } from '../../xml/element';
import { SoapError } from './soap-error';

/** The server answered with a SOAP fault. */
export class SoapFault extends SoapError {
  override readonly name = 'SoapFault';

  /** @param code The fault code without its prefix, such as `Server.userException`. */
  constructor(
    readonly code: string,
    message: string,
    readonly details: XmlElement[],
  ) {
    super(message);
  }
}
