import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startSandbox } from '../../src/sandbox/server';
import { formatVersion } from '../../src/wcm';
import { clientFor, SAMPLE } from '../support/accounts';

const [JANUARY, FEBRUARY] = [new Date('2030-01-01'), new Date('2030-02-01')];
const PATH = 'company/directions.txt';
const oid = SAMPLE.directions;
const dplSystem = 'InternetSite_prod';

let sandbox, clock, admin;
async function start(options = {}) {
  clock = JANUARY;
  sandbox = await startSandbox({ now: () => clock, ...options });
  admin = clientFor(sandbox.url, 'admin');
}
afterEach(() => sandbox.close());

const productionView = () => clientFor(sandbox.url.replace(/edit$/, 'prod'), 'admin');
const read = async (key) => (await admin.get({ oid, attributeKeys: [key] }))[key];
async function visit(path = PATH) {
  const reply = await fetch(new URL(`/pages/prod/${path}`, sandbox.url));
  return reply.ok ? reply.text() : reply.status;
}
async function publish(text, pendingReleaseDate?, target = oid) {
  await admin.checkOut({ oid: target });
  await admin.checkIn({ oid: target, content: Buffer.from(text) });
  await admin.directRelease({ oids: [target], pendingReleaseDate });
}

test('replies carry the time of the sandbox', async () => {
  await start();
  expect(new Date((await fetch(sandbox.url)).headers.get('date'))).toEqual(JANUARY);
});

test('a move and a new file name reach visitors only with their release', async () => {
  await start();
  await publish('First');
  await admin.move({ oid, newParentOID: SAMPLE.press });
  await admin.change({ objectData: { objectId: oid, deploymentHint: 'way.txt' } });
  await admin.change({ objectData: { objectId: SAMPLE.company, deploymentHint: 'firm' } });
  expect([await visit(), await visit('press/way.txt')]).toEqual(['First', 404]);
  expect((await productionView().get({ oid, attributeKeys: ['pathname'] })).pathname).toBe(`/${PATH}`);
  await admin.directRelease({ oids: [oid] });
  expect([await visit(), await visit('press/way.txt')]).toEqual([404, 'First']);
});

test.each([
  ['after', true],
  ['before', false],
])('a page stays offline until a release takes effect that was scheduled %s its removal', async (_, isAfter) => {
  await start();
  await publish('First');
  if (!isAfter) await publish('Second', FEBRUARY);
  const log = await admin.getLastLogEntries({ oid });
  await admin.depublishPage({ dplSystem, oids: [oid] });
  expect(await admin.getLastLogEntries({ oid })).toEqual(log);
  if (isAfter) await publish('Second', FEBRUARY);
  expect(await visit()).toBe(404);
  expect(formatVersion((await productionView().get({ oid })).version)).toBe('1.0.0');
  clock = FEBRUARY;
  expect(await visit()).toBe('Second');
  await admin.depublishPage({ dplSystem: 'InternetSite_qa', oids: [oid] });
  expect(await visit()).toBe('Second');
});

test('a page that release 1.0 took offline stays so until a release takes effect', async () => {
  const dataFolder = mkdtempSync(join(tmpdir(), 'wcm-store-'));
  cpSync(join(__dirname, '../samples/sandbox-1'), dataFolder, { recursive: true });
  await start({ dataFolder });
  const visits = [await visit('offer.txt')];
  await publish('A new offer', FEBRUARY, '2');
  visits.push(await visit('offer.txt'));
  clock = FEBRUARY;
  visits.push(await visit('offer.txt'));
  rmSync(dataFolder, { recursive: true });
  expect(visits).toEqual([404, 404, 'A new offer']);
});

test.each([
  [false, FEBRUARY],
  [true, null],
])('with clearsDateAtRejection %s, a rejection leaves the date %s', async (clearsDateAtRejection, date) => {
  await start({ clearsDateAtRejection });
  await admin.submit({ oids: [oid], pendingReleaseDate: FEBRUARY });
  await admin.reject({ oids: [oid] });
  expect(await read('pendingReleaseDate')).toEqual(date);
});

test('yearOneForNoDate', async () => {
  await start({ yearOneForNoDate: true });
  const dates = async () => [await read('pendingReleaseDate'), await read('expireDate')];
  const yearOne = new Date('0001-01-01T00:00Z');
  expect(await dates()).toEqual([yearOne, yearOne]);
  await admin.submit({ oids: [oid], pendingReleaseDate: FEBRUARY });
  expect(await dates()).toEqual([FEBRUARY, yearOne]);
});

test.each([undefined, FEBRUARY])('deploymentDelayMs holds back a release for %s', async (date) => {
  await start({ deploymentDelayMs: 60_000 });
  const wait = (ms) => (clock = new Date(clock.getTime() + ms));
  const look = async () => [await visit(), (await admin.getDeploymentJobs({ dplSystem, oid })).length];
  await publish('First');
  expect(await look()).toEqual([404, 1]);
  wait(60_000);
  await publish('Second', date);
  await admin.checkOut({ oid });
  clock = date ?? clock;
  wait(59_000);
  expect(await look()).toEqual(['First', 1]);
  wait(1000);
  expect(await look()).toEqual(['Second', 0]);
});

test('noProductionView', async () => {
  await start({ noProductionView: true });
  await publish('First');
  await expect(productionView().get({ oid })).rejects.toMatchObject({ status: 404 });
  expect(await visit()).toBe('First');
});

test('releaseKeepsMicro', async () => {
  await start({ releaseKeepsMicro: true });
  await publish('First');
  expect([formatVersion(await read('version')), await visit()]).toEqual(['1.0.2', 'First']);
  await admin.delete({ oids: [oid] });
  expect((await read('objectState')).name).toBe('deleted');
});
