import type { NewPicture } from '../../formats/page/pictures';
import { filters, isFault, type ObjectType } from '../../wcm';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { decodedName } from './addresses';
import { createOnce } from './create';
import type { ObjectSummary } from './objects';

const MAX_PICTURES = 30;
/** Leaves room for the text within what Word can insert. */
const MAX_PICTURE_BYTES = 3 * 1024 * 1024;

function fileNameOf(address: string): string {
  return decodedName(address.replace(/[?#].*/, '').replace(/.*\//, ''));
}

/** The objects behind a page's pictures: as the server links them, or else by a file name that only one object has. */
async function locate(
  { wcm, website }: EditingContext,
  page: string,
  addresses: string[],
): Promise<{ address: string; oid: string; size: number }[]> {
  const links = (await wcm.get({ oid: page, attributeKeys: ['linksTo'] }).catch(() => undefined))?.linksTo ?? [];
  const linked = (address: string): string | undefined =>
    links.find(({ url }) => url === address)?.objectId ?? undefined;
  const conditions = addresses.map((address) => {
    const oid = linked(address);
    return oid ? filters.equal('objectId', oid) : filters.equal('deploymentHint', fileNameOf(address));
  });
  const attributeKeys = ['objectId', 'deploymentHint', 'contentSize'] as const;
  const rows = await wcm.filter({
    filter: filters.or(...conditions),
    startOID: website.rootOid,
    attributeKeys,
    numberOfResults: 200,
  });
  return addresses.flatMap((address) => {
    const oid = linked(address);
    const [row, other] = rows.filter((candidate) =>
      oid ? candidate.objectId === oid : candidate.deploymentHint === fileNameOf(address),
    );
    return row && !other ? [{ address, oid: row.objectId, size: row.contentSize }] : [];
  });
}

/** The pictures that the server can supply, by their address. Any other shows as its alt text, so nothing here fails. */
export async function fetchPictures(
  context: EditingContext,
  oid: string,
  page: Uint8Array,
): Promise<Map<string, Uint8Array>> {
  const addresses = (await context.formats.pictureAddresses(page))
    .filter((address) => !/^(\w+:|\/\/)/.test(address))
    .slice(0, MAX_PICTURES);
  const found = addresses.length > 0 ? await locate(context, oid, addresses).catch(() => []) : [];
  const pictures = new Map<string, Uint8Array>();
  let room = MAX_PICTURE_BYTES;
  const fitting = found.filter(({ size }) => size > 0 && size <= room && (room -= size) >= 0);
  await Promise.allSettled(
    fitting.map(async (picture) => pictures.set(picture.address, await context.wcm.getContent({ oid: picture.oid }))),
  );
  return pictures;
}

export function typeForPicture({ types }: EditingContext, { suffix, title }: NewPicture): ObjectType {
  const mimeType = `image/${suffix === 'jpg' ? 'jpeg' : String(suffix)}`;
  const type = types.find(
    (candidate) => candidate.mimeType === mimeType || (suffix && candidate.defaultSuffix === suffix),
  );
  if (!type) throw new EditingError('pictureUnusable', { title });
  return type;
}

/** The topic in which a page's relative addresses start. */
export function folderOf(page: ObjectSummary): string {
  return page.type.topic ? page.oid : (page.topic ?? page.oid);
}

export async function createPictures(context: EditingContext, topic: string, pictures: NewPicture[]): Promise<void> {
  for (const picture of pictures) {
    const { title, fileName: deploymentHint, bytes: content } = picture;
    const filter = filters.equal('deploymentHint', deploymentHint);
    const earlier = await context.wcm.filter({ filter, startOID: topic, attributeKeys: ['topic'] }).catch(() => []);
    if (earlier.some((row) => row.topic === topic)) continue;
    await createOnce(context, {
      topic,
      objectType: typeForPicture(context, picture),
      title,
      deploymentHint,
      content,
    }).catch((cause: unknown) => {
      throw isFault(cause, 'AccessDeniedException', 'ActionNotPermittedException', 'VetoException')
        ? new EditingError('pictureRefused', { title, cause })
        : cause;
    });
    context.notify({ code: 'pictureCreated', title });
  }
}
