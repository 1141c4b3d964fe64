import { compareVersions, formatVersion, type LogEntry, toAction } from '../../wcm';
import { noteIn } from '../server/log-notes';
import type { Publication } from '../server/publication';
import { isRelease, type Release } from '../server/releases';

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
  const since = log.slice(0, end < 0 ? undefined : end);
  const isDate = (entry: LogEntry): boolean => 'releaseDate' in (noteIn(entry) ?? {});
  const isDropped = (entry: LogEntry): boolean => Object.values(noteIn(entry) ?? {}).includes(null);
  // The status names a date that holds. Only a change of it would go unseen.
  const hasDateChanged = new Set(since.filter(isDate).map(({ remark }) => remark)).size > 1;
  const said = since.filter((entry) =>
    isDate(entry)
      ? hasDateChanged || isDropped(entry)
      : Boolean(entry.remark?.trim()) || TURNS.includes(toAction(entry.action) ?? ''),
  );
  // "Check in and submit" logs its one remark twice.
  const isRepeatedNext = (entry: LogEntry, at: number): boolean =>
    toAction(entry.action) === 'checkIn' &&
    said.slice(Math.max(at - 2, 0), at).some(({ remark }) => remark === entry.remark);
  return said.filter((entry, at) => !isRepeatedNext(entry, at)).reverse();
}

/** The version that the user last rejected since the live one, or else that anyone did. */
export function lastRejection(
  publication: Pick<Publication, 'log' | 'live'>,
  isMe: (user: LogEntry['user']) => boolean,
): (Release & { isMine: boolean }) | undefined {
  const rejections = threadOf(publication).filter(({ action, version }) => version && toAction(action) === 'reject');
  const { version, user = null } = rejections.findLast((entry) => isMe(entry.user)) ?? rejections.at(-1) ?? {};
  return version ? { version, label: formatVersion(version), isMine: isMe(user) } : undefined;
}
