import type { Query, QueryClient } from '@tanstack/react-query';

/** A server that hangs mustn't hold a result back. */
const LONGEST_WAIT_MS = 3000;

const isLocal = ({ queryKey }: Query): boolean => /^(binding|fileBinding|copies|outbox)$/.test(String(queryKey[0]));
const mayFollow = ({ queryKey }: Query): boolean => queryKey[0] === 'objects' || queryKey[0] === 'publication';

/** Brings the views up to date after one job, so that its result shows together with the buttons that follow from it. */
export class Refresh {
  private ofServer: Promise<unknown> | undefined;

  constructor(private readonly client: QueryClient) {}

  /** The job has written its last, so the server can be read while it finishes. */
  start(): void {
    this.ofServer ??= this.readServer();
  }

  /** The job writes after all. */
  discard(): void {
    this.ofServer = undefined;
  }

  async finish(): Promise<void> {
    this.start();
    const all = Promise.all([this.ofServer, this.invalidate(isLocal)]);
    await Promise.race([all, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
  }

  /** Beside an open object, lists, their count and what is live can follow. */
  private async readServer(): Promise<void> {
    const showsObject = this.client.getQueryCache().findAll({ queryKey: ['object'], type: 'active' }).length > 0;
    await this.invalidate((query) => !isLocal(query) && !(showsObject && mayFollow(query)));
    if (showsObject) void this.invalidate(mayFollow);
  }

  private invalidate(isWanted: (query: Query) => boolean): Promise<void> {
    return this.client.invalidateQueries({ predicate: (query) => !query.meta?.lasting && isWanted(query) });
  }
}
