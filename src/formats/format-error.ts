export type FormatProblem =
  | 'emptyFile'
  | 'notDocx'
  | 'legacyOrEncrypted'
  | 'corrupt'
  | 'unpacksTooLarge'
  | 'doctype'
  | 'tooDeep'
  | 'wrongType'
  | 'notForWord';

/** A file that can't be used, and why. `detail` is for the administrator. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  constructor(
    readonly problem: FormatProblem,
    detail: string,
  ) {
    super(detail);
  }
}
