import { cancelQueued, sendOutbox, sendQueued } from '../../../src/editing/check-in/outbox';
import { clientFor } from '../../support/accounts';
import { docx, withLine } from '../../support/docx';
import { browserAt } from '../../support/line';
import { useMemorySite } from '../../support/memory-site';

const site = useMemorySite();
const NEXT_YEAR = new Date(Math.ceil(Date.now() / 60_000) * 60_000 + 365 * 24 * 3600_000);
const submit = { remark: 'Please' };
let line, outbox, window, desk, oid;

beforeEach(async () => {
  ({ line, outbox, window } = browserAt(site.sandbox.url));
  desk = window();
  oid = await site.create('Price list', docx('Apples'));
  await desk.checkOut(oid);
});

const stateOf = async (id = oid) => (await desk.look(id)).state;
const remarks = async (action) =>
  (await site.admin.getLastLogEntries({ oid })).filter((entry) => entry.action === action).map(({ remark }) => remark);
const later = (minutes) => jest.spyOn(Date, 'now').mockReturnValue(Date.now() + minutes * 60_000);
async function queue(text, options = {}, at = desk) {
  line.isCut = true;
  if (text) at.word.type(text);
  expect(await at.checkIn(oid, options)).toBe(true);
}
async function reconnect() {
  line.mend();
  later(10);
  await sendOutbox(desk.context);
}

describe('a job looks before it repeats a step', () => {
  test.each(['queued', 'at once'])('a submit whose reply was lost stays rejected (%s)', async (how) => {
    if (how === 'queued') await queue('Pears', { submit });
    line.mend();
    line.spoil('submit', 'cut-after');
    if (how === 'queued') await sendOutbox(desk.context);
    else await desk.checkIn(oid, { submit });
    await site.admin.reject({ oids: [oid] });
    await reconnect();
    expect([await remarks('submit'), await stateOf(), await outbox.list()]).toEqual([['Please'], 'rejected', []]);
  });

  test('a submit that the line cut off goes out later, without a second check-in', async () => {
    desk.word.type('Pears');
    line.spoil('submit', 'cut-before');
    await desk.checkIn(oid, { submit });
    await reconnect();
    expect([line.count('checkIn'), await stateOf()]).toEqual([1, 'submitted']);
  });

  test('a colleague’s later text is not submitted in the user’s name', async () => {
    await queue('Pears', { submit });
    line.mend();
    line.spoil('submit', 'cut-before');
    await sendOutbox(desk.context);
    await site.admin.checkOut({ oid });
    await site.admin.checkIn({ oid, content: docx('Half done') });
    await reconnect();
    expect([await stateOf(), await outbox.list()]).toMatchObject(['edited', [{ needsUser: true }]]);
  });

  test('properties are not set again after a colleague has changed them', async () => {
    const properties = [{ key: 'title', kind: 'text', from: 'Price list', value: 'Prices' }];
    await queue('Pears', { submit, properties });
    line.mend();
    line.spoil('submit', 'cut-before');
    await sendOutbox(desk.context);
    await site.admin.change({ objectData: { objectId: oid, title: 'Price list' } });
    await reconnect();
    expect(await desk.look(oid)).toMatchObject({ title: 'Price list', state: 'submitted' });
  });

  test('linked objects are submitted too, also if the line breaks between the two', async () => {
    const linked = await site.create('Terms', docx('Terms'));
    await queue('Pears', { submit, along: [linked], knownLinks: ['Terms'] });
    line.mend();
    line.spoil('submit', '');
    line.spoil('submit', 'cut-before');
    await sendOutbox(desk.context);
    await reconnect();
    expect([await stateOf(), await stateOf(linked), desk.questions]).toEqual(['submitted', 'submitted', []]);
  });
});

describe('a later check-in', () => {
  test('carries over the waiting one’s submit, date and remark', async () => {
    await queue('Pears', { remark: 'New fruit', submit: { ...submit, pendingReleaseDate: NEXT_YEAR } });
    await queue('Plums', { remark: '' });
    await reconnect();
    expect([await remarks('checkIn'), await remarks('submit'), await desk.look(oid)]).toMatchObject([
      ['New fruit'],
      ['Please'],
      { releaseDate: NEXT_YEAR },
    ]);
  });

  test('keeps the waiting date if it chooses none, also once the line is back', async () => {
    await queue('Pears', { submit: { ...submit, pendingReleaseDate: NEXT_YEAR } });
    line.mend();
    await desk.checkIn(oid, { submit: { remark: 'Again' } });
    expect([await desk.look(oid), await outbox.list()]).toMatchObject([{ releaseDate: NEXT_YEAR }, []]);
  });

  test('drops the submit on request', async () => {
    await queue('Pears', { submit });
    await queue('Plums', { dropsWaitingSubmit: true });
    await reconnect();
    expect([await stateOf(), await site.text(oid)]).toEqual(['edited', 'Apples\nPears\nPlums']);
  });

  test('that is cancelled leaves the waiting one', async () => {
    await queue('Pears');
    line.mend();
    await site.admin.undoCheckOut({ oids: [oid] });
    expect([await desk.checkIn(oid), (await outbox.list()).length]).toEqual([false, 1]);
  });

  test('from a Save As copy waits beside the first, and gets its question', async () => {
    await queue('Pears', { keepCheckOut: true });
    await reconnect();
    const other = window(desk.word.saveAs());
    await other.look(oid);
    await queue('Mine', { keepCheckOut: true });
    await queue('Theirs', {}, other);
    await reconnect();
    const [entry, ...more] = await outbox.list();
    expect([await site.text(oid), entry?.needsUser, more]).toEqual(['Apples\nPears\nMine', true, []]);
    await sendQueued(other.context, entry);
    expect(other.questions).toMatchObject([{ kind: 'conflict' }]);
  });

  test.each([
    ['replaceWaiting', 'Apples\nNew', 0],
    ['keepBoth', 'Apples\nOld', 1],
  ])('of another file asks: %s', async (answer, text, left) => {
    const browser = window(null);
    await browser.checkOut(oid);
    const [{ bytes }] = desk.downloads;
    browser.answers.waitingCheckIn = answer;
    await queue('', { file: { name: 'Price list.docx', bytes: withLine(bytes, 'Old') }, submit }, browser);
    await queue('', { file: { name: 'Price list v2.docx', bytes: withLine(bytes, 'New') } }, browser);
    await reconnect();
    expect([await site.text(oid), await stateOf(), (await outbox.list()).length]).toEqual([text, 'submitted', left]);
    expect(desk.recoveredTexts).toContain('Apples\nOld');
  });
});

describe('an entry', () => {
  test.each([504, 200, 500, 404, 'RunlevelException', 'LicenseException', 'DatabaseException'])(
    'goes on by itself after %s',
    async (how) => {
      await queue('Pears');
      line.mend();
      line.spoil('getContent', how);
      await sendOutbox(desk.context);
      expect(await outbox.list()).toMatchObject([{ needsUser: false }]);
      await reconnect();
      expect(await site.text(oid)).toBe('Apples\nPears');
    },
  );

  test('is parked by a final refusal, with its cause', async () => {
    await queue('Pears');
    line.mend();
    line.spoil('checkIn', 'VetoException');
    await sendOutbox({ ...desk.context, describe: (error) => error.exception });
    expect(await outbox.list()).toMatchObject([{ needsUser: true, cause: 'VetoException' }]);
  });

  test('waits for a sign-in after a changed password, and then goes on', async () => {
    await queue('Pears');
    line.mend();
    line.spoil('*', 401, { times: 99 });
    await expect(sendOutbox(desk.context)).rejects.toMatchObject({ problem: 'unauthorized' });
    await reconnect();
    expect(await site.text(oid)).toBe('Apples\nPears');
  });

  test('backs off while uploads fail, and nothing overtakes it', async () => {
    await queue('Pears');
    line.mend();
    line.spoil('checkIn', 502, { times: 99 });
    const tries = jest.spyOn(desk.wcm, 'checkIn');
    const start = Date.now();
    for (let seconds = 0; seconds < 60; seconds += 3) {
      jest.spyOn(Date, 'now').mockReturnValue(start + seconds * 1000);
      await sendOutbox({ ...desk.context, describe: (error) => String(error.status) });
    }
    expect([tries.mock.calls.length, await outbox.list()]).toMatchObject([4, [{ needsUser: false, cause: '502' }]]);
  });

  test('does not go out in another user’s name', async () => {
    await queue('Pears');
    line.mend();
    const substituted = { ...desk.context, user: 'editor2', wcm: clientFor(site.sandbox.url, 'admin') };
    await sendOutbox(substituted);
    await sendQueued(substituted, (await outbox.list())[0]);
    expect([await site.text(oid), desk.questions, await outbox.list()]).toMatchObject([
      'Apples',
      [],
      [{ needsUser: false }],
    ]);
  });

  test('is made when the line hangs', async () => {
    const slow = browserAt(site.sandbox.url, 'editor', { timeoutMs: 300 });
    const here = slow.window(desk.word);
    here.seen = desk.seen;
    here.word.type('Pears');
    slow.line.spoil('*', 'hang', { times: 99 });
    await here.checkIn(oid);
    expect([here.notices, (await slow.outbox.list()).length]).toEqual([['queued'], 1]);
  });

  test('goes out or is handed back after recovery copies were switched off', async () => {
    await queue('Pears');
    desk.recovery.blocked = true;
    await cancelQueued(desk.context, (await outbox.list())[0]);
    expect([desk.word.windows.length, await outbox.list()]).toEqual([1, []]);
  });
});
