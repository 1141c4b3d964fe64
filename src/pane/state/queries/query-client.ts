import { QueryClient } from '@tanstack/react-query';

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      // Replies can hold cycles, which structural sharing can't walk. An intranet may be there while the browser thinks it is offline.
      queries: {
        retry: false,
        staleTime: 10_000,
        structuralSharing: false,
        networkMode: 'always',
        refetchOnReconnect: true,
      },
      mutations: { networkMode: 'always' },
    },
  });
}
