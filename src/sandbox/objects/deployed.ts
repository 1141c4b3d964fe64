import { compareVersions, type Version } from '../../wcm';
import type { Call } from '../call';
import type { StoredObject } from '../data/site-data';
import { visibleRevisions } from './revisions';

/** The call's view as its generated pages have it. */
export function asDeployed(call: Call): Call {
  return { ...call, lagMs: call.quirks?.deploymentDelayMs };
}

/** 0.0.0 if there is none. */
export function productionVersion(call: Call, object: StoredObject): Version {
  return visibleRevisions({ ...call, view: 'prod' }, object).at(-1)?.version ?? { major: 0, minor: 0, micro: 0 };
}

/** The deployment systems that still lack the page after its removal. */
export function removedFrom(call: Call, object: StoredObject): string[] {
  const { depublished = [], depublishedVersion } = object;
  const isBack = depublishedVersion && compareVersions(productionVersion(call, object), depublishedVersion) > 0;
  return isBack ? [] : depublished;
}
