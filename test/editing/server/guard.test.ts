import { EditingError } from '../../../src/editing/editing-error';
import { exclusively, write } from '../../../src/editing/server/guard';
import { giveBack, lock, refusalFor, unlock } from '../../../src/editing/server/locks';
import { ownLocks } from '../../../src/editing/server/identity';
import { failureOf, pdf, useWork } from '../../support/at-work';

const work = useWork();
let context, line;

beforeEach(async () => {
  ({ context } = work.desk);
  ({ line } = work);
  work.oid = await work.site.create('Price list', pdf('Apples'), 'PDF');
});

const locker = () => work.stored().state === 'checked_out' && work.stored().modifiedBy;

describe('a write that fails', () => {
  let pauses;
  /** The user waits through this many pauses. */
  const patience = (count, meanwhile = () => undefined) => {
    pauses = [];
    context.keepWaiting = async (ms) => (await meanwhile(pauses.length), pauses.push(ms) <= count);
  };
  const checkOut = (verify) => write(context, 'checkOut', { oid: work.oid }, verify);

  test.each([401, 403, 413, 'VetoException', 'AccessDeniedException'])(
    'with %s has surely not happened',
    async (how) => {
      line.spoil('checkOut', how);
      const error = await failureOf(checkOut(async () => true));
      expect([error.status ?? error.exception, work.desk.notices]).toEqual([how, []]);
    },
  );

  test.each(['Mail', 'Net', 'Database', 'File', 'Unexpected', 'VipApi'])(
    'with a %sException may have happened, which one look decides',
    async (kind) => {
      patience(9);
      line.spoil('checkOut', `${kind}Exception`, { times: 2 });
      expect((await failureOf(checkOut(async () => false))).exception).toBe(`${kind}Exception`);
      expect([await checkOut(async () => true), work.desk.notices, pauses]).toEqual([
        undefined,
        ['doneDespiteFault'],
        [],
      ]);
    },
  );

  test('without a reply is not sent again, and the user is told that it worked', async () => {
    line.spoil('checkOut', 'drop-response');
    await lock(context, work.oid);
    expect([locker(), line.count('checkOut'), work.desk.notices]).toEqual(['editor', 1, ['replyLost']]);
  });

  test('on its way is looked for during five seconds', async () => {
    patience(9);
    line.spoil('checkOut', 'drop-request');
    const { problem, cause } = await failureOf(lock(context, work.oid));
    expect([problem, cause.problem, pauses]).toEqual(['notCarriedOut', 'no-answer', [1000, 2000, 2000]]);
  });

  test.each([
    ['a gateway’s timeout', () => line.spoil('checkOut', 504)],
    ['a proxy’s timeout', () => line.spoil('checkOut', 524)],
    ['our own timeout', () => line.spoil('checkOut', 'hang')],
    [
      'ten seconds',
      () => line.spoil('checkOut', 'drop-request', { meanwhile: () => jest.advanceTimersByTime(10_000) }),
    ],
  ])('after %s may still be running, so its outcome stays unknown', async (name, spoil) => {
    jest.useFakeTimers();
    patience(4);
    spoil();
    const failing = failureOf(lock(context, work.oid));
    // The clock is put back, so that the length of the call is not what tells.
    if (name === 'our own timeout') {
      const start = Date.now();
      await jest.advanceTimersByTimeAsync(119_000);
      jest.setSystemTime(start);
      await jest.advanceTimersByTimeAsync(1000);
    }
    const { problem, cause } = await failing;
    expect([problem, cause.name, pauses]).toEqual(['outcomeUnknown', 'TransportError', [1000, 2000, 2000, 5000, 5000]]);
  });

  test('and is still running is found when it ends, also if a look fails', async () => {
    patience(9, (count) => count === 3 && work.interfere(undefined, { user: 'editor' }));
    line.spoil('checkOut', 504);
    line.spoil('get', 'drop-request');
    await lock(context, work.oid);
    expect([pauses.length, work.desk.notices]).toEqual([4, ['replyLost']]);
  });

  test('has an unknown outcome where nobody waits, or where a look can’t tell', async () => {
    line.spoil('checkOut', 504, { times: 2 });
    expect((await failureOf(lock(context, work.oid))).problem).toBe('outcomeUnknown');
    patience(9);
    const { problem, cause } = await failureOf(checkOut(() => Promise.reject(new EditingError('outcomeUnknown'))));
    expect([problem, cause.status, pauses]).toEqual(['outcomeUnknown', 504, []]);
  });

  test.each(['cut-after', 'DatabaseException'])('with %s has an unknown outcome if the look fails too', async (how) => {
    patience(9);
    line.spoil('checkOut', how);
    line.spoil('get', 'drop-request');
    expect([(await failureOf(lock(context, work.oid))).problem, pauses]).toEqual(['outcomeUnknown', []]);
  });
});

test('the pane learns what each write is doing', async () => {
  const told = [];
  Object.assign(context, { progress: (step) => told.push(step), onWrite: (moment) => told.push(moment) });
  const upload = jest.spyOn(context.wcm, 'checkIn');
  await lock(context, work.oid);
  await write(context, 'checkIn', { oid: work.oid, content: pdf('Pears'), keepCheckOut: true }, async () => false);
  upload.mock.calls[0][1].onUploadProgress(1, 2);
  line.spoil('undoCheckOut', 'drop-response');
  await unlock(context, work.oid);
  expect(told.join(' ')).toBe('locking begins uploading begins uploading writing begins asking');
});

test('tasks take turns, a double click acts once, and a later click acts again', async () => {
  const done = [];
  const click = (name) =>
    exclusively(context, name, async () => {
      done.push(name);
      await work.desk.look(work.oid);
      done.push(`${name} ends`);
      if (name === 'a') throw new Error('On purpose');
    });
  await Promise.allSettled([click('a'), click('a'), click('b')]);
  await click('b');
  expect(done).toEqual(['a', 'a ends', 'b', 'b ends', 'b', 'b ends']);
});

describe('a lock', () => {
  test('is noted as the user’s own', async () => {
    await lock(context, work.oid);
    expect(ownLocks(context)).toEqual([work.oid]);
  });

  test('that a colleague took while the request was lost is not the user’s', async () => {
    line.spoil('checkOut', 'drop-request', { meanwhile: () => work.interfere() });
    expect([(await failureOf(lock(context, work.oid))).problem, locker()]).toEqual(['notCarriedOut', 'editor2']);
  });

  test.each([
    ['', false, []],
    ['drop-response', false, ['replyLost']],
    ['drop-request', 'editor', ['lockLeft']],
  ])('is given back, or the user is told that it is left: %s', async (how, holder, notices) => {
    await lock(context, work.oid);
    line.spoil('undoCheckOut', how);
    await giveBack(context, await work.desk.look(work.oid));
    expect([locker(), work.desk.notices]).toEqual([holder, notices]);
  });

  test('that has become someone else’s is not given back, even by an administrator', async () => {
    const admin = work.site.desk(null, 'admin');
    await lock(admin.context, work.oid);
    const seen = await admin.look(work.oid);
    await work.interfere();
    await giveBack(admin.context, seen);
    expect([locker(), admin.notices]).toEqual(['editor2', []]);
  });

  test('that is refused names its holder, if it has one', async () => {
    const refusal = async () => refusalFor(await work.desk.look(work.oid));
    expect((await refusal()).problem).toBe('notPossibleNow');
    await work.interfere();
    const { problem, details } = await refusal();
    expect([problem, details]).toMatchObject(['heldByOther', { title: 'Price list', who: 'Second editor' }]);
  });
});
