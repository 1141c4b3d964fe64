import { existing, lookUp, readable } from '../users/access';
import type { Call, Methods } from '../call';
import { isExternal, linksOf, referencesOf, referrersOf } from '../objects/links';
import { wasReleased, wasSubmitted } from '../objects/revisions';
import type { StoredObject } from '../data/site-data';

/** Those of `oids` that refer to an object outside the list which is not ready. */
function withUnreadyReferences(call: Call, oids: string[], isReady: (object: StoredObject) => boolean): string[] {
  return oids.filter((oid) =>
    referencesOf(call, existing(call, oid)).some((reference) => {
      const target = lookUp(call, reference);
      return target && !oids.includes(reference) && !isReady(target);
    }),
  );
}

export const referenceMethods = {
  checkReferencesForSubmit: (call, { oids }) => withUnreadyReferences(call, oids, wasSubmitted),

  checkReferencesForRelease: (call, { oids }) =>
    withUnreadyReferences(call, oids, wasReleased).filter((oid) => wasSubmitted(existing(call, oid))),

  checkReferencesForDelete: (call, { oids }) => oids.filter((oid) => referrersOf(call, existing(call, oid)).length > 0),

  getExternalLinks: (call, { oids }) =>
    oids.flatMap((oid) =>
      linksOf(call, readable(call, oid))
        .filter(({ url }) => isExternal(url ?? ''))
        .map(({ url }) => ({ url, objectId: oid })),
    ),
} satisfies Partial<Methods>;
