import { startSandbox } from '../../src/sandbox/server';
import { createClient, TransportError, WcmFault } from '../../src/wcm';
import { clientFor, SAMPLE } from '../support/accounts';
import { noise } from '../support/docx';

const oid = SAMPLE.care;
let sandbox, clock, wcm;
beforeEach(async () => {
  clock = Date.now();
  sandbox = await startSandbox({ now: () => new Date(clock) });
  wcm = clientFor(sandbox.url, 'editor');
});
afterEach(() => sandbox.close());
const log = () => clientFor(sandbox.url, 'admin').getLastLogEntries({ oid });

describe('a substitute whose login has timed out', () => {
  beforeEach(async () => {
    await wcm.substituteLogin({ userName: 'editor2' });
    clock += 31 * 60_000;
  });

  test('still writes as the other user, with one licence', async () => {
    await Promise.all([1, 2, 3].map(() => wcm.addRemark({ oid, remark: 'x' })));
    expect([(await log()).slice(0, 3).map(({ user }) => user.name), sandbox.logins.count().licences]).toEqual([
      Array(3).fill('editor2'),
      1,
    ]);
  });

  test('still reads as the other user', async () => {
    await clientFor(sandbox.url, 'editor2').checkOut({ oid });
    expect((await wcm.get({ oid, attributeKeys: ['possibleActions'] })).possibleActions).toContain('checkIn');
  });

  test('writes nothing once they are no substitute any more', async () => {
    sandbox.store.data.users.find(({ name }) => name === 'editor2').substitute = undefined;
    for (const remark of ['One', 'Two'])
      await expect(wcm.addRemark({ oid, remark })).rejects.toMatchObject({ exception: 'AccessDeniedException' });
    expect(await log()).toHaveLength(1);
  });
});

test('an aborted signal sends no write, whether it came before the call or while it waited', async () => {
  const [reason, late] = [new Error('Enough'), new AbortController()];
  await expect(wcm.checkOut({ oid }, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  const call = wcm.checkOut({ oid }, { signal: late.signal });
  late.abort(reason);
  await expect(call).rejects.toBe(reason);
  await wcm.get({ oid });
  expect(await log()).toHaveLength(1);
});

test('upload progress is reported in Node, and what a callback throws comes back as it is', async () => {
  const steps = [];
  const objectData = { topic: '1', objectType: 'PDF', title: 'Large' };
  await wcm.create(
    { objectData, content: noise(3_000_000) },
    { onUploadProgress: (loaded, total) => steps.push(loaded / total) },
  );
  expect([steps.length > 3, steps.at(-1)]).toEqual([true, 1]);
  const own = new RangeError('Mine');
  const onDownloadProgress = () => {
    throw own;
  };
  await expect(wcm.getContent({ oid }, { onDownloadProgress })).rejects.toBe(own);
});

test.each(['wcm.example/edit', 'ftp://wcm.example/', 'http://'])('the url %j is named as the fault', (url) => {
  expect(() => createClient({ url, user: 'a', password: 'b' })).toThrow('must be an address');
});

test('the iterators give everything once, also when the log grows meanwhile', async () => {
  const rows = [];
  for await (const { objectId } of wcm.iterateFilter({}, { pageSize: 5 })) rows.push(objectId);
  expect(rows).toEqual((await wcm.filter()).map(({ objectId }) => objectId));
  for (const remark of ['1', '2', '3']) await wcm.addRemark({ oid, remark });
  const remarks = [];
  for await (const { remark } of wcm.iterateLog({ oid }, { pageSize: 1 })) {
    remarks.push(remark);
    await wcm.addRemark({ oid, remark: 'Meanwhile' });
  }
  expect(remarks).toEqual(['3', '2', '1', null]);
});

test('errors are recognised across two copies of the library', () =>
  jest.isolateModulesAsync(async () => {
    const other = await import('../../src/wcm');
    const fault = new WcmFault('VetoException', []);
    const answers = [
      fault instanceof other.WcmFault,
      fault instanceof other.SoapError,
      other.isFault(fault, 'VetoException'),
    ];
    expect([other.WcmFault === WcmFault, answers, new TransportError('timeout') instanceof other.WcmFault]).toEqual([
      false,
      [true, true, true],
      false,
    ]);
  }));
