import { detach } from '../../../src/editing/check-out/discard';
import { parseBinding } from '../../../src/editing/document/binding';
import { lastPlace } from '../../../src/editing/document/last-place';
import { documentBinding } from '../../../src/editing/document/remembering';
import { failureOf, useWork } from '../../support/at-work';
import { docx, Parts } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';

const work = useWork();
const bindingOf = (desk = work.desk) => documentBinding(desk.context);

describe('a stored binding', () => {
  const texts = { id: 'a', website: 'w', oid: '7', created: '', title: '', format: 'docx', baseHash: '' };
  const least = { formatVersion: 1, ...texts, fingerprint: '' };

  test('needs no more than its origin and base', () => {
    expect(parseBinding(JSON.stringify(least))).toEqual({ ...least, inherited: {}, losses: [] });
  });

  test('counts as none if it is damaged, from a later release, or lacks any of these', () => {
    const spoilt = Object.keys(least).map((key) => JSON.stringify({ ...least, [key]: 2 }));
    expect([undefined, '{', 'null', ...spoilt].map(parseBinding).filter(Boolean)).toEqual([]);
  });
});

describe('a document', () => {
  test('does not go to the same OID on another server', async () => {
    await work.checkOut();
    work.site.sandbox.store.data.objects[work.oid].createdDate = new Date(0);
    const { cause } = await failureOf(work.edit('Pears'));
    expect([cause.problem, await work.text()]).toEqual(['otherServer', 'Apples']);
  });

  test('goes to a server that tells no creation date', async () => {
    const oid = await work.site.create('Price list', docx('Apples'));
    const { get } = work.desk.wcm;
    work.desk.wcm.get = async (args) => ({ ...(await get(args)), createdDate: null });
    await work.desk.checkOut((work.oid = oid));
    await work.edit('Pears');
    expect(await work.text()).toBe('Apples\nPears');
  });

  test.each([
    ['oid', '99'],
    ['website', 'Intranet'],
  ])('with another %s is not kept at a check-out', async (key, value) => {
    await work.checkOut();
    work.desk.word.type('Pears');
    await work.desk.context.word.writeBinding({ ...(await bindingOf()), [key]: value });
    await work.desk.checkOut(work.oid);
    expect(work.asked()).toEqual(['replaceDocument']);
  });

  test('is kept at a new check-out while the server has its base, and not after that', async () => {
    await work.checkOut();
    work.desk.word.type('Pears');
    await work.undoLock();
    await work.desk.checkOut(work.oid);
    expect([work.desk.notices, work.asked()]).toEqual([['keptDocument'], []]);
    await work.interfere(docx('Plums'));
    await work.desk.checkOut(work.oid);
    expect(work.asked()).toEqual(['replaceDocument']);
  });

  test('is kept at a new check-out if the server has its check-in that got no answer', async () => {
    await work.checkOut();
    work.line.spoil('checkIn', 'cut-after');
    await work.edit('Pears');
    work.line.mend();
    work.desk.word.type('Plums');
    await work.desk.checkOut(work.oid);
    expect([work.desk.notices.at(-1), work.asked()]).toEqual(['keptDocument', []]);
  });

  test('is checked in although Word can’t save its binding, and the user is told', async () => {
    await work.checkOut();
    work.desk.word.misbehaviours.add('settings are not saved');
    await work.edit('Pears');
    expect([await work.text(), work.desk.notices]).toEqual([
      'Apples\nPears',
      expect.arrayContaining(['bindingNotSaved']),
    ]);
  });

  test('is noted as the place of the work, under its newest name, until it is checked in', async () => {
    const place = () => lastPlace(work.desk.context, work.oid);
    await work.checkOut();
    work.desk.word.url = 'C:\\Prices.docx';
    await bindingOf();
    expect(place()).toMatchObject({ name: 'Prices.docx' });
    const older = work.window(work.desk.word.saveAs());
    await work.edit('Pears');
    expect(place()).toBeUndefined();
    await older.context.word.writeBinding(await bindingOf());
    await work.desk.checkOut(work.oid);
    await bindingOf(older);
    expect(place()).toMatchObject({ name: 'Prices.docx' });
  });

  test('is not the place of a download', async () => {
    work.desk.word.url = 'C:\\Letter.docx';
    await work.checkOutPdf();
    expect(lastPlace(work.desk.context, work.oid)).toMatchObject({ name: 'Price list.pdf' });
  });
});

describe('an insertion that Word has not confirmed', () => {
  beforeEach(async () => {
    await work.checkOut();
    work.desk.answers.replaceDocument = 'replace';
    work.desk.word.misbehaviours.add('insertion arrives late');
    await failureOf(work.desk.checkOut(await work.site.create('Terms', docx('Pay within thirty days'))));
    work.desk.word.misbehaviours.clear();
  });

  test('is still expected after the next pane has checked out something else', async () => {
    const next = work.window(work.desk.word);
    next.answers.replaceDocument = 'replace';
    await work.checkOut(docx('Welcome'), 'DOCX', 'Home', next);
    next.word.settle();
    await next.checkIn(work.oid);
    expect([next.questions.at(-1), await work.text()]).toMatchObject([{ reason: 'lateInsertion' }, 'Welcome']);
  });

  test('casts no doubt on a download', async () => {
    await work.checkOutPdf();
    expect((await work.desk.context.files.readBinding(work.oid)).strays).toBeUndefined();
  });
});

describe('a file that was opened in a window of its own', () => {
  const TEXT = 'one two three four five six seven eight nine';
  let file;
  const opened = (bytes = file) => work.window(new FakeWord(bytes));
  const cutTo = (text) => new Parts(file).edit('word/document.xml', TEXT, text).bytes();
  beforeEach(async () => {
    work.oid = await work.site.create('Price list', docx(TEXT));
    await work.desk.checkOut(work.oid, { inNewWindow: true });
    [file] = work.desk.word.windows;
  });

  test.each([
    ['all', TEXT, undefined],
    ['half', 'one two three four five', undefined],
    ['less than half', 'one two three four', true],
  ])('is trusted by how much of its text it has: %s', async (_, text, doubtful) => {
    const binding = await bindingOf(opened(cutTo(text)));
    expect([binding.oid, binding.doubtful]).toEqual([work.oid, doubtful]);
  });

  test('has no binding once it is detached, and is doubted if Word loses that note', async () => {
    const desk = opened();
    await detach(desk.context);
    expect(await bindingOf(desk)).toBeUndefined();
    desk.word.loseSettings();
    expect(await bindingOf(desk)).toMatchObject({ doubtful: true });
  });
});

test('a plain document and a plain browser have no binding', async () => {
  expect([await bindingOf(), await bindingOf(work.window(null))]).toEqual([undefined, undefined]);
});
