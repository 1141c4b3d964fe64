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

test('a time-out at check-in: still checked out, a copy is kept, the retry works', async () => {
  const desk = new Desk(proxy.url, 'editor', undefined, { timeoutMs: 2000 });
  await desk.checkOut(SAMPLE.priceList);
  desk.word.type('Mine');
  proxy.fail('checkIn', 'hang');
  await expect(desk.checkIn(SAMPLE.priceList)).rejects.toMatchObject({
    problem: 'checkInFailed',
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
