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
  | 'exportEncrypted'
  | 'fileChanged'
  | 'notPlainDocx'
  | 'insertTimedOut'
  | 'insertFailed'
  | 'insertDamaged'
  | 'noRecoveryCopy'
  | 'openFailed'
  | 'notQueued'
  | 'queuedContentGone'
  | 'notCarriedOut'
  | 'outcomeUnknown'
  | 'checkInFailed'
  | 'checkInUnknown'
  | 'submitFailed'
  | 'noSuchType'
  | 'noDocxType'
  | 'partsFailed'
  | 'propertiesFailed'
  | 'badAddress'
  | 'badDate'
  | 'badNumber'
  | 'badWholeNumber'
  | 'noTitle'
  | 'badFileName'
  | 'fileNameTaken'
  | 'noAddress'
  | 'noLiveAddress'
  | 'noDownloads'
  | 'notBlank'
  | 'notComparable'
  | 'pictureRefused'
  | 'pictureUnusable';

export interface EditingErrorDetails {
  title?: string;
  who?: string;
  when?: Date;
  /** In MB. */
  limit?: number;
  copyKept?: boolean;
  cause?: unknown;
  /** A file for the user to open, such as the document as it was. */
  offer?: NamedFile;
  /** The OID of the object that a refused file is a copy of. */
  belongsTo?: string;
  /** Another way to the same end. */
  alternative?: {
    name: 'newWindow' | 'download' | 'browser' | 'checkInThere';
    job: (context: EditingContext) => Promise<boolean>;
  };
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
