import { EditingError } from '../../../src/editing/editing-error';
import { readObject } from '../../../src/editing/server/objects';
import { isFinal, isOutOfReach, needsSignIn, probe, unlessSilent } from '../../../src/editing/server/reach';
import { FormatError } from '../../../src/formats/format-error';
import { TransportError } from '../../../src/wcm';
import { failureOf, useWork } from '../../support/at-work';

const work = useWork();

function verdictOn(cause) {
  const error = new EditingError('checkInFailed', { cause });
  const verdicts = { offline: isOutOfReach(error), signIn: needsSignIn(error), final: isFinal(error) };
  return (
    Object.keys(verdicts)
      .filter((key) => verdicts[key])
      .join() || 'mayPass'
  );
}

test.each([
  ['offline', ['drop-request', 200, 408, 502, 503, 504, 'RunlevelException']],
  ['signIn', [401, 'LoginException', 'InvalidContextIdException']],
  ['final', [413, 'VetoException', 'AccessDeniedException', 'ObjectNotFoundException']],
  ['mayPass', [403, 404, 'LicenseException', 'NetException', 'DatabaseException', 'FileException']],
  ['mayPass', ['UnexpectedException', 'VipApiException', 'InvalidObjectException']],
])('these replies count as %s: %j', async (verdict, replies) => {
  for (const how of replies) {
    work.line.mend();
    work.line.spoil('get', how, { times: 9 });
    expect([how, verdictOn(await failureOf(readObject(work.desk.context, '1')))]).toEqual([how, verdict]);
  }
});

test.each([
  ['a timeout', new TransportError('timeout'), 'offline'],
  ['XML without an envelope', new TransportError('no-envelope'), 'offline'],
  ['a damaged message', new TransportError('malformed'), 'mayPass'],
  ['a gateway’s damaged 503', Object.assign(new TransportError('malformed'), { status: 503 }), 'offline'],
  ['an unknown outcome', new EditingError('outcomeUnknown'), 'mayPass'],
  ['too much content', new EditingError('tooLarge'), 'final'],
  ['a damaged file', new FormatError('damaged'), 'final'],
  ['a fault of the browser', new TypeError('Out of memory'), 'mayPass'],
])('%s has its verdict', (_, error, verdict) => expect(verdictOn(error)).toBe(verdict));

describe('with time', () => {
  let outcome;
  const watch = (task) =>
    task.then(
      (result) => (outcome = result),
      (error) => (outcome = error.problem),
    );
  const after = async (ms) => (await jest.advanceTimersByTimeAsync(ms), outcome);
  const slowReading = (ms) =>
    watch(unlessSilent(work.desk.context, '1', new Promise((resolve) => setTimeout(resolve, ms, 'read'))));
  beforeEach(() => {
    outcome = undefined;
    jest.useFakeTimers();
  });

  test('a probe on a line that hangs fails after eight seconds', async () => {
    work.line.spoil('get', 'hang');
    watch(probe(work.desk.context, '1'));
    expect([await after(7900), await after(200)]).toEqual([undefined, 'timeout']);
  });

  test('a reading on a line that hangs is given up after twelve seconds', async () => {
    work.line.spoil('get', 'hang');
    slowReading(60_000);
    expect([await after(11_900), await after(200)]).toEqual([undefined, 'timeout']);
  });

  test.each(['', 'DatabaseException'])('a slow reading goes on while the server answers at all: %s', async (how) => {
    work.line.spoil('get', how);
    slowReading(60_000);
    expect(await after(60_000)).toBe('read');
  });

  test('a quick reading costs no probe, and a quick probe leaves no timer', async () => {
    slowReading(100);
    expect([await after(60_000), work.line.count('get')]).toEqual(['read', 0]);
    await probe(work.desk.context, '1');
    await after(0);
    expect(jest.getTimerCount()).toBe(0);
  });
});
