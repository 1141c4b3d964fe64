import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';

let dataFolder;
beforeEach(() => (dataFolder = mkdtempSync(join(tmpdir(), 'wcm-store-'))));
afterEach(() => rmSync(dataFolder, { recursive: true }));

test('the data outlives a restart, and holds no password', async () => {
  const first = await startSandbox({ dataFolder });
  const oid = await clientFor(first.url, 'editor2').create({
    objectData: { topic: '1', objectType: 'PDF', title: 'Kept' },
    content: new Uint8Array([1, 2]),
  });
  const log = await clientFor(first.url, 'editor').getLastLogEntries({ oid });
  await first.close();
  const second = await startSandbox({ dataFolder });
  const wcm = clientFor(second.url, 'editor');
  expect([await wcm.getContent({ oid }), await wcm.getLastLogEntries({ oid })]).toEqual([new Uint8Array([1, 2]), log]);
  await second.close();
  expect(readdirSync(dataFolder).sort()).toEqual(['content', 'site.json']);
  expect(readFileSync(join(dataFolder, 'site.json'), 'utf8')).not.toContain('grüße');
});

test('a call that fails for one object changes none', async () => {
  const sandbox = await startSandbox({ dataFolder });
  const wcm = clientFor(sandbox.url, 'editor');
  await expect(wcm.submit({ oids: [SAMPLE.care, SAMPLE.catalogue] })).rejects.toMatchObject({
    exception: 'ActionNotPermittedException',
  });
  expect((await wcm.get({ oid: SAMPLE.care })).objectState.name).toBe('edited');
  await sandbox.close();
});

test.each([
  ['{"formatVersion":1,', 'is damaged'],
  ['{"formatVersion":2}', 'format version 2'],
])('%s is refused and left as it is', async (json, message) => {
  writeFileSync(join(dataFolder, 'site.json'), json);
  await expect(startSandbox({ dataFolder })).rejects.toThrow(message);
  expect(readFileSync(join(dataFolder, 'site.json'), 'utf8')).toBe(json);
});

test('a folder that another process uses is refused', async () => {
  writeFileSync(join(dataFolder, 'sandbox.pid'), String(process.ppid));
  await expect(startSandbox({ dataFolder })).rejects.toThrow('already runs a sandbox');
});
