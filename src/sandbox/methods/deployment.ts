import { existing, readable, requireRights } from '../users/access';
import { fault, type Methods } from '../call';
import { head, stateOf } from '../objects/revisions';
import { deploymentSystem } from '../data/website';

/** Pages are made when they are asked for, so these methods only record how. */
export const deploymentMethods = {
  generatePage(call, { dplSystem, oids, useReleasedTemplate }) {
    const { name } = deploymentSystem(dplSystem);
    for (const object of oids.map((oid) => readable(call, oid))) {
      if (object.depublished?.includes(name))
        throw fault('ActionNotPermittedException', `The page of object '${object.oid}' was removed; release it again.`);
      const others = (object.releasedTemplateIn ?? []).filter((system) => system !== name);
      object.releasedTemplateIn = useReleasedTemplate ? [...others, name] : others;
    }
  },

  depublishPage(call, { dplSystem, oids }) {
    const { name } = deploymentSystem(dplSystem);
    for (const object of oids.map((oid) => readable(call, oid))) {
      requireRights(call, object, 'rl');
      object.depublished = [...new Set([...(object.depublished ?? []), name])];
    }
  },

  getDeploymentJobs(call, { dplSystem, oid }) {
    const { name, type } = deploymentSystem(dplSystem);
    const isWaiting = stateOf(head(existing(call, oid)), call.now) === 'pending_release';
    return isWaiting && type === 'prod' ? [{ objectId: oid, deploymentSystem: name, action: 'release' }] : [];
  },
} satisfies Partial<Methods>;
