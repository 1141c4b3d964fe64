import { get, keys, promisifyRequest } from 'idb-keyval';
import type { OutboxStore } from '../../editing/ports';
import type { OutboxEntry } from '../../editing/stored-formats';
import { fromBlob, isLarge, toBlob } from './large-bytes';
import { openStore } from './recovery-store';

const LIST_KEY = /^outbox:([^/]*)\/([^/]*)\/([^/]*)$/;

/** One user's entries for all websites. `owner` is their storage partition, a website and their name, joined by slashes. */
export async function entriesOfUser(owner: string): ReturnType<OutboxStore['listElsewhere']> {
  const [partition, , user] = owner.split('/');
  const store = await openStore();
  const lists = (await keys<string>(store)).map(async (key) => {
    const [, itsPartition, website = '', itsUser] = LIST_KEY.exec(key) ?? [];
    const entries = itsPartition === partition && itsUser === user ? await get<OutboxEntry[]>(key, store) : undefined;
    return (entries ?? []).map((entry) => ({ website: decodeURIComponent(website), entry }));
  });
  return (await Promise.all(lists)).flat();
}

/** Asks the browser not to clear this storage when it runs short of room. It may say no. */
function askToPersist(): void {
  if ('storage' in navigator)
    Promise.resolve()
      .then(() => navigator.storage.persist())
      .catch(() => undefined);
}

/** One user's outbox, beside their recovery copies. Unlike those, it never drops an entry to make room. */
export function createOutboxStore(owner: string, isClosed: boolean): OutboxStore {
  let lastTurn: Promise<unknown> = Promise.resolve();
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
    isClosed,
    async listElsewhere() {
      const here = decodeURIComponent(owner.split('/')[1] ?? '');
      return (await entriesOfUser(owner).catch(() => [])).filter(({ website }) => website !== here);
    },
    async put(entry, bytes) {
      await change(entry.id, entry, isLarge(bytes) ? await toBlob(bytes) : bytes);
      if (bytes) askToPersist();
    },
    read: async (id) => fromBlob(await get<Uint8Array | Blob>(bytesKey(id), await opened)),
    remove: (id) => change(id, undefined),
    async inTurn(oid, task) {
      // Without storage or HTTPS a browser refuses locks. Then this pane's tasks take turns, and the server's own lock still holds.
      const name = `${listKey}/${oid}`;
      const hasLocks = 'locks' in navigator && (await navigator.locks.query().then(Boolean, () => false));
      if (hasLocks) return navigator.locks.request(name, task);
      const turn = lastTurn.then(task, task);
      lastTurn = turn;
      return turn;
    },
  };
}
