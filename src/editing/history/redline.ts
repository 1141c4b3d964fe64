import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import type { ObjectSummary } from '../server/objects';
import { comparable, type Side } from './versions';

/** Word's own comparison of the open document with a version, in a new document. */
export async function showRedline(context: EditingContext, object: ObjectSummary, side: Side): Promise<boolean> {
  const { formats, word } = context;
  if (!word?.compareWith) throw new EditingError('notComparable');
  const { format, bytes } = await comparable(context, object, side);
  const convert = format === 'page' ? formats.pageToDocx : formats.textToDocx;
  await word.compareWith(format === 'docx' ? bytes : await convert(bytes));
  return true;
}
