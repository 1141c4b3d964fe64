import type { LossCategory } from '../../formats/docx/restore/losses';
import type { NewPicture } from '../../formats/page/pictures';
import type { Warning } from '../messages';
import type { Binding } from '../stored-formats';

/** The editor's copy in the form in which the server gets it. */
export interface PreparedContent {
  content: Uint8Array;
  /** Whether it says the same as the server's content. */
  sameAsServer: boolean;
  warnings: Warning[];
  /** What the editor is told was put back. */
  putBack?: LossCategory[];
  /** These take the place of the binding's once this is sent. */
  inherited?: Binding['inherited'];
  references?: Binding['references'];
  /** These must become objects before the content refers to them. */
  newPictures?: NewPicture[];
}

/** A document with formatting or text that a page did not get is still the only copy of that. */
export function isWhole({ warnings }: Pick<PreparedContent, 'warnings'>): boolean {
  return !warnings.some(({ code }) => /^(formattingDropped|hiddenTextLeftOut|notUnderstood|proofFailed)$/.test(code));
}
