export type XmlProblem = 'malformed' | 'doctype' | 'too-deep';

/** Input that is not XML, or XML that is refused on purpose. */
export class XmlError extends Error {
  override readonly name = 'XmlError';

  constructor(
    readonly problem: XmlProblem,
    message: string,
  ) {
    super(message);
  }
}
