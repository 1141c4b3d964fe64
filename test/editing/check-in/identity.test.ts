import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { detach } from '../../../src/editing/check-out/discard';
import { INSERT_TIMEOUT_MS } from '../../../src/editing/check-out/insert';
import { SAMPLE } from '../../support/accounts';
import { docx, textOf, withLine } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { useSite } from '../../support/site';

const site = useSite();
const prose = (word) => Array.from({ length: 40 }, (_, index) => word + index).join(' ');
let desk, apples, pears;
beforeEach(async () => {
  desk = site.desk();
  desk.answers.replaceDocument = 'replace';
  [apples, pears] = [await site.create('Apples', docx('Red apples')), await site.create('Pears', docx('Green pears'))];
});
const doubts = (at = desk) => at.questions.filter(({ kind }) => kind.startsWith('other'));

describe('an insertion that reports failure', () => {
  async function failToInsert(oid) {
    desk.word.misbehaviours.add('insertion arrives late');
    await expect(desk.checkOut(oid)).rejects.toMatchObject({ problem: 'insertFailed' });
    desk.word.misbehaviours.clear();
  }

  test('and arrives later is not stored as the former object unasked, by this pane or the next', async () => {
    await desk.checkOut(apples);
    await failToInsert(pears);
    desk.word.settle();
    for (const at of [desk, site.desk(desk.word.saveAs())]) {
      expect(await at.checkIn(apples)).toBe(false);
      expect(doubts(at)).toMatchObject([{ reason: 'lateInsertion', mine: 'Green pears', theirs: 'Red apples' }]);
    }
    expect(await site.text(apples)).toBe('Red apples');
  });

  test('in a blank document is still expected after another check-out and a check-in', async () => {
    await failToInsert(pears);
    await desk.checkOut(apples);
    desk.word.type('More');
    await desk.checkIn(apples, { keepCheckOut: true });
    expect(doubts()).toEqual([]);
    desk.word.settle();
    await desk.checkIn(apples);
    expect([doubts().length, await site.text(apples)]).toEqual([1, 'Red apples\nMore']);
  });

  test('and is repeated with success raises no question', async () => {
    await failToInsert(pears);
    await desk.checkOut(pears);
    desk.word.type('More');
    expect([await desk.checkIn(pears), doubts()]).toEqual([true, []]);
  });
});

test('an insertion that never answers ends in time, frees the lock and offers a new window', async () => {
  desk.word.misbehaviours.add('insertion never answers');
  const { setTimeout: real } = globalThis;
  const timers = jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((task, ms, ...args) => real(task, ms === INSERT_TIMEOUT_MS ? 0 : ms, ...args));
  const error = await desk.checkOut(apples).catch((thrown) => thrown);
  timers.mockRestore();
  expect([error.problem, (await desk.look(apples)).holder]).toEqual(['insertTimedOut', undefined]);
  await error.details.alternative.job(desk.context);
  expect(desk.word.windows.map(textOf)).toEqual(['Red apples']);
});

describe('the mark of a file in a window of its own, once the settings are lost', () => {
  let window;
  beforeEach(async () => {
    await desk.checkOut(apples, { inNewWindow: true });
    window = site.desk(new FakeWord(desk.word.windows[0]));
    window.answers.replaceDocument = 'replace';
  });

  test('is asked about after a replacement, on any computer', async () => {
    await window.checkOut(pears);
    window.word.loseSettings();
    const elsewhere = site.desk(window.word);
    expect(await elsewhere.checkIn(apples)).toBe(false);
    expect(doubts(elsewhere)).toMatchObject([{ reason: 'oldMark', mine: 'Green pears' }]);
  });

  test('is asked about after detaching', async () => {
    await detach(window.context);
    window.word.type('Private');
    window.word.loseSettings();
    expect([await window.checkIn(apples), doubts(window)]).toMatchObject([false, [{ reason: 'oldMark' }]]);
  });
});

describe('a document that has kept almost none of the server’s text', () => {
  test.each([
    ['other text', prose('old'), prose('new'), 1],
    ['next to no text', prose('old'), 'Oops', 1],
    ['the same words in another order', prose('old'), prose('old').split(' ').reverse().join(' '), 1],
    ['half of it', `${prose('old')} ${prose('both')}`, `${prose('new')} ${prose('both')}`, 0],
    ['a short text for a short one', 'Old text', 'New words', 0],
  ])('%s', async (_, before, after, questions) => {
    const oid = await site.create('Report', docx(before));
    await desk.checkOut(oid);
    desk.word.replaceText(before, after);
    desk.answers.otherContent = 'checkIn';
    await desk.checkIn(oid);
    const starts = { mine: expect.stringContaining(after.slice(0, 20)), theirs: expect.stringContaining('old0 old1') };
    expect([doubts(), await site.text(oid)]).toMatchObject([Array(questions).fill(starts), after]);
  });

  test('is asked about as a page too', async () => {
    const oid = await site.create('Page', Buffer.from(`<p>${prose('old')}</p>`), 'HTML');
    await desk.checkOut(oid);
    desk.word.replaceText(prose('old'), prose('new'));
    expect([await desk.checkIn(oid), doubts().length]).toEqual([false, 1]);
  });
});

test('a document that is kept at a resume is asked about if it lacks some of the server’s text', async () => {
  await desk.wcm.checkOut({ oid: apples });
  await desk.wcm.checkIn({ oid: apples, content: docx('Red apples', 'Added later'), keepCheckOut: true });
  const older = site.desk(new FakeWord(docx('Red apples', 'Mine')));
  older.answers.replaceDocument = 'keepMine';
  await older.checkOut(apples);
  expect([await older.checkIn(apples), doubts(older).length]).toEqual([false, 1]);
});

test('an encrypted export names the password as the cause', async () => {
  await desk.checkOut(apples);
  desk.word.misbehaviours.add('export is encrypted');
  await expect(desk.checkIn(apples)).rejects.toMatchObject({ problem: 'exportEncrypted' });
});

describe('what version 1.0 handed out still goes in without a question', () => {
  const oid = SAMPLE.priceList;
  const sample = (name) => new Uint8Array(readFileSync(join(__dirname, '../../samples/bindings-1', name)));
  const bindings = JSON.parse(Buffer.from(sample('bindings.json')).toString());

  beforeEach(async () => {
    await site.admin.checkOut({ oid });
    await site.admin.checkIn({ oid, content: sample('download.docx') });
    await desk.wcm.checkOut({ oid });
  });
  const createdAs = ({ created }) => (site.sandbox.store.data.objects[oid].createdDate = new Date(created));
  const goesIn = async (at, options?) => {
    await at.checkIn(oid, options);
    expect([at.questions, await site.text(oid)]).toEqual([[], expect.stringMatching(/Price list.*More$/s)]);
  };

  test.each([
    ['inserted.docx', { 'wcm.binding': JSON.stringify(bindings.inserted) }],
    ['new-window.docx', {}],
  ])('%s', async (name, settings) => {
    createdAs(bindings.inserted);
    const word = Object.assign(new FakeWord(sample(name)), { settings });
    word.type('More');
    await goesIn(site.desk(word));
  });

  test('a download', async () => {
    createdAs(bindings.download);
    const browser = site.desk(null);
    await browser.context.files.writeBinding(bindings.download);
    await goesIn(browser, { file: { name: 'Price list.docx', bytes: withLine(sample('download.docx'), 'More') } });
  });
});
