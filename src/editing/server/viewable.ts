import type { WordPreview } from '../../formats/docx/preview/gaps';
import { kindOf } from '../../formats/file-kind';
import { CODE_REST, CODE_START, maskServerCode, SILENT_CODE } from '../../formats/page/markup/server-code';
import type { NewPicture } from '../../formats/page/pictures';
import type { EditingContext } from '../context';
import { formatOf } from './content-format';
import { fetchPictures } from './page-pictures';
import type { ServerCopy } from './server-copy';

/** Content in the form that a preview needs. A page's markup is as the server has it, and not safe to show yet. */
export type Viewable =
  | { kind: 'page'; html: string; pictures: Map<string, Uint8Array>; code: string[] }
  | ({ kind: 'docx' } & WordPreview)
  | { kind: 'picture'; bytes: Uint8Array }
  | { kind: 'text'; text: string }
  | { kind: 'empty' | 'other' };

/** Stands in a page's `html` for the server-side code with that index. No text has these characters. */
export const CODE_MARK = /\ufdd0(\d+)\ufdd1/g;

/** A browser would read the code's quotes and brackets as markup. */
function withCodeApart(source: string): { html: string; code: string[] } {
  const code: string[] = [];
  const html = maskServerCode(source).replace(new RegExp(`${CODE_START}${CODE_REST}*`, 'g'), (mask, at: number) => {
    const text = source.slice(at, at + mask.length);
    return SILENT_CODE.test(text) && !/^<%@\s*include/.test(text) ? '' : `\ufdd0${code.push(text) - 1}\ufdd1`;
  });
  return { html, code };
}

export async function viewableOf(
  context: EditingContext,
  copy: ServerCopy,
  newPictures: NewPicture[] = [],
): Promise<Viewable> {
  const { object, bytes } = copy;
  if (!bytes?.length) return { kind: 'empty' };
  const format = await formatOf(context, copy);
  if (format === 'docx') return { kind: 'docx', ...(await context.formats.previewOfDocx(bytes)) };
  if (format === 'file')
    return /^(png|jpeg|gif)$/.test(kindOf(bytes)) || object.type.mimeType?.startsWith('image/')
      ? { kind: 'picture', bytes }
      : { kind: 'other' };
  const text = await context.formats.sourceOf(format, bytes);
  if (format === 'text') return { kind: 'text', text };
  const pictures = await fetchPictures(context, object.oid, bytes);
  for (const picture of newPictures) pictures.set(picture.fileName, picture.bytes);
  return { kind: 'page', ...withCodeApart(text), pictures };
}
