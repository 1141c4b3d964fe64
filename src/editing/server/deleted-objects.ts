import { type CallOptions, isFault, toState, TransportError, type WcmClient } from '../../wcm';
import { isRefusal } from './refusals';

export const IN_QA = { view: 'qa' } as const;

/** What it takes to look at a deletion and to decide on it. */
const FOLLOWING = [
  'get',
  'getContent',
  'getVersionList',
  'getLastLogEntries',
  'getChildren',
  'getParent',
  'getAssignedWorkflow',
  'checkReferencesForDelete',
  'sortParentsFirst',
  'addRemark',
  'reject',
  'destroy',
] as const;

type Method = (args: { oid?: string; oids?: string[] }, options?: CallOptions) => Promise<unknown>;

/** Undefined if the QA view refuses it or is closed to the user. A line that is down is still an error. */
function ifInQa<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error: unknown) => {
    if (isRefusal(error) || (error instanceof TransportError && ['refused', 'unauthorized'].includes(error.problem)))
      return undefined;
    throw error;
  });
}

/** A server may keep an object whose deletion waits in its QA view alone. This client's calls follow it there. */
export function followingDeletions(wcm: WcmClient): WcmClient {
  const isDeleted = async (oid: string): Promise<boolean> => {
    const data = await ifInQa(wcm.get({ oid, attributeKeys: ['objectState'] }, IN_QA));
    return data !== undefined && toState(data.objectState.name) === 'deleted';
  };
  const following =
    (method: Method): Method =>
    (args, options) =>
      method(args, options).catch(async (error: unknown) => {
        if (options?.view || !isFault(error, 'ObjectNotFoundException')) throw error;
        // Of any other object, the QA view has an older version.
        for (const oid of args.oids ?? [args.oid ?? '']) if (!(await isDeleted(oid))) throw error;
        return method(args, { ...options, ...IN_QA });
      });
  return { ...wcm, ...Object.fromEntries(FOLLOWING.map((name) => [name, following(wcm[name] as Method)])) };
}
