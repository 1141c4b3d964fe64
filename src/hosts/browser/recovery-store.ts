import { createStore, del, get, promisifyRequest, update, type UseStore } from 'idb-keyval';
import { surplus } from '../../editing/document/recovery';
import type { RecoveryStore } from '../../editing/ports';
import type { RecoveryCopy } from '../../editing/stored-formats';
import { fromBlob, isLarge, toBlob } from './large-bytes';

const OPEN_TIMEOUT_MS = 5000;

export async function openStore(): Promise<UseStore> {
  const store = createStore('wcm-word-addin', 'recovery');
  // Where storage is blocked, some browsers never answer.
  await Promise.race([
    get('probe', store),
    new Promise((_, reject) => setTimeout(reject, OPEN_TIMEOUT_MS, new Error('IndexedDB does not answer.'))),
  ]);
  return store;
}

/** One user's copies in IndexedDB: a list under `owner`, and each copy's bytes under a key of its own. */
export function createRecoveryStore(owner: string, enabled: boolean): RecoveryStore {
  const opened = enabled ? openStore() : Promise.reject(new Error('Recovery copies are switched off.'));
  const available = opened.then(
    () => true,
    () => false,
  );
  const bytesKey = (id: string): string => `${owner}/${id}`;
  const changeList = async (change: (copies: RecoveryCopy[]) => RecoveryCopy[]): Promise<void> =>
    update<RecoveryCopy[]>(owner, (copies = []) => change(copies), await opened);

  return {
    isAvailable: () => available,
    list: async () => ((await available) ? await get<RecoveryCopy[]>(owner, await opened) : undefined) ?? [],
    read: async (id) => fromBlob(await get<Uint8Array | Blob>(bytesKey(id), await opened)),
    markDelivered: (id) =>
      changeList((copies) => copies.map((copy) => (copy.id === id ? { ...copy, delivered: true } : copy))),
    async remove(id) {
      await changeList((copies) => copies.filter((copy) => copy.id !== id));
      await del(bytesKey(id), await opened);
    },
    // One transaction: several panes share the list, and old copies must not go unless the new one is in.
    async put(copy, bytes) {
      const content = isLarge(bytes) ? await toBlob(bytes) : bytes;
      return (await opened)('readwrite', (store) => {
        const listing = store.get(owner) as IDBRequest<RecoveryCopy[] | undefined>;
        listing.onsuccess = () => {
          const copies = [copy, ...(listing.result ?? []).filter(({ id }) => id !== copy.id)];
          const dropped = surplus(copies);
          for (const { id } of dropped) store.delete(bytesKey(id));
          store.put(content, bytesKey(copy.id));
          store.put(
            copies.filter((kept) => !dropped.includes(kept)),
            owner,
          );
        };
        return promisifyRequest(store.transaction);
      });
    },
  };
}
