import { saveAsNewObject } from '../../../src/editing/check-in/new-object';
import { sendOutbox } from '../../../src/editing/check-in/outbox';
import { hasUnsentText } from '../../../src/editing/check-in/unsent-text';
import { readObjectTypes } from '../../../src/editing/server/object-types';
import { docx, Parts, withLine } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { browserAt } from '../../support/line';
import { useMemorySite } from '../../support/memory-site';

const site = useMemorySite();
let line, window, desk, oid;

beforeEach(async () => {
  ({ line, window } = browserAt(site.sandbox.url));
  desk = window();
  oid = await site.create('Price list', docx('Apples cost 120 a box'));
});

describe('a page whose picture has moved since the check-out', () => {
  const source = '<p>Hello all</p><form action="terms.docx"><input></form><p><img src="terms.docx" alt="Terms"></p>';
  test.each(['VetoException', 'drop-request', 'cut-after'])('keeps its parts after %s', async (how) => {
    const page = await site.create('Page', Buffer.from(source), 'HTML');
    await desk.checkOut(page);
    const { getCheckOutContent } = desk.wcm;
    desk.wcm.getCheckOutContent = async (args) =>
      Buffer.from(
        Buffer.from(await getCheckOutContent(args))
          .toString()
          .replaceAll('"terms', '"archive/terms'),
      );
    desk.word.replaceText('Hello', 'Goodbye');
    line.spoil('checkIn', how);
    await desk.checkIn(page, { keepCheckOut: true }).catch(() => undefined);
    line.mend();
    desk.word.replaceText('Goodbye', 'Farewell');
    await desk.checkIn(page);
    const stored = Buffer.from(await site.admin.getContent({ oid: page })).toString();
    expect([desk.questions, stored]).toEqual([
      [],
      source.replace('Hello', 'Farewell').replaceAll('"terms', '"archive/terms'),
    ]);
  });
});

describe('a file that was checked in and kept', () => {
  const changed = ({ name, bytes }, from, to) => ({
    name,
    bytes: new Parts(bytes).edit('word/document.xml', from, to).bytes(),
  });

  test.each([
    ['a number', (file) => changed(file, '120', '130'), '130', '140'],
    ['a word', (file) => changed(file, 'box', 'crate'), 'crate', 'basket'],
    ['a new last line', (file) => ({ ...file, bytes: withLine(file.bytes, 'Prises') }), 'Prises', 'Prices'],
  ])('has no conflict with itself when %s is corrected again', async (_, edit, from, to) => {
    const browser = window(null);
    await browser.checkOut(oid);
    const first = edit(desk.downloads[0]);
    await browser.checkIn(oid, { file: first, keepCheckOut: true });
    await browser.checkIn(oid, { file: changed(first, from, to) });
    expect([browser.questions, await site.text(oid)]).toEqual([[], expect.stringContaining(to)]);
  });
});

describe('resuming in a blank document', () => {
  let blank, notices;
  beforeEach(async () => {
    desk.word.url = 'C:\\Work\\Prices draft.docx';
    await desk.checkOut(oid);
    desk.word.type('Pears');
    blank = window();
    notices = [];
    blank.context.notify = (notice) => notices.push(notice);
  });

  test('says whose text it is, and where the edits last were', async () => {
    await blank.checkOut(oid);
    expect(notices).toMatchObject([
      {
        code: 'resumed',
        statements: [{ code: 'serverText', who: expect.stringMatching(/admin/i) }, { name: 'Prices draft.docx' }],
      },
    ]);
  });

  test.each([
    ['openCopy', '', 1],
    ['useServerText', 'Apples cost 120 a box', 0],
  ])('offers a newer recovery copy: %s', async (answer, text, windows) => {
    line.spoil('checkIn', 'VetoException');
    await desk.checkIn(oid).catch(() => undefined);
    blank.answers.newerCopy = answer;
    await blank.checkOut(oid);
    expect([blank.questions.length, blank.word.text.trim(), blank.word.windows.length]).toEqual([1, text, windows]);
  });

  test('offers no copy that a later check-in has overtaken', async () => {
    line.spoil('checkIn', 'VetoException');
    await desk.checkIn(oid).catch(() => undefined);
    desk.word.type('Plums');
    await desk.checkIn(oid, { keepCheckOut: true });
    await blank.checkOut(oid);
    expect([blank.questions, blank.word.text]).toEqual([[], expect.stringContaining('Plums')]);
  });
});

test('what was typed after an offline check-in counts as unsent, before and after that goes out', async () => {
  const isUnsent = async () => hasUnsentText(desk.context, desk.seen.get(oid));
  await desk.checkOut(oid);
  const seen = [await isUnsent()];
  line.isCut = true;
  desk.word.type('Pears');
  seen.push(await isUnsent());
  await desk.checkIn(oid, { submit: { remark: '' } });
  seen.push(await isUnsent());
  desk.word.type('Plums');
  seen.push(await isUnsent());
  line.mend();
  await sendOutbox(desk.context);
  expect([...seen, await isUnsent(), (await desk.look(oid)).state]).toEqual([
    false,
    true,
    false,
    true,
    true,
    'submitted',
  ]);
});

test('a new object that reached the server leaves no copy that is only here', async () => {
  const here = window(new FakeWord(docx('A new text')));
  here.context.types = (await readObjectTypes(here.wcm, '1')).types;
  await saveAsNewObject(here.context, { topic: '1', title: 'New', format: 'docx', remark: '' });
  expect(here.recovery.copies).toMatchObject([{ delivered: true }]);
});
