import { useQuery } from '@tanstack/react-query';
import { useContext } from 'react';
import { readObject } from '../../editing/entry/server';
import { NavigationContext } from './navigation';
import { useOpenBinding } from './queries/object-queries';
import { useSession } from './session/session';

/** By sign-in: the topic that Find shows, and the object that was open when the user went there. */
const browsed = new WeakMap<object, { topic: string; oid: string | undefined }>();

export function useNoteTopic(): (topic: string) => void {
  const { state } = useSession();
  const { oid } = useContext(NavigationContext);
  return (topic) => browsed.set(state, { topic, oid });
}

/** The topic that the user looked at last, in Find or through an object. Undefined while that is asked for. */
export function useCurrentTopic(): string | undefined {
  const session = useSession();
  const { website } = session;
  const navigation = useContext(NavigationContext);
  const binding = useOpenBinding().data;
  const inFind = browsed.get(session.state);
  const isBrowsing = navigation.section === 'find' || (inFind !== undefined && inFind.oid === navigation.oid);
  const oid = isBrowsing
    ? undefined
    : (navigation.oid ?? (binding?.website === website.name ? binding.oid : undefined));
  const { data, isLoading } = useQuery({
    queryKey: ['topicOf', oid],
    queryFn: () => readObject(session, oid ?? ''),
    enabled: oid !== undefined,
    gcTime: 0,
  });
  if (isLoading) return undefined;
  return (data?.type.topic ? data.oid : data?.topic) ?? inFind?.topic ?? website.rootOid;
}
