import { checkIn } from '../../../src/editing/check-in/check-in';
import { checkOut } from '../../../src/editing/check-out/check-out';
import { detach, discard } from '../../../src/editing/check-out/discard';
import { isOutdated } from '../../../src/editing/document/binding';
import { reopenCopy, surplus } from '../../../src/editing/document/recovery';
import { submit } from '../../../src/editing/review/submit';
import { startSandbox } from '../../../src/sandbox/server';
import { filters } from '../../../src/wcm';
import { clientFor, SAMPLE } from '../../support/accounts';
import { docx, textOf, withLine } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { Desk } from '../../support/workplace';

const oid = SAMPLE.priceList;
let sandbox, desk, admin;
const serverText = async (version?) => textOf(await admin.getContent({ oid, version }));
const count = async (action) =>
  (await admin.getLastLogEntries({ oid })).filter((entry) => entry.action === action).length;

async function changedBy(user, text = 'Theirs') {
  const wcm = clientFor(sandbox.url, user);
  await wcm.checkOut({ oid });
  await wcm.checkIn({ oid, content: docx(text) });
}

beforeEach(async () => {
  sandbox = await startSandbox();
  admin = clientFor(sandbox.url, 'admin');
  desk = new Desk(sandbox.url, 'editor');
  await desk.checkOut(oid);
  desk.word.type('Mine');
});
afterEach(() => sandbox.close());

describe('after someone undid my check-out', () => {
  beforeEach(() => admin.undoCheckOut({ oids: [oid] }));

  test('and nothing else changed, it offers to check out again', async () => {
    expect(await desk.checkIn(oid)).toBe(false);
    desk.answers.lockLost = 'checkOutAgain';
    await desk.checkIn(oid);
    expect([desk.questions.map(({ kind }) => kind), await serverText()]).toEqual([
      ['lockLost', 'lockLost'],
      desk.word.text,
    ]);
  });

  test('and someone else holds it, it names them and offers no overwriting', async () => {
    await clientFor(sandbox.url, 'editor2').checkOut({ oid });
    expect(await desk.checkIn(oid)).toBe(false);
    expect(desk.questions).toMatchObject([
      {
        kind: 'conflict',
        reason: 'held',
        who: 'Second editor',
        when: expect.any(Date),
        choices: ['openTheirs', 'saveAsNew'],
      },
    ]);
    expect(desk.recoveredTexts).toEqual([desk.word.text]);
  });

  test('and it was changed, nothing is overwritten by default, and theirs can be opened', async () => {
    await changedBy('editor2');
    await desk.wcm.checkOut({ oid });
    desk.answers.conflict = 'openTheirs';
    expect(await desk.checkIn(oid)).toBe(false);
    expect(desk.questions).toMatchObject([{ reason: 'changed', who: 'Second editor' }]);
    expect([await serverText(), desk.word.windows.map(textOf)]).toEqual(['Theirs', ['Theirs']]);
  });

  test('and it was changed, mine can become a new object that the document then belongs to', async () => {
    await changedBy('editor2');
    desk.answers.conflict = 'saveAsNew';
    await desk.checkIn(oid);
    const [{ objectId }] = await admin.filter({ filter: filters.equal('title', 'Price list (editor)') });
    expect([await serverText(), textOf(await admin.getContent({ oid: objectId }))]).toEqual(['Theirs', desk.word.text]);
    expect((await desk.context.word.readBinding()).oid).toBe(objectId);
  });

  test('and it was changed, mine can go on top, and theirs stays as a version', async () => {
    await changedBy('editor2');
    const { version } = await admin.get({ oid });
    desk.answers.conflict = 'overwrite';
    await desk.checkIn(oid);
    expect([await serverText(), await serverText(version), desk.questions.length]).toEqual([
      desk.word.text,
      'Theirs',
      1,
    ]);
  });

  test('a change that comes while I think is asked about again, and leaves no lock', async () => {
    desk.answers.lockLost = () => changedBy('editor2').then(() => 'checkOutAgain');
    expect(await desk.checkIn(oid)).toBe(false);
    expect([desk.questions.at(-1).kind, await serverText(), (await desk.look(oid)).holder]).toEqual([
      'conflict',
      'Theirs',
      undefined,
    ]);
  });

  test('and it was submitted, mine can only become a new object', async () => {
    await admin.submit({ oids: [oid] });
    await desk.checkIn(oid);
    expect(desk.questions).toMatchObject([{ reason: 'unavailable', choices: ['openTheirs', 'saveAsNew'] }]);
  });
});

test('a Save As copy, or my other computer, is outdated once the other one is checked in', async () => {
  const other = new Desk(sandbox.url, 'editor', desk.word.saveAs());
  await desk.checkIn(oid, { keepCheckOut: true });
  other.word.type('From the copy');
  expect(await isOutdated(other.context, await other.context.word.readBinding(), await other.look(oid))).toBe(true);
  expect(await isOutdated(desk.context, await desk.context.word.readBinding(), await desk.look(oid))).toBe(false);
  expect(await other.checkIn(oid)).toBe(false);
  expect([other.questions[0].reason, await serverText()]).toEqual(['changed', desk.word.text]);
});

test('a detached document is checked in nowhere', async () => {
  await detach(desk.context);
  await expect(desk.checkIn(oid)).rejects.toMatchObject({ problem: 'notBound' });
});

test('a document goes neither to another object nor to the same OID on another server', async () => {
  await desk.wcm.checkOut({ oid: SAMPLE.withoutContent });
  await expect(desk.checkIn(SAMPLE.withoutContent)).rejects.toMatchObject({ problem: 'otherObject' });
  const staging = await startSandbox();
  const there = new Desk(staging.url, 'editor', desk.word);
  await expect(there.checkIn(oid)).rejects.toMatchObject({ cause: { problem: 'otherServer' } });
  await staging.close();
});

test('resuming keeps local edits and takes no second lock', async () => {
  const locks = await count('checkOut');
  await desk.checkOut(oid);
  expect([desk.word.text, await count('checkOut'), desk.questions]).toEqual([
    expect.stringMatching(/Mine$/),
    locks,
    [],
  ]);
});

test('resuming in a document that lost its binding can keep its text', async () => {
  const other = new Desk(sandbox.url, 'editor', new FakeWord(desk.word.parts.bytes()));
  other.answers.replaceDocument = 'keepMine';
  await other.checkOut(oid);
  await other.checkIn(oid);
  expect(await serverText()).toBe(desk.word.text);
});

test('checking out another object over unsent edits asks first and keeps a copy, which can still be checked in', async () => {
  const mine = desk.word.text;
  expect(await desk.checkOut(SAMPLE.rejected)).toBe(false);
  expect([desk.questions[0].unsentTo, desk.word.text, (await desk.look(SAMPLE.rejected)).holder]).toEqual([
    'Price list',
    mine,
    undefined,
  ]);
  desk.answers.replaceDocument = 'replace';
  await desk.checkOut(SAMPLE.rejected);
  await reopenCopy(desk.context, desk.recovery.copies[0]);
  await new Desk(sandbox.url, 'editor', new FakeWord(desk.word.windows[0])).checkIn(oid);
  expect(await serverText()).toBe(mine);
});

test('a document is not replaced when its promised copy can’t be kept', async () => {
  desk.answers.replaceDocument = 'replace';
  desk.recovery.put = () => Promise.reject(new Error('Full'));
  await expect(desk.checkOut(SAMPLE.rejected)).rejects.toMatchObject({ problem: 'noRecoveryCopy' });
  expect([desk.word.text, (await desk.look(SAMPLE.rejected)).holder]).toEqual([
    expect.stringMatching(/Mine$/),
    undefined,
  ]);
});

test('discarding keeps a copy of unsent edits', async () => {
  await discard(desk.context, await desk.look(oid));
  expect([desk.recoveredTexts, (await desk.look(oid)).holder]).toEqual([[desk.word.text], undefined]);
});

test('a double click is one write', async () => {
  const [object, before] = [await desk.look(oid), await count('checkIn')];
  await Promise.all([1, 2].map(() => checkIn(desk.context, object, { remark: '', keepCheckOut: true })));
  desk.answers.replaceDocument = 'replace';
  await Promise.all([1, 2].map(() => checkOut(desk.context, SAMPLE.rejected)));
  expect([await count('checkIn'), desk.questions.length]).toEqual([before + 1, 1]);
});

test('what changed since the user looked is not submitted', async () => {
  await desk.checkIn(oid);
  const seen = await desk.look(oid);
  await changedBy('editor2');
  await expect(submit(desk.context, seen, { remark: '' })).rejects.toMatchObject({ problem: 'changedMeanwhile' });
});

test('on the file host, a file from a lost check-out is asked about even after a new check-out', async () => {
  await admin.undoCheckOut({ oids: [oid] });
  const browser = new Desk(sandbox.url, 'editor', null);
  await browser.checkOut(oid);
  await admin.undoCheckOut({ oids: [oid] });
  await changedBy('editor2');
  await browser.checkOut(oid);
  expect(
    await browser.checkIn(oid, { file: { name: 'old.docx', bytes: withLine(browser.downloads[0].bytes, 'Mine') } }),
  ).toBe(false);
  expect(await serverText()).toBe('Theirs');
});

test('recovery copies are bounded, and those on the server go first', () => {
  const copies = Array.from({ length: 22 }, (_, id) => ({ id, size: 1, delivered: id === 3 }));
  expect(surplus(copies).map(({ id }) => id)).toEqual([21, 3]);
  expect(
    surplus([300, 150, 100].map((megabytes, id) => ({ id, size: megabytes * 2 ** 20, delivered: false }))).map(
      ({ id }) => id,
    ),
  ).toEqual([2]);
});
