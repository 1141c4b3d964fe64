import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Binding } from '../../editing/binding';
import { type ObjectSummary, readObject } from '../../editing/objects';
import { useSession } from '../session/session';

export function useObject(oid: string): UseQueryResult<ObjectSummary> {
  const session = useSession();
  return useQuery({ queryKey: ['object', oid], queryFn: () => readObject(session, oid), staleTime: 0 });
}

/** Which object the open Word document is. */
export function useOpenBinding(): UseQueryResult<Binding | null> {
  const { word } = useSession();
  return useQuery({ queryKey: ['binding'], queryFn: async () => (await word?.readBinding('')) ?? null });
}
