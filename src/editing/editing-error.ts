import type { EditingContext } from './context';
import type { NamedFile } from './ports';

export type EditingProblem =
  | 'tooLarge'
  | 'heldByOther'
  | 'notPossibleNow'
  | 'changedMeanwhile'
  | 'notBound'
  | 'otherObject'
  | 'otherServer'
  | 'exportFailed'
  | 'insertFailed'
  | 'insertDamaged'
  | 'noRecoveryCopy'
  | 'openFailed'
  | 'notCarriedOut'
  | 'outcomeUnknown'
  | 'checkInFailed'
  | 'checkInUnknown'
  | 'submitFailed'
  | 'noSuchType'
  | 'propertiesFailed'
  | 'notComparable'
  | 'pictureRefused'
  | 'pictureUnusable';

export interface EditingErrorDetails {
  title?: string;
  who?: string;
  when?: Date;
  copyKept?: boolean;
  cause?: unknown;
  /** A file for the user to open, such as the document as it was. */
  offer?: NamedFile;
  /** What is left to do, where repeating everything would be wrong. */
  remainder?: (context: EditingContext) => Promise<boolean>;
}

/** A failure, with what it means for the user's work. */
export class EditingError extends Error {
  override readonly name = 'EditingError';

  constructor(
    readonly problem: EditingProblem,
    readonly details: EditingErrorDetails = {},
  ) {
    super(problem, { cause: details.cause });
  }
}

export function hasProblem(error: unknown, problem: EditingProblem): boolean {
  return error instanceof EditingError && error.problem === problem;
}
