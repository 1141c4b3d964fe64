import type { LossCategory } from '../../formats/docx/restore/losses';
import type { NewPicture } from '../../formats/page/pictures';
import type { Renames } from '../../formats/page/references';
import type { EditingContext } from '../context';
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

/** The document goes on knowing a new picture by its file name, so the binding learns where that is. */
export async function withPicturesAt<T extends Pick<PreparedContent, 'content' | 'references'>>(
  { formats }: EditingContext,
  prepared: T,
  placed: Renames,
): Promise<T & Pick<PreparedContent, 'references'>> {
  if (placed.length === 0) return prepared;
  const references = new Map([...placed.map(([name, at]) => [at, name] as const), ...(prepared.references ?? [])]);
  return { ...prepared, content: await formats.withReferences(prepared.content, placed), references: [...references] };
}
