import type { Change } from '../../formats/review/changes';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { propertiesChanged, type PropertyChange } from '../organise';
import { formatOf } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { type ServerCopy, withContent } from '../server/server-copy';
import { comparable, listVersions, readVersion, type Side, type VersionInfo } from './versions';

export interface SinceLive {
  live: VersionInfo;
  changes: Change[];
  /** Undefined if the server doesn't tell the live version's. */
  properties: PropertyChange[] | undefined;
}

/** `versions` has the newest first. A release that is only scheduled is not live yet. */
export function liveVersion(object: ObjectSummary, versions: VersionInfo[]): VersionInfo | undefined {
  const isScheduled = ({ label }: VersionInfo): boolean =>
    object.state === 'pending_release' && label === object.version;
  return versions.find((info) => info.isReleased && !isScheduled(info));
}

async function changesBetween(context: EditingContext, before: ServerCopy, after: ServerCopy): Promise<Change[]> {
  const { formats } = context;
  const [older, newer] = [before.bytes ?? new Uint8Array(), after.bytes ?? new Uint8Array()];
  if ((await formats.hashOf(older)) === (await formats.hashOf(newer))) return [];
  const unshown: Change[] = [{ about: 'unshown', stretches: [], reformatted: false }];
  const [from, to] = await Promise.all([formatOf(context, before), formatOf(context, after)]);
  if (after.object.type.mimeType?.startsWith('image/'))
    return [{ about: 'picture', stretches: [], reformatted: false, pictures: [before.bytes, after.bytes] }];
  if (from === 'file' || to === 'file') return unshown;
  try {
    return await formats.allChanges({ format: from, bytes: older }, { format: to, bytes: newer });
  } catch {
    // A file that can't be read still differs.
    return unshown;
  }
}

/** What a release would change for visitors. Null if nothing is live. */
export async function sinceLive(context: EditingContext, object: ObjectSummary): Promise<SinceLive | null> {
  const live = liveVersion(object, await listVersions(context.wcm, object.oid));
  if (!live) return null;
  if (live.label === object.version) return { live, changes: [], properties: [] };
  const [before, after, properties] = await Promise.all([
    readVersion(context, object, live.version),
    withContent(context, object),
    propertiesChanged(context.wcm, object, live.version).catch(() => undefined),
  ]);
  return { live, changes: await changesBetween(context, before, after), properties };
}

/** Word's own comparison of the open document with a version, in a new document. */
export async function showRedline(context: EditingContext, object: ObjectSummary, side: Side): Promise<boolean> {
  const { formats, word } = context;
  if (!word?.compareWith) throw new EditingError('notComparable');
  const { format, bytes } = await comparable(context, object, side);
  const convert = format === 'page' ? formats.pageToDocx : formats.textToDocx;
  await word.compareWith(format === 'docx' ? bytes : await convert(bytes));
  return true;
}
