import { pngFile } from '../../../src/sandbox/seed/files';
import { failureOf, pdf, useWork } from '../../support/at-work';
import { appendXml, docx, Parts, run, withLine } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';

const work = useWork();
const submit = { remark: 'Please' };
const page = Buffer.from('<p>Apples</p>');
const answer = (answers) => Object.assign(work.desk.answers, answers);
const state = () => work.stored().state;
const isOnlyHere = () => work.desk.recovery.copies.map(({ delivered }) => !delivered);
const inRed = (text) => appendXml(work.desk.word.parts, `<w:p>${run(text, '<w:color w:val="FF0000"/>')}</w:p>`);

test('a plain check-in asks nothing, tells its steps, and keeps a copy that is on the server too', async () => {
  await work.checkOut();
  const steps = [];
  work.desk.context.progress = (step) => steps.push(step);
  expect([await work.edit('Pears'), work.asked(), work.desk.notices]).toEqual([true, [], ['checkedIn']]);
  expect([await work.text(), state(), steps]).toEqual(['Apples\nPears', 'edited', expect.arrayContaining(['asking'])]);
  expect(work.desk.recovery.copies).toMatchObject([
    { reason: 'upload', title: 'Price list', binding: { oid: work.oid }, delivered: true },
  ]);
});

test('a double click is one check-in, and two objects are two', async () => {
  const oids = [await work.checkOutPdf('Apples', 'A'), await work.checkOutPdf('Apples', 'B')];
  const click = (index) =>
    work.desk.checkIn(oids[index], { file: { name: `${'AB'[index]}.pdf`, bytes: pdf('Pears') } });
  await Promise.all([0, 0, 1].map(click));
  expect(work.desk.notices).toEqual(['checkedIn', 'checkedIn']);
});

test('a check-in works without room for a copy, and says so if it fails or is cancelled', async () => {
  await work.checkOutPdf();
  work.desk.recovery.blocked = true;
  work.line.spoil('checkIn', 'VetoException');
  expect((await failureOf(work.checkInPdf('Pears'))).details.copyKept).toBe(false);
  await work.checkInPdf('Apples');
  await work.checkInPdf('Pears');
  expect(work.desk.notices).toEqual(['notSent', 'checkedIn']);
});

test('content over the gateway’s limit is refused, unless the server has it already', async () => {
  await work.checkOutPdf();
  work.desk.context.maxContentMb = 1e-6;
  expect((await failureOf(work.checkInPdf('Pears'))).cause.problem).toBe('tooLarge');
  await work.checkInPdf('Apples');
  expect(work.asked()).toEqual(['unchanged']);
});

test('an export that lacks the properties is announced', async () => {
  await work.checkOut();
  work.desk.word.misbehaviours.add('no getFileAsync');
  await work.edit('Pears');
  expect(work.desk.notices[0]).toBe('exportFallback');
});

test.each([
  ['DOCX', () => work.edit('Pears'), () => work.text()],
  ['TEXT', () => work.edit('Pears'), () => work.site.source(work.oid)],
])('a %s without content gets its first', async (type, checkIn, read) => {
  await work.checkOut(null, type);
  await checkIn();
  expect((await read()).trim()).toBe('Pears');
});

describe('unchanged content', () => {
  beforeEach(() => work.checkOut());

  test.each([
    [undefined, false, 'checked_out', 'notSentCopyKept', 0],
    ['discard', true, 'edited', 'discarded', 0],
    ['checkIn', true, 'edited', 'checkedIn', 1],
  ])('is asked about: %s', async (unchanged, isDone, after, notice, checkIns) => {
    answer({ unchanged });
    expect([await work.checkIn(), state(), work.desk.notices]).toEqual([isDone, after, [notice]]);
    expect([work.asked(), work.remarks('checkIn').length]).toEqual([['unchanged'], checkIns]);
  });

  test('is asked about also where the check-out is to be kept', async () => {
    await work.checkIn({ keepCheckOut: true });
    expect(work.asked()).toEqual(['unchanged']);
  });

  test.each([{ submit }, { properties: [{ key: 'title', kind: 'text', from: 'Price list', value: 'Prices' }] }])(
    'goes in without a question for the sake of %j',
    async (options) => {
      await work.checkIn(options);
      expect([work.asked(), work.remarks('checkIn').length]).toEqual([[], 1]);
    },
  );

  test('needs no check-in once the lock is gone', async () => {
    await work.undoLock();
    expect([await work.checkIn(), work.asked(), work.desk.notices]).toEqual([true, [], ['alreadyCheckedIn']]);
    expect(await work.desk.context.word.readBinding()).toMatchObject({ checkedOut: false });
  });
});

describe('a lost lock', () => {
  beforeEach(() => work.checkOutPdf().then(work.undoLock));

  test.each([
    [undefined, false, 'Apples', 'notSentCopyKept', true],
    ['checkOutAgain', true, 'Pears', 'checkedInAndKept', false],
  ])('is asked about: %s', async (lockLost, isDone, text, notice, onlyHere) => {
    answer({ lockLost });
    expect([await work.checkInPdf('Pears', { keepCheckOut: true }), await work.pdfText()]).toEqual([isDone, text]);
    expect([work.desk.notices, isOnlyHere(), state() === 'checked_out']).toEqual([[notice], [onlyHere], isDone]);
  });

  test('is taken again only once', async () => {
    answer({ lockLost: 'checkOutAgain' });
    work.line.spoil('checkOut', '', { meanwhile: work.undoLock });
    const { cause } = await failureOf(work.checkInPdf('Pears'));
    expect([cause.problem, cause.details.title, work.asked()]).toEqual(['notPossibleNow', 'Price list', ['lockLost']]);
  });

  test('is given back if a change has come while the user thought, and they cancel', async () => {
    answer({ lockLost: () => work.interfere(pdf('Plums')).then(() => 'checkOutAgain') });
    await work.checkInPdf('Pears');
    expect([work.asked(), await work.pdfText(), state()]).toEqual([['lockLost', 'conflict'], 'Plums', 'edited']);
  });
});

describe('a colleague’s change', () => {
  beforeEach(() => work.checkOutPdf().then(() => work.interfere(pdf('Plums'))));

  test.each([
    [undefined, false, 'Plums', ['notSentCopyKept'], []],
    ['overwrite', true, 'Pears', ['checkedIn', 'submitted'], []],
    ['saveAsNew', true, 'Plums', ['savedAsNew', 'notSubmitted'], ['Price list (editor)']],
  ])('is asked about: %s', async (conflict, isDone, text, notices, more) => {
    answer({ conflict });
    expect([await work.checkInPdf('Pears', { submit }), await work.pdfText()]).toEqual([isDone, text]);
    expect([work.asked(), work.desk.notices, work.titles().slice(2)]).toEqual([['conflict'], notices, more]);
  });

  test('is asked about for a file of unknown origin, unless the user holds the lock', async () => {
    const elsewhere = (work.desk = work.site.desk(null));
    await work.checkInPdf('Pears');
    await elsewhere.wcm.checkOut({ oid: work.oid });
    await work.checkInPdf('Pears');
    expect([work.asked(), await work.pdfText()]).toEqual([['conflict'], 'Pears']);
    expect(await elsewhere.context.files.readBinding(work.oid)).toMatchObject({ format: 'file', checkedOut: false });
  });

  test('that comes after a yes is asked about again, also for a file of unknown origin', async () => {
    work.desk = work.site.desk(null);
    const answers = [() => work.interfere(pdf('Figs')).then(() => 'overwrite')];
    const { checkOut } = work.desk.wcm;
    answer({ conflict: () => (answers.length > 0 ? 'overwrite' : undefined) });
    work.desk.wcm.checkOut = (...args) =>
      answers
        .pop()()
        .then(() => checkOut(...args));
    await work.checkInPdf('Pears');
    expect([work.asked(), await work.pdfText(), state()]).toEqual([['conflict', 'conflict'], 'Figs', 'edited']);
  });
});

describe('a page', () => {
  beforeEach(() => work.checkOut(page, 'HTML'));
  const source = () => work.site.source(work.oid);

  test.each([
    [undefined, {}, 'checkIn', false],
    ['goOn', {}, 'checkIn', true],
    ['goOn', { submit }, 'checkInAndSubmit', true],
  ])('warns of what it can’t hold, and that stays only here: %s %j', async (warnings, options, action, isDone) => {
    answer({ warnings });
    inRed('Pears');
    expect([await work.checkIn(options), /Pears/.test(await source()), isOnlyHere()]).toEqual([isDone, isDone, [true]]);
    expect(work.desk.questions).toMatchObject([{ action, warnings: [{ code: 'formattingDropped' }] }]);
  });

  test('does not repeat a warning of the preview, unless it is a failed proof', async () => {
    inRed('Pears');
    const { formats } = work.desk.context;
    const proofFailed = { code: 'proofFailed', names: [] };
    const patchPage = async (...args) => {
      const patched = formats.patchPage(...args);
      return { ...patched, remarks: [...patched.remarks, proofFailed] };
    };
    work.desk.context.formats = { ...formats, patchPage };
    await work.checkIn();
    await work.checkIn({ seen: work.desk.questions[0].warnings });
    expect(work.desk.questions.map(({ warnings }) => warnings.length)).toEqual([2, 1]);
    expect(work.desk.questions[1].warnings).toEqual([proofFailed]);
  });

  test('whose only edit it can’t hold says that, not that nothing has changed', async () => {
    work.desk.word.parts.edit('word/document.xml', /<w:r>(?=<w:t[ >])/, '$&<w:rPr><w:color w:val="FF0000"/></w:rPr>');
    await work.checkIn();
    expect(work.asked()).toEqual(['warnings']);
  });

  test.each([
    [undefined, []],
    ['goOn', ['Price list (editor)']],
  ])('warns before it becomes a new object: %s', async (warnings, more) => {
    answer({ conflict: 'saveAsNew', warnings });
    inRed('Pears');
    await work.interfere(Buffer.from('<p>Plums</p>'));
    expect([await work.checkIn(), work.titles().slice(2)]).toEqual([more.length > 0, more]);
    expect(work.desk.questions).toMatchObject([{ kind: 'conflict' }, { action: 'create' }]);
  });

  test('warns as a check-in where it overwrites', async () => {
    answer({ conflict: 'overwrite' });
    inRed('Pears');
    await work.interfere(Buffer.from('<p>Plums</p>'));
    await work.checkIn();
    expect(work.desk.questions).toMatchObject([{ kind: 'conflict' }, { action: 'checkIn' }]);
  });

  test('gets a new picture as an object, with its alternative text escaped', async () => {
    answer({ warnings: 'goOn' });
    work.desk.word.addPicture(pngFile(4, 4), 'The XL box', '');
    work.desk.word.parts.edit('word/document.xml', 'The XL', 'A &amp; B &quot;XL&quot; &lt;b&gt;');
    await work.checkIn();
    expect(work.titles().slice(2)).toEqual(['A & B "XL" <b> box']);
    expect(await source()).toContain('alt="A &amp; B &quot;XL&quot; &lt;b&gt; box"');
  });
});

describe('a Word file', () => {
  const tracked = `<w:p><w:ins w:id="1" w:author="Editor">${run('Pears')}</w:ins></w:p>`;

  test.each([
    [{}, []],
    [{ submit }, [{ warnings: [{ code: 'trackedChanges' }] }]],
  ])('warns of tracked changes only for a submit: %j', async (options, questions) => {
    await work.checkOut();
    appendXml(work.desk.word.parts, tracked);
    await work.checkIn(options);
    expect(work.desk.questions).toMatchObject(questions);
  });

  test('names the parts that it has lost', async () => {
    const original = new Parts(docx('Apples')).add(
      'word/document.xml',
      'http://example.com/archive',
      'vendor/archive.xml',
      '<a/>',
    );
    await work.checkOut(original.bytes(), 'DOCX', 'Price list', (work.desk = work.window(null)));
    const saved = new Parts(withLine(work.desk.downloads[0]?.bytes ?? original.bytes(), 'Pears'));
    saved.remove('vendor');
    work.desk = work.site.desk(null);
    await work.checkIn({ file: { name: 'Price list.docx', bytes: saved.bytes() } });
    expect(work.desk.questions).toMatchObject([{ warnings: [{ code: 'partsLost', names: ['vendor/archive.xml'] }] }]);
  });

  test.each([
    [undefined, 'Apples'],
    ['checkIn', 'Apples\nPears'],
  ])('whose binding is in doubt is asked about: %s', async (otherContent, text) => {
    await work.checkOut();
    const { word } = work.desk.context;
    await word.writeBinding({ ...(await word.readBinding()), doubtful: true });
    answer({ otherContent });
    expect([await work.edit('Pears'), await work.text()]).toEqual([otherContent !== undefined, text]);
    expect(work.asked()).toEqual(['otherContent']);
  });

  test('of another object is refused, with no way to send a document there', async () => {
    await work.checkOut();
    const { problem, details } = await failureOf(work.desk.checkIn(await work.site.create('Terms', docx('Terms'))));
    expect([problem, details.alternative]).toEqual(['otherObject', undefined]);
  });

  test('that was chosen for another object can go where it belongs, with its remark but no submit', async () => {
    const browser = work.window(null);
    await work.checkOut(docx('Apples'), 'DOCX', 'Price list', browser);
    const file = { name: 'Terms.docx', bytes: withLine(work.desk.downloads[0].bytes, 'Pears') };
    const other = await work.site.create('Terms', docx('Terms'));
    const { alternative } = (await failureOf(browser.checkIn(other, { file, submit }))).details;
    const notices = [];
    await alternative.job({ ...browser.context, notify: (notice) => notices.push(notice) });
    expect([alternative.name, notices]).toMatchObject(['checkInThere', [{ code: 'checkedIn', oid: work.oid }]]);
    expect([await work.text(), work.remarks('checkIn'), state()]).toEqual(['Apples\nPears', ['An edit'], 'edited']);
  });

  test('that is damaged is refused, with no other way', async () => {
    await work.checkOut();
    const error = await failureOf(work.checkIn({ file: { name: 'Price list.docx', bytes: pdf('Pears') } }));
    expect([error.name, error.details]).toEqual(['FormatError', undefined]);
  });

  test('that a new window has saved anew without an edit is unchanged', async () => {
    work.oid = await work.site.create('Price list', docx('Apples'));
    await work.desk.checkOut(work.oid, { inNewWindow: true });
    work.desk = work.window(new FakeWord(work.desk.word.windows[0]));
    await work.checkIn();
    expect(work.asked()).toEqual(['unchanged']);
  });
});

test.each([
  [undefined, false, 'Terms', 'Apples'],
  ['checkInHere', true, 'Pears', 'Apples'],
  ['checkInThere', true, 'Terms', 'Pears'],
])('a file with the name of another check-out is asked about: %s', async (otherCheckOut, isDone, here, there) => {
  const prices = await work.checkOutPdf();
  await work.checkOutPdf('Terms', 'Terms');
  answer({ otherCheckOut });
  expect([await work.checkInPdf('Pears'), await work.pdfText(), await work.pdfText(prices)]).toEqual([
    isDone,
    here,
    there,
  ]);
  const boundTo = work.desk.recovery.copies.map(({ binding, delivered }) => [binding?.oid, delivered]);
  expect(boundTo).toEqual([...(there === 'Pears' ? [[prices, true]] : []), [undefined, here === 'Pears']]);
});
