import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { type Binding, unattended } from '../../../editing/entry/context';
import { documentBinding, isBoundTo, isOutdated } from '../../../editing/entry/document';
import { type ObjectSummary, readObject, stampOf } from '../../../editing/entry/server';
import type { Workflow } from '../../../wcm';
import { useOperation } from '../operation';
import { useSession } from '../session/session';
import { waitFor } from './use-publication';

export function useObject(oid: string): UseQueryResult<ObjectSummary> {
  const session = useSession();
  return useQuery({
    queryKey: ['object', oid],
    queryFn: () => readObject(session, oid),
    staleTime: 0,
    refetchInterval({ state: { data } }) {
      const now = session.wcm.serverTime();
      return data?.state === 'pending_release' && data.releaseDate && data.releaseDate > now
        ? waitFor(data.releaseDate, now)
        : false;
    },
  });
}

export function useMayTakeOffline(oid: string, isLive: boolean): boolean {
  const session = useSession();
  const query = useQuery({
    queryKey: ['mayTakeOffline', oid],
    queryFn: async () => (await import('../../../editing/entry/review')).mayTakeOffline(session, oid),
    enabled: isLive && session.offers('depublishPage'),
    staleTime: 10 * 60_000,
    meta: { lasting: true },
  });
  return query.isEnabled && query.data === true;
}

export function useAssignedWorkflow(oid: string): UseQueryResult<Workflow | null> {
  const { wcm, offers } = useSession();
  return useQuery({
    queryKey: ['workflow', oid],
    queryFn: () => wcm.getAssignedWorkflow({ oid }),
    enabled: offers('getAssignedWorkflow'),
    staleTime: 0,
  });
}

/** Which object the open Word document is. */
export function useOpenBinding(): UseQueryResult<Binding | null> {
  const session = useSession();
  return useQuery({
    queryKey: ['binding'],
    // Searching the file itself takes an export, which is worth it only once.
    queryFn: async ({ client, queryKey }) =>
      (await (client.getQueryData(queryKey) === undefined
        ? documentBinding(unattended(session)).catch(() => null)
        : session.word?.readBinding(''))) ?? null,
    staleTime: Infinity,
  });
}

/** Where the user's copy of an object is, if this pane knows of one. */
export interface LocalCopy {
  binding: Binding | undefined;
  inDocument: boolean;
}

export function useLocalCopy(object: ObjectSummary): LocalCopy {
  const { files, website } = useSession();
  const ofDocument = useOpenBinding().data;
  const ofFile = useQuery({
    queryKey: ['fileBinding', object.oid],
    queryFn: async () => (await files.readBinding(object.oid)) ?? null,
  }).data;
  const inDocument = isBoundTo(ofDocument, website.name, object);
  return {
    inDocument,
    binding: inDocument ? ofDocument : isBoundTo(ofFile, website.name, object) ? ofFile : undefined,
  };
}

export function useIsOutdated(object: ObjectSummary, binding: Binding | undefined): boolean {
  const session = useSession();
  const { busy } = useOperation();
  // Content that this view has just seen come or go needs no second download to tell.
  const [fresh, setFresh] = useState({ hash: binding?.baseHash, stamp: '' });
  if (!busy && binding && binding.baseHash !== fresh.hash)
    setFresh({ hash: binding.baseHash, stamp: fresh.hash === undefined ? '' : stampOf(object) });
  return (
    useQuery({
      queryKey: ['outdated', object.oid, stampOf(object), binding?.baseHash],
      queryFn: () => binding !== undefined && isOutdated(unattended(session), binding, object),
      enabled: !busy && fresh.hash === binding?.baseHash && fresh.stamp !== stampOf(object),
      staleTime: Infinity,
      meta: { lasting: true },
    }).data === true
  );
}
