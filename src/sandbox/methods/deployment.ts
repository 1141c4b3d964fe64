import { compareVersions } from '../../wcm';
import { existing, readable, requireRights } from '../users/access';
import { fault, type Methods } from '../call';
import { asDeployed, productionVersion, removedFrom } from '../objects/deployed';
import { isRelease } from '../objects/revisions';
import { deploymentSystem } from '../data/website';

/** Pages are made when they are asked for, so these methods only record how. */
export const deploymentMethods = {
  generatePage(call, { dplSystem, oids, useReleasedTemplate }) {
    const { name } = deploymentSystem(dplSystem);
    for (const object of oids.map((oid) => readable(call, oid))) {
      if (removedFrom(call, object).includes(name))
        throw fault('ActionNotPermittedException', `The page of object '${object.oid}' was removed; release it again.`);
      const others = (object.releasedTemplateIn ?? []).filter((system) => system !== name);
      object.releasedTemplateIn = useReleasedTemplate ? [...others, name] : others;
    }
  },

  depublishPage(call, { dplSystem, oids }) {
    const { name } = deploymentSystem(dplSystem);
    for (const object of oids.map((oid) => readable(call, oid))) {
      requireRights(call, object, 'rl');
      object.depublished = [...new Set([...removedFrom(call, object), name])];
      object.depublishedVersion = productionVersion(call, object);
    }
  },

  getDeploymentJobs(call, { dplSystem, oid }) {
    const { name, type } = deploymentSystem(dplSystem);
    const object = existing(call, oid);
    const deployed = productionVersion(asDeployed(call), object);
    const isWaiting = object.revisions.some((it) => isRelease(it) && compareVersions(it.version, deployed) > 0);
    return isWaiting && type === 'prod' ? [{ objectId: oid, deploymentSystem: name, action: 'release' }] : [];
  },
} satisfies Partial<Methods>;
