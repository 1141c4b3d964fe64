import { PICKED } from '../../formats/prose/model';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { relativeAddress } from '../server/addresses';
import { formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { download } from '../server/server-copy';

/** Puts a link to `target`, or its picture, at the selection of the document that holds `object`. */
export async function insertReference(
  context: EditingContext,
  object: ObjectSummary,
  target: ObjectSummary,
  kind: 'link' | 'picture',
): Promise<boolean> {
  const { title, url } = target;
  const selection = context.word?.selection;
  if (!selection || !object.url || !url) throw new EditingError('noAddress', { title });
  const address = relativeAddress(object.url, url);
  const isPage = formatOfType(object.type) === 'page';
  if (kind === 'link') await selection.link(title, isPage ? await context.formats.toWordLink(address) : address);
  else await selection.picture(await download(context, target.oid), title, isPage ? PICKED + address : '');
  context.notify({ code: 'inserted', title });
  return true;
}
