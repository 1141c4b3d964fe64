import { PICKED } from '../../formats/prose/model';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { liveAddress, relativeAddress } from '../server/addresses';
import { formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { download } from '../server/server-copy';

/** A visitor downloads a Word file, and from there a relative address leads nowhere. */
async function forVisitors({ wcm, website }: EditingContext, url: string, title: string): Promise<string> {
  const { rootOid, liveUrl } = website;
  const address = liveUrl && liveAddress(url, (await wcm.get({ oid: rootOid, attributeKeys: ['URL'] })).URL, liveUrl);
  if (!address) throw new EditingError('noLiveAddress', { title });
  return address;
}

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
  if (kind === 'link')
    await selection.link(
      title,
      isPage ? await context.formats.toWordLink(address) : await forVisitors(context, url, title),
    );
  else await selection.picture(await download(context, target.oid), title, isPage ? PICKED + address : '');
  context.notify({ code: 'inserted', title });
  return true;
}
