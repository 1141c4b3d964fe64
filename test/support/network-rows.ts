import { createOnce } from '../../src/editing/server/create';
import { submit } from '../../src/editing/review/submit';
import { filters } from '../../src/wcm';
import { clientFor } from './accounts';
import { docx, textOf } from './docx';
import { Desk } from './workplace';

/** The failures of the network and the server. `fail(method, mode)` spoils the next such call, with the Axis peer's modes. */
export function networkRows(server: () => { url: string; fail: (method: string, mode: string) => unknown }) {
  let desk, admin, oid, fail;
  const count = async (action) =>
    (await admin.getLastLogEntries({ oid })).filter((entry) => entry.action === action).length;
  const state = async () => (await admin.get({ oid })).objectState.name;
  const text = async () => textOf(await admin.getContent({ oid }));
  const edit = async () => (await desk.checkOut(oid), desk.word.type('Mine'));

  beforeEach(async () => {
    ({ fail } = server());
    admin = clientFor(server().url, 'admin');
    oid = await admin.create({
      objectData: { topic: '2', objectType: 'DOCX', title: 'Report' },
      content: docx('Start'),
    });
    desk = new Desk(server().url, 'editor');
  });

  test('a lost reply to checkOut: it goes on, with one lock', async () => {
    await fail('checkOut', 'drop-response');
    await desk.checkOut(oid);
    expect([desk.word.text, desk.notices, await count('checkOut')]).toEqual(['Start', ['replyLost', 'checkedOut'], 1]);
  });

  test('a lost checkOut request: it says that nothing happened', async () => {
    await fail('checkOut', 'drop-request');
    await expect(desk.checkOut(oid)).rejects.toMatchObject({ problem: 'notCarriedOut' });
    expect([await state(), desk.word.text]).toEqual(['edited', '']);
  });

  test('a failed download: the lock is undone', async () => {
    await fail('getContent', 'html');
    await expect(desk.checkOut(oid)).rejects.toMatchObject({ problem: 'not-xml' });
    expect(await state()).toBe('edited');
  });

  test.each([false, true])(
    'a lost reply to checkIn (keep: %s): it reports success, after one write',
    async (keepCheckOut) => {
      await edit();
      await fail('checkIn', 'drop-response');
      expect(await desk.checkIn(oid, { keepCheckOut })).toBe(true);
      expect([await text(), await count('checkIn'), desk.notices.at(-2)]).toEqual([
        expect.stringMatching(/Mine$/),
        1,
        'replyLost',
      ]);
    },
  );

  test.each([false, true])(
    'a lost reply to checkIn (keep: %s) and no way to look: the retry writes nothing',
    async (keepCheckOut) => {
      await edit();
      await fail('checkIn', 'drop-response');
      desk.context.progress = (step) =>
        step === 'uploading' && (desk.context.wcm.get = () => Promise.reject(new Error('Down')));
      const { get } = desk.wcm;
      await expect(desk.checkIn(oid, { keepCheckOut })).rejects.toMatchObject({ problem: 'checkInUnknown' });
      desk.wcm.get = get;
      await desk.checkIn(oid, { keepCheckOut });
      expect([desk.notices.at(-1), await count('checkIn'), desk.questions]).toEqual(['alreadyCheckedIn', 1, []]);
    },
  );

  test.each(['drop-request', 'html', 'RunlevelException', 'LicenseException', 'DatabaseException'])(
    '%s at check-in: still checked out, a copy is kept, the retry works',
    async (mode) => {
      await edit();
      await fail('checkIn', mode);
      await expect(desk.checkIn(oid)).rejects.toMatchObject({ problem: 'checkInFailed', details: { copyKept: true } });
      expect([await state(), await text(), desk.recoveredTexts]).toEqual(['checked_out', 'Start', [desk.word.text]]);
      await desk.checkIn(oid);
      expect([await text(), await count('checkIn'), desk.recovery.copies.map((copy) => copy.delivered)]).toEqual([
        desk.word.text,
        1,
        [true],
      ]);
    },
  );

  test('an expired login: it logs in again unnoticed', async () => {
    await edit();
    await fail('checkIn', 'InvalidContextIdException');
    await desk.checkIn(oid, { remark: 'Typed before' });
    expect([(await admin.getLastLogEntries({ oid }))[0].remark, await count('checkIn'), desk.notices.at(-1)]).toEqual([
      'Typed before',
      1,
      'checkedIn',
    ]);
  });

  test('a lost reply to submit: it reports success, after one write', async () => {
    await fail('submit', 'drop-response');
    await submit(desk.context, await desk.look(oid), { remark: '' });
    expect([desk.notices, await count('submit')]).toEqual([['replyLost', 'submitted'], 1]);
  });

  test.each(['drop-request', 'VetoException'])(
    '%s at the submit after a check-in: it says so, and only the submit is repeated',
    async (mode) => {
      await edit();
      await fail('submit', mode);
      const error = await desk.checkIn(oid, { submit: { remark: 'Please' } }).catch((thrown) => thrown);
      expect([error.problem, await state()]).toEqual(['submitFailed', 'edited']);
      await error.details.remainder(desk.context);
      expect([await state(), await count('checkIn'), await count('submit')]).toEqual(['submitted', 1, 1]);
    },
  );

  test('a lost reply to create: it finds the new object, and a repeat makes no second', async () => {
    const wanted = { topic: '2', objectType: { name: 'DOCX' }, title: 'New one', content: docx('New') };
    await fail('create', 'drop-response');
    const created = [await createOnce(desk.context, wanted), await createOnce(desk.context, wanted)];
    const [{ objectId }, ...others] = await admin.filter({ filter: filters.equal('title', 'New one') });
    expect([created, others]).toEqual([[objectId, objectId], []]);
  });

  test('a lost create request is not mistaken for an older namesake', async () => {
    const wanted = { topic: '2', objectType: { name: 'DOCX' }, title: 'Twin' };
    await createOnce(desk.context, { ...wanted, content: docx('First') });
    await fail('create', 'drop-request');
    await expect(createOnce(desk.context, { ...wanted, content: docx('Second') })).rejects.toMatchObject({
      problem: 'notCarriedOut',
    });
  });
}
