/** The base of every failure of a call. */
export class SoapError extends Error {
  override readonly name: string = 'SoapError';
  /** The gateway's id for the failed request, which its log carries too. */
  requestId: string | undefined;
}
