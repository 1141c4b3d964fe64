import { get, promisifyRequest } from 'idb-keyval';
import type { OutboxStore } from '../../editing/ports';
import type { OutboxEntry } from '../../editing/stored-formats';
import { fromBlob, isLarge, toBlob } from './large-bytes';
import { openStore } from './recovery-store';

/** One user's outbox, beside their recovery copies. Unlike those, it never drops an entry to make room. */
export function createOutboxStore(owner: string): OutboxStore {
  const opened = openStore();
  const listKey = `outbox:${owner}`;
  const bytesKey = (id: string): string => `${listKey}/${id}`;
  // One transaction, since several panes share the list.
  const change = async (id: string, entry: OutboxEntry | undefined, content?: Uint8Array | Blob): Promise<void> =>
    (await opened)('readwrite', (store) => {
      const listing = store.get(listKey) as IDBRequest<OutboxEntry[] | undefined>;
      listing.onsuccess = () => {
        const others = (listing.result ?? []).filter((other) => other.id !== id);
        store.put(entry ? [...others, entry] : others, listKey);
        if (content) store.put(content, bytesKey(id));
        if (!entry) store.delete(bytesKey(id));
      };
      return promisifyRequest(store.transaction);
    });
  const stored = (): Promise<OutboxEntry[] | undefined> =>
    opened.then(
      (store) => get(listKey, store),
      () => undefined,
    );
  opened.catch(() => undefined);
  return {
    list: async () => ((await stored()) ?? []).sort((a, b) => a.date.getTime() - b.date.getTime()),
    put: async (entry, bytes) => change(entry.id, entry, isLarge(bytes) ? await toBlob(bytes) : bytes),
    read: async (id) => fromBlob(await get<Uint8Array | Blob>(bytesKey(id), await opened)),
    remove: (id) => change(id, undefined),
    async inTurn(oid, task) {
      // Without storage or HTTPS a browser refuses locks. The server's own lock still holds then.
      const name = `${listKey}/${oid}`;
      const hasLocks = 'locks' in navigator && (await navigator.locks.query().then(Boolean, () => false));
      return hasLocks ? navigator.locks.request(name, task) : task();
    },
  };
}
