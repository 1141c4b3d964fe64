import type { Comparable } from '../../formats/prose/compare';
import { compareVersions, formatVersion, type LogEntry, toAction, type Version } from '../../wcm';
import { prepareContent } from '../check-in';
import type { EditingContext, ReadingClient } from '../context';
import { readBoundCopy } from '../document/bound-copy';
import { openDetached } from '../document/fresh-copy';
import { EditingError } from '../editing-error';
import { propertiesChanged, type PropertyChange } from '../organise';
import { preserveDate } from '../server/asked-date';
import { requireAsSeen } from '../server/changed-meanwhile';
import { convertParts, isCompound } from '../server/compound';
import { formatOf } from '../server/content-format';
import { exclusively, write } from '../server/guard';
import { displayName, type ObjectSummary, readObject } from '../server/objects';
import { releasedVersions } from '../server/releases';
import { download, readServerCopy, type ServerCopy } from '../server/server-copy';

export interface VersionInfo {
  version: Version;
  label: string;
  isReleased: boolean;
  who: string | undefined;
  when: Date | null | undefined;
  remark: string | null | undefined;
}

const LOG_ENTRIES = 1000;

/** The newest first. Authors and remarks come from the log, so that no version needs a request of its own. */
export async function listVersions(wcm: ReadingClient, object: ObjectSummary): Promise<VersionInfo[]> {
  const { oid } = object;
  const [versions, log] = await Promise.all([
    wcm.getVersionList({ oid }),
    wcm.getLastLogEntries({ oid, number: LOG_ENTRIES }).catch(() => []),
  ]);
  const entries = new Map<string, LogEntry>();
  const madeIt = ({ action }: LogEntry): boolean =>
    !/remark|workflow|forward|reject|undo|checkout/i.test(toAction(action) ?? action);
  for (const entry of [...log.filter(madeIt), ...log.filter(({ action }) => toAction(action) === 'checkOut')]) {
    const label = entry.version && formatVersion(entry.version);
    if (label && !entries.has(label)) entries.set(label, entry);
  }
  const released = releasedVersions(object, versions, log);
  return versions
    .toSorted(compareVersions)
    .reverse()
    .map((version) => {
      const label = formatVersion(version);
      const entry = entries.get(label);
      return {
        version,
        label,
        isReleased: released.includes(version),
        who: entry && displayName(entry.user),
        when: entry?.date,
        remark: entry?.remark,
      };
    });
}

export async function readVersion(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  version: Version,
): Promise<ServerCopy> {
  const now = await readObject(context, oid);
  // The server refuses the current version's number.
  if (now.version === formatVersion(version)) return readServerCopy(context, oid, now.contentSize >= 0);
  const { contentSize } = await context.wcm.get({ oid, version, attributeKeys: ['contentSize'] });
  const bytes = contentSize < 0 ? undefined : await download(context, oid, version);
  return { object: { ...now, title }, bytes, hash: '' };
}

export async function openVersion(context: EditingContext, object: ObjectSummary, version: Version): Promise<boolean> {
  const copy = await readVersion(context, object, version);
  await openDetached(context, {
    ...copy,
    object: { ...copy.object, title: `${object.title} ${formatVersion(version)}` },
  });
  return true;
}

export async function openCurrent(context: EditingContext, { oid }: ObjectSummary): Promise<boolean> {
  await openDetached(context, await readServerCopy(context, oid, true));
  return true;
}

/** The properties that a restore sets back. The object stays in its topic. */
export async function propertiesOfRestore(
  wcm: ReadingClient,
  object: ObjectSummary,
  version: Version,
): Promise<PropertyChange[]> {
  const changed = await propertiesChanged(wcm, object, version);
  return changed
    .filter(({ key }) => key !== 'topic')
    .map((change) => ({ ...change, from: change.value, value: change.from }));
}

/** The version that it replaces stays in the list. */
export function restoreVersion(
  context: EditingContext,
  object: ObjectSummary,
  version: Version,
  remark: string,
): Promise<boolean> {
  const { oid, title } = object;
  return exclusively(context, `restore/${oid}`, async () => {
    await requireAsSeen(context, object);
    const reverted = await propertiesOfRestore(context.wcm, object, version).catch(() => []);
    await preserveDate(context, object);
    await write(context, 'restoreVersion', { oid, version, remark }, async () => {
      const now = await readObject(context, oid);
      return now.version !== object.version && now.state === 'edited';
    });
    if (await isCompound(context, object)) await convertParts(context, oid);
    context.notify({ code: 'restored', title, detail: formatVersion(version), oid });
    if (reverted.some(({ uncompared }) => !uncompared)) context.notify({ code: 'propertiesRestored', title });
    return true;
  });
}

/** A version, or what a check-in of the open document would send. */
export type Side = Version | 'document';

export async function readSide(context: EditingContext, object: ObjectSummary, side: Side): Promise<ServerCopy> {
  if (side !== 'document') return readVersion(context, object, side);
  const copy = await readServerCopy(context, object.oid, object.contentSize >= 0);
  const { content } = await prepareContent(context, await readBoundCopy(context, object, undefined), copy);
  return { ...copy, bytes: content, hash: '' };
}

export async function comparable(context: EditingContext, object: ObjectSummary, side: Side): Promise<Comparable> {
  const copy = await readSide(context, object, side);
  const format = await formatOf(context, copy);
  if (format === 'file') throw new EditingError('notComparable');
  return { format, bytes: copy.bytes ?? new Uint8Array() };
}
