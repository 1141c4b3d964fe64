import { compareVersions, formatVersion, isFault, type LogEntry, toState, type Version } from '../../wcm';
import type { Workplace } from '../context';
import { readAskedDate } from './asked-date';
import { noteIn } from './log-notes';
import type { ObjectSummary } from './objects';
import { unlessRefused } from './refusals';
import { readReleases, type Release } from './releases';

/** What visitors get of an object, now and later. */
export interface Publication {
  live: Release | undefined;
  /** Released and not live yet, the soonest first. One without a date is being deployed. */
  upcoming: Release[];
  /** It was live, and was taken offline. */
  isOffline: boolean;
  askedDate: Date | undefined;
  /** The newest entry first. */
  log: LogEntry[];
}

/** How long a deployment is taken to last where the server doesn't tell. */
const DEPLOYMENT_MS = 5 * 60_000;

/** The Production view's version: null if it has none, undefined if the server doesn't offer that view. */
async function productionVersion({ wcm, website }: Workplace, oid: string): Promise<Version | null | undefined> {
  const ask = async (wanted: string): Promise<Version | undefined> => {
    const data = await wcm.get({ oid: wanted, attributeKeys: ['version', 'objectState'] }, { view: 'prod' });
    // An older gateway answers from the Edit view.
    return toState(data.objectState.name) === 'released' ? data.version : undefined;
  };
  return ask(oid)
    .catch(async (error: unknown) =>
      isFault(error, 'ObjectNotFoundException') && (await ask(website.rootOid)) ? null : undefined,
    )
    .catch(() => undefined);
}

/** The deployment systems that visitors are served from. */
export async function productionSystems({ wcm, website }: Workplace): Promise<string[]> {
  const data = await unlessRefused(wcm.get({ oid: website.rootOid, attributeKeys: ['websiteName'] }));
  const name = data?.websiteName ?? website.name;
  const systems = await unlessRefused(wcm.getDeploymentSystems({ website: name }));
  const found = systems?.filter(({ name, type }) => /prod/i.test(type) || /_prod/i.test(name)) ?? [];
  // An editor may not be allowed to list them. The manual's examples name them this way.
  return found.length > 0 ? found.map((system) => system.name) : [`${name}_prod`];
}

async function hasDeploymentJobs(workplace: Workplace, oid: string): Promise<boolean | undefined> {
  const systems = await productionSystems(workplace);
  const jobs = Promise.all(systems.map((dplSystem) => workplace.wcm.getDeploymentJobs({ dplSystem, oid })));
  return (await unlessRefused(jobs))?.some((list) => list.length > 0);
}

const toRelease = (version: Version): Release => ({ version, label: formatVersion(version) });

/** Asks the Production view where the server offers it, and otherwise works it out from the versions and the log. */
export async function readPublication(workplace: Workplace, object: ObjectSummary): Promise<Publication> {
  const [history, inProduction] = await Promise.all([
    readReleases(workplace, object),
    productionVersion(workplace, object.oid),
  ]);
  const { log, due, older } = history;
  const scheduled = history.scheduled.filter(
    ({ version }) => !inProduction || compareVersions(version, inProduction) > 0,
  );
  const [askedDate, hasJobs] = await Promise.all([
    readAskedDate(workplace, object, history),
    due && hasDeploymentJobs(workplace, object.oid),
  ]);
  const wasTakenOffline = (version: Version): boolean =>
    log.map(noteIn).some((note) => note && 'takenOffline' in note && note.takenOffline === formatVersion(version));
  const isRecent = workplace.wcm.serverTime().getTime() - (due?.since?.getTime() ?? 0) < DEPLOYMENT_MS;
  const isInProduction = due && inProduction && compareVersions(inProduction, due.version) >= 0;
  // A job may be that of a scheduled release, so then it counts only while a deployment would last.
  const hasOwnJob = hasJobs === true && (scheduled.length === 0 || isRecent);
  const isAwaited = isRecent && !isInProduction && (inProduction !== undefined || hasJobs === undefined);
  const isDeploying = due !== undefined && !wasTakenOffline(due.version) && (hasOwnJob || isAwaited);
  const workedOut = isDeploying ? older[0] : due?.version;
  const newest = inProduction === undefined || (isDeploying && isInProduction) ? workedOut : inProduction;
  const live = newest && !wasTakenOffline(newest) ? toRelease(newest) : undefined;
  return {
    live,
    upcoming: isDeploying ? [toRelease(due.version), ...scheduled] : scheduled,
    isOffline: !live && workedOut !== undefined,
    askedDate,
    log,
  };
}
