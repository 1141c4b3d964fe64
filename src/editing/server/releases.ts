import {
  compareVersions,
  formatVersion,
  type LogEntry,
  parseVersion,
  toAction,
  toState,
  type Version,
} from '../../wcm';
import type { Workplace } from '../context';
import { realDate } from './dates';
import type { ObjectSummary } from './objects';
import { unlessRefused } from './refusals';

export interface Release {
  version: Version;
  label: string;
  /** When it goes live. Undefined once that time has come. */
  date?: Date;
}

/** An object's releases, as its versions and its log tell them. */
export interface ReleaseHistory {
  /** The newest entry first. */
  log: LogEntry[];
  /** Those that will go live, the soonest first. One that a newer release overtakes is left out. */
  scheduled: Release[];
  /** The newest release whose time has come, and since when that is so. */
  due: (Release & { since: Date | undefined }) | undefined;
  /** The releases before that one, the newest first. */
  older: Version[];
}

const LOG_ENTRIES = 200;

export function isRelease({ action }: LogEntry): boolean {
  return /^(release|directRelease)$/.test(toAction(action) ?? '');
}

/**
 * The versions that were released, the newest first. A release raises the major number, so the first version of each
 * major number is one. The manual doesn't say that of a direct release, so the log and the state count too.
 */
export function releasedVersions(object: ObjectSummary, versions: Version[], log: LogEntry[]): Version[] {
  const sorted = versions.toSorted(compareVersions);
  const logged = log.filter(isRelease).map(({ version }) => version && formatVersion(version));
  const isAtRest = object.state === 'released' || object.state === 'pending_release';
  const raisesMajor = (at: number): boolean => (sorted[at]?.major ?? 0) > (sorted[at - 1]?.major ?? 0);
  return sorted
    .filter((version, at) => {
      const label = formatVersion(version);
      // A log may name the version that a release started from.
      return (
        raisesMajor(at) || (logged.includes(label) && !raisesMajor(at + 1)) || (isAtRest && label === object.version)
      );
    })
    .reverse();
}

async function datesOf(
  { wcm }: Pick<Workplace, 'wcm'>,
  object: ObjectSummary,
  version: Version,
): Promise<Pick<ObjectSummary, 'state' | 'releaseDate' | 'modifiedDate'>> {
  // The server refuses the current version's number.
  if (formatVersion(version) === object.version) return object;
  const attributeKeys = ['objectState', 'pendingReleaseDate', 'modifiedDate'] as const;
  const data = await unlessRefused(wcm.get({ oid: object.oid, version, attributeKeys }));
  return {
    state: data && toState(data.objectState.name),
    releaseDate: realDate(data?.pendingReleaseDate),
    modifiedDate: data?.modifiedDate,
  };
}

export async function readReleases(workplace: Pick<Workplace, 'wcm'>, object: ObjectSummary): Promise<ReleaseHistory> {
  const { wcm } = workplace;
  const { oid } = object;
  const current = parseVersion(object.version);
  const [versions = [], log = []] = await Promise.all([
    unlessRefused(wcm.getVersionList({ oid })),
    unlessRefused(wcm.getLastLogEntries({ oid, number: LOG_ENTRIES })),
  ]);
  const earlier = versions.filter((version) => formatVersion(version) !== object.version);
  const releases = releasedVersions(object, current ? [...earlier, current] : earlier, log);
  const scheduled: Release[] = [];
  for (const [at, version] of releases.entries()) {
    const { state, releaseDate, modifiedDate } = await datesOf(workplace, object, version);
    const label = formatVersion(version);
    if (!releaseDate || releaseDate <= wcm.serverTime() || state === 'released') {
      const since = releaseDate && modifiedDate && releaseDate > modifiedDate ? releaseDate : modifiedDate;
      return { log, scheduled, due: { version, label, since }, older: releases.slice(at + 1) };
    }
    if (scheduled.every(({ date }) => date && releaseDate < date))
      scheduled.unshift({ version, label, date: releaseDate });
  }
  return { log, scheduled, due: undefined, older: [] };
}
