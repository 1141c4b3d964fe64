import { kindOf } from '../../formats/file-kind';
import type { NewPicture } from '../../formats/page/pictures';
import type { EditingContext } from '../context';
import { formatOf } from './content-format';
import { fetchPictures } from './page-pictures';
import type { ServerCopy } from './server-copy';

/** Content in the form that a preview needs. A page's markup is as the server has it, and not safe to show yet. */
export type Viewable =
  | { kind: 'page'; html: string; pictures: Map<string, Uint8Array> }
  | { kind: 'docx' | 'picture'; bytes: Uint8Array }
  | { kind: 'text'; text: string }
  | { kind: 'empty' | 'other' };

export async function viewableOf(
  context: EditingContext,
  copy: ServerCopy,
  newPictures: NewPicture[] = [],
): Promise<Viewable> {
  const { object, bytes } = copy;
  if (!bytes?.length) return { kind: 'empty' };
  const format = await formatOf(context, copy);
  if (format === 'docx') return { kind: 'docx', bytes };
  if (format === 'file')
    return /^(png|jpeg|gif)$/.test(kindOf(bytes)) || object.type.mimeType?.startsWith('image/')
      ? { kind: 'picture', bytes }
      : { kind: 'other' };
  const text = await context.formats.sourceOf(format, bytes);
  if (format === 'text') return { kind: 'text', text };
  const pictures = await fetchPictures(context, object.oid, bytes);
  for (const picture of newPictures) pictures.set(picture.fileName, picture.bytes);
  return { kind: 'page', html: text, pictures };
}
