import { existsSync } from 'node:fs';
import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';
import { noise } from '../support/docx';
import { SHARED, startPeer } from '../support/shared';
import { MB } from './measure';

export const CONTENT_BYTES = 25 * MB;
export const ROW_KEYS = ['objectId', 'title', 'objectState', 'objectType', 'version', 'createdDate'];

async function sandboxWithRows(count) {
  const sandbox = await startSandbox();
  const { objects } = sandbox.store.data;
  for (let oid = 1000; oid < 1000 + count; oid++)
    objects[oid] = { ...structuredClone(objects[SAMPLE.care]), oid: String(oid) };
  return sandbox;
}

/** A WSDL and replies, from the Axis peer where it is at hand, else from the sandbox. */
export async function record() {
  const usesPeer = existsSync(SHARED);
  const server = usesPeer ? await startPeer() : await sandboxWithRows(5000);
  await server.control?.('reset/5000');
  let last;
  const wcm = clientFor(server.url, 'editor', {
    async fetch(url, init) {
      const response = await fetch(url, init);
      last = Buffer.from(await response.clone().arrayBuffer());
      return response;
    },
  });
  const reply = async (call) => (await call, last);
  const rows = (numberOfResults) => reply(wcm.filter({ numberOfResults, attributeKeys: ROW_KEYS }));
  const recorded = {
    source: usesPeer ? 'the Axis peer' : 'the sandbox',
    wsdl: await reply(wcm.describe()),
    rows500: await rows(500),
    rows5000: await rows(5000),
  };
  const oid = await wcm.create({
    objectData: { topic: '2', objectType: 'PDF', title: 'Large' },
    content: noise(CONTENT_BYTES),
  });
  const content = await reply(wcm.getContent({ oid }));
  await server.close();
  return { ...recorded, content };
}
