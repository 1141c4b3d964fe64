import { SoapError } from '../../soap/errors/soap-error';

/** The server's WSDL lacks a method, type or field that the call needs. Nothing was sent. */
export class UnsupportedError extends SoapError {
  protected static override readonly kind = 'UnsupportedError';
  override readonly name = 'UnsupportedError';
}
