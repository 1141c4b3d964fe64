import { filters, type ObjectType, sortBy } from '../../wcm';
import type { EditingContext } from '../context';
import { fingerprintOf } from './content-format';
import { freeFileName, type Naming, wantedFileName } from './file-names';
import { write } from './guard';
import { namesOf } from './identity';
import { download } from './server-copy';
import { findSorted } from './sorted-search';

export interface NewObject {
  topic: string;
  objectType: ObjectType;
  title: string;
  deploymentHint?: string;
  template?: string;
  /** A topic needs none. */
  content?: Uint8Array;
  remark?: string;
}

/** The user's newest objects of this title in a topic. */
export async function namesakes(
  context: EditingContext,
  topic: string,
  title: string,
): Promise<{ oid: string; size: number }[]> {
  const byMe = filters.or(...namesOf(context).map((name) => filters.equal('createdBy', name)));
  const rows = await findSorted(context.wcm, {
    filter: filters.and(filters.equal('title', title), byMe),
    startOID: topic,
    sort: sortBy('createdDate', 'descending'),
    numberOfResults: 20,
    attributeKeys: ['objectId', 'topic', 'contentSize'],
  });
  return rows.filter((row) => row.topic === topic).map((row) => ({ oid: row.objectId, size: row.contentSize }));
}

/** The object that has joined its namesakes since then, which shows that a write without an answer took effect. */
export async function newNamesake(
  context: EditingContext,
  topic: string,
  title: string,
  before: { oid: string }[],
): Promise<string | false> {
  const after = await namesakes(context, topic, title);
  return after.find(({ oid }) => !before.some((known) => known.oid === oid))?.oid ?? false;
}

/** A new page takes the look of its neighbour. Undefined where the server doesn't tell. */
export async function templateOf({ wcm }: Pick<EditingContext, 'wcm'>, oid: string): Promise<string | undefined> {
  return (await wcm.get({ oid, attributeKeys: ['template'] }).catch(() => undefined))?.template ?? undefined;
}

async function identityOf(context: EditingContext, bytes: Uint8Array): Promise<string> {
  return (await fingerprintOf(context, bytes)) ?? context.formats.hashOf(bytes);
}

/** What the user chose in a form. Without a file name, the title suggests one. */
interface Choices {
  fileName?: string;
}

async function isAsChosen(
  { wcm }: EditingContext,
  oid: string,
  wanted: Naming & { template?: string },
): Promise<boolean> {
  const { deploymentHint, template } = await wcm.get({ oid, attributeKeys: ['deploymentHint', 'template'] });
  return (
    (!wanted.fileName?.trim() || deploymentHint === wantedFileName(wanted)) &&
    (!wanted.template || template === wanted.template)
  );
}

/** Creates an object, unless an earlier attempt whose outcome stayed unknown has made this very one. */
export async function createOnce(
  context: EditingContext,
  { content, remark, ...given }: NewObject,
  choices?: Choices,
): Promise<string> {
  const objectData = { ...given, title: given.title.replace(/\p{Cc}+/gu, ' ').trim() };
  const naming = choices && { ...objectData, ...choices };
  const before = await namesakes(context, objectData.topic, objectData.title);
  const [newest] = before;
  if (
    newest &&
    newest.size >= 0 &&
    content &&
    (await identityOf(context, await download(context, newest.oid))) === (await identityOf(context, content)) &&
    (!naming || (await isAsChosen(context, newest.oid, naming)))
  )
    return newest.oid;
  if (naming) objectData.deploymentHint = await freeFileName(context.wcm, naming);
  return write(context, 'create', { objectData, content, remark }, () =>
    newNamesake(context, objectData.topic, objectData.title, before),
  );
}
