const BRAND = Symbol.for('wcm-word-addin.SoapError');

/** The base of every failure of a call. */
export class SoapError extends Error {
  /** The `name` of this class's errors. */
  protected static readonly kind: string = 'SoapError';
  override readonly name: string = 'SoapError';
  /** The gateway's id for the failed request, which its log carries too. */
  requestId: string | undefined;

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true });
    // A program may load both the ES module and the CommonJS build, each with classes of its own.
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof SoapError, value: unknown): boolean {
        if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
        const isOurs = typeof value === 'object' && value !== null && BRAND in value && Object.hasOwn(this, 'kind');
        return isOurs && (this.kind === 'SoapError' || (value as unknown as Error).name === this.kind);
      },
    });
  }
}
