import type { PageAddresses } from '../../formats/page/page-addresses';
import type { NewPicture } from '../../formats/page/pictures';
import type { Renames } from '../../formats/page/references';
import { filters, isFault, type ObjectType } from '../../wcm';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { objectsBehind, relativeAddress, urlOf } from './addresses';
import { createOnce } from './create';
import type { ObjectSummary } from './objects';
import { unlessRefused } from './refusals';

const MAX_PICTURES = 30;
/** Leaves room for the text within what Word can insert. */
const MAX_PICTURE_BYTES = 3 * 1024 * 1024;

async function locate(
  context: EditingContext,
  page: string,
  { base, pictures }: PageAddresses,
): Promise<{ address: string; oid: string; size: number }[]> {
  const behind = await objectsBehind(context, page, pictures, base);
  const found = pictures
    .flatMap((address) => {
      const oid = behind.get(address);
      return oid ? [{ address, oid }] : [];
    })
    .slice(0, MAX_PICTURES);
  if (found.length === 0) return [];
  const rows = await context.wcm.filter({
    filter: filters.or(...found.map(({ oid }) => filters.equal('objectId', oid))),
    startOID: context.website.rootOid,
    attributeKeys: ['objectId', 'contentSize'],
  });
  const sizes = new Map(rows.map((row) => [row.objectId, row.contentSize]));
  return found.map((picture) => ({ ...picture, size: sizes.get(picture.oid) ?? 0 }));
}

/** The pictures that the server can supply, by their address. Any other shows as its alt text, so nothing here fails. */
export async function fetchPictures(
  context: EditingContext,
  oid: string,
  page: Uint8Array,
): Promise<Map<string, Uint8Array>> {
  const found = await locate(context, oid, await context.formats.addressesInPage(page)).catch(() => []);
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

async function createPicture(context: EditingContext, topic: string, picture: NewPicture): Promise<string> {
  const { title, fileName: deploymentHint, bytes: content } = picture;
  const filter = filters.equal('deploymentHint', deploymentHint);
  const attributeKeys = ['objectId', 'topic'] as const;
  const namesakes = await context.wcm.filter({ filter, startOID: topic, attributeKeys }).catch(() => []);
  const earlier = namesakes.find((row) => row.topic === topic);
  if (earlier) return earlier.objectId;
  const objectType = typeForPicture(context, picture);
  const oid = await createOnce(context, { topic, objectType, title, deploymentHint, content }).catch(
    (cause: unknown) => {
      throw isFault(cause, 'AccessDeniedException', 'ActionNotPermittedException', 'VetoException')
        ? new EditingError('pictureRefused', { title, cause })
        : cause;
    },
  );
  context.notify({ code: 'pictureCreated', title });
  return oid;
}

/**
 * A file name is only a suggestion to the server. Gives the address of each picture that it put elsewhere, as seen from
 * `page`. A page that is yet to be made lies in its topic's folder.
 */
export async function createPictures(
  context: EditingContext,
  topic: string,
  pictures: NewPicture[],
  page = topic,
): Promise<Renames> {
  if (pictures.length === 0) return [];
  const start = await unlessRefused(urlOf(context, page));
  const placed: Renames = [];
  for (const picture of pictures) {
    const oid = await createPicture(context, topic, picture);
    const url = await unlessRefused(urlOf(context, oid));
    const address = start && url ? relativeAddress(start.href, url.href) : picture.fileName;
    if (address !== picture.fileName) placed.push([picture.fileName, address]);
  }
  return placed;
}
