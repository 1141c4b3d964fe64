import { useQuery } from '@tanstack/react-query';
import type { OutboxEntry } from '../../../editing/entry/context';
import { useSession } from '../session/session';

/** The browser's own sign of a connection says nothing of the gateway or the server. */
export const LOOK_EVERY_MS = 5000;

export function useOutbox(): OutboxEntry[] {
  const { outbox } = useSession();
  const list = async (): Promise<OutboxEntry[]> => (await outbox?.list()) ?? [];
  return useQuery({ queryKey: ['outbox'], queryFn: list, staleTime: 0, refetchInterval: LOOK_EVERY_MS }).data ?? [];
}

export function useOutboxElsewhere(): { website: string; entry: OutboxEntry }[] {
  const { outbox } = useSession();
  const queryFn = async (): Promise<{ website: string; entry: OutboxEntry }[]> => (await outbox?.listElsewhere()) ?? [];
  return (
    useQuery({ queryKey: ['outbox', 'elsewhere'], queryFn, staleTime: 0, refetchInterval: LOOK_EVERY_MS }).data ?? []
  );
}
