import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProcess } from './command';

export const SHARED = join(__dirname, '../../../shared');
export const sharedFile = (path) => new Uint8Array(readFileSync(join(SHARED, path)));

export async function startPeer(multiRefs = true) {
  const peer = await startProcess('bash', [join(SHARED, 'axis-peer/run'), '0'], {
    env: { ...process.env, MULTI_REFS: String(multiRefs) },
  });
  const control = (path, body?) => fetch(new URL(`/peer/${path}`, peer.url), { method: body ? 'POST' : 'GET', body });
  return { ...peer, control, stats: async () => (await control('stats')).json() };
}
