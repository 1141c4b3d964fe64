import { startSandbox } from '../../../src/sandbox/server';
import { SAMPLE } from '../../support/accounts';
import { flakyProxy } from '../../support/flaky-proxy';
import { networkRows } from '../../support/network-rows';
import { Desk } from '../../support/workplace';

let sandbox, proxy;
beforeEach(async () => {
  sandbox = await startSandbox();
  proxy = await flakyProxy(sandbox.url);
});
afterEach(() => Promise.all([proxy.close(), sandbox.close()]));

describe('against the sandbox', () => networkRows(() => proxy));

describe('a server that takes longer than the pane waits', () => {
  const oid = SAMPLE.priceList;
  let desk;
  beforeEach(async () => {
    desk = new Desk(proxy.url, 'editor', undefined, { timeoutMs: 2000 });
    await desk.checkOut(oid);
    desk.word.type('Mine');
  });

  test.each(['late', 'late-504'])('is looked at until it has finished, and the submit follows (%s)', async (mode) => {
    let waits = 0;
    desk.context.keepWaiting = async () => (++waits === 6 && (await proxy.release()), true);
    proxy.fail('checkIn', mode);
    await desk.checkIn(oid, { submit: { remark: '' } });
    expect([waits, desk.notices.slice(-2)]).toEqual([6, ['checkedIn', 'submitted']]);
  });

  test('and finishes after the editor stopped waiting is no conflict with their next edit', async () => {
    desk.context.keepWaiting = async () => false;
    proxy.fail('checkIn', 'late-504');
    await expect(desk.checkIn(oid, { keepCheckOut: true })).rejects.toMatchObject({ problem: 'checkInUnknown' });
    await proxy.release();
    desk.word.type('More');
    expect([await desk.checkIn(oid), desk.questions]).toEqual([true, []]);
  });
});

test('a time-out at check-in: not known, still checked out, a copy is kept, the retry works', async () => {
  const desk = new Desk(proxy.url, 'editor', undefined, { timeoutMs: 2000 });
  await desk.checkOut(SAMPLE.priceList);
  desk.word.type('Mine');
  proxy.fail('checkIn', 'hang');
  await expect(desk.checkIn(SAMPLE.priceList)).rejects.toMatchObject({
    problem: 'checkInUnknown',
    cause: { cause: { problem: 'timeout' } },
  });
  expect([(await desk.look(SAMPLE.priceList)).holder, desk.recoveredTexts]).toEqual(['me', [desk.word.text]]);
  expect(await desk.checkIn(SAMPLE.priceList)).toBe(true);
});

test('a server that is down: the copy is kept all the same', async () => {
  const desk = new Desk(proxy.url, 'editor');
  await desk.checkOut(SAMPLE.priceList);
  desk.word.type('Mine');
  await proxy.close();
  await expect(desk.checkIn(SAMPLE.priceList)).rejects.toMatchObject({
    problem: 'checkInFailed',
    cause: { problem: 'no-answer' },
  });
  expect(desk.recoveredTexts).toEqual([desk.word.text]);
});
