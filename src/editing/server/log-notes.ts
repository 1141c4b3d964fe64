import type { LogEntry } from '../../wcm';
import type { EditingContext } from '../context';
import { write } from './guard';
import { unlessRefused } from './refusals';

/**
 * A fact that the server may not keep, written into the object's log so that every user's pane knows it.
 * A release date of null says that an earlier one was dropped on purpose.
 */
export type LogNote = { releaseDate: Date | null } | { takenOffline: string };

/** The number is the version of this format. */
const PREFIX = '[WCM for Word 1]';

function textOf(note: LogNote): string {
  return 'takenOffline' in note
    ? `${PREFIX} Taken offline: ${note.takenOffline}`
    : `${PREFIX} Release date: ${note.releaseDate?.toISOString() ?? 'none'}`;
}

/** Undefined for an entry that is no such note. */
export function noteIn({ remark }: Pick<LogEntry, 'remark'>): LogNote | undefined {
  if (!remark?.startsWith(PREFIX)) return undefined;
  const [, name, value = ''] = /^ (Taken offline|Release date): (\S+)\s*$/.exec(remark.slice(PREFIX.length)) ?? [];
  if (name === 'Taken offline') return { takenOffline: value };
  if (value === 'none') return { releaseDate: null };
  return Number.isNaN(Date.parse(value)) ? undefined : { releaseDate: new Date(value) };
}

/** False if the server refuses it, as it does for a user who may not add remarks. */
export async function addNote(context: EditingContext, oid: string, note: LogNote): Promise<boolean> {
  const remark = textOf(note);
  const isNewestNote = async (): Promise<boolean> =>
    (await context.wcm.getLastLogEntries({ oid, number: 10 })).find(noteIn)?.remark?.trim() === remark;
  return (await unlessRefused(write(context, 'addRemark', { oid, remark }, isNewestNote).then(() => true))) ?? false;
}
