import { compareVersions, type LogEntry, toAction } from '../../wcm';
import { noteIn } from '../server/log-notes';
import type { Publication } from '../server/publication';
import { isRelease } from '../server/releases';

/** These count even without a remark. */
const TURNS = ['submit', 'reject', 'delete', 'restoreVersion'];

/** What was said and decided since the live version, the oldest first. */
export function threadOf({ log, live }: Pick<Publication, 'log' | 'live'>): LogEntry[] {
  const isBeforeLive = (entry: LogEntry): boolean => {
    if (!live) return false;
    const order = entry.version ? compareVersions(entry.version, live.version) : 0;
    return order < 0 || (order === 0 && isRelease(entry));
  };
  const end = log.findIndex(isBeforeLive);
  const said = log.slice(0, end < 0 ? undefined : end).filter((entry) => {
    const note = noteIn(entry);
    // The status names a date that holds. Only its dropping would go unseen.
    if (note) return !('releaseDate' in note && note.releaseDate);
    return Boolean(entry.remark?.trim()) || TURNS.includes(toAction(entry.action) ?? '');
  });
  // "Check in and submit" logs its one remark twice.
  const isRepeatedNext = (entry: LogEntry, at: number): boolean =>
    toAction(entry.action) === 'checkIn' &&
    said.slice(Math.max(at - 2, 0), at).some(({ remark }) => remark === entry.remark);
  return said.filter((entry, at) => !isRepeatedNext(entry, at)).reverse();
}
