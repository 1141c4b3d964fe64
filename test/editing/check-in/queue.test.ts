import { cancelQueued, sendOutbox, sendQueued } from '../../../src/editing/check-in/outbox';
import { queueCheckIn } from '../../../src/editing/check-in/queue';
import { documentBinding } from '../../../src/editing/document/remembering';
import { writeZip } from '../../../src/formats/zip';
import { failureOf, pdf, useWork } from '../../support/at-work';
import { appendXml, docx, run, textOf } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';

const work = useWork();
const submit = { remark: 'Please' };
const MINUTE = 60_000;
const entries = () => work.outbox.list();
const first = async () => (await entries())[0];
const state = () => work.stored().state;
const setClock = (time) => jest.spyOn(Date, 'now').mockReturnValue(time);
const flush = () => sendOutbox({ ...work.desk.context, describe: (error) => error.exception ?? error.problem });

/** Runs check-ins while the line is down. */
async function offline(task) {
  work.line.isCut = true;
  const result = await task().finally(() => work.line.mend());
  work.desk.notices.length = 0;
  return result;
}
const queuePdf = (...args) => offline(() => work.checkInPdf(...args));
const queueEdit = (...args) => offline(() => work.edit(...args));

describe('a check-in that can’t reach the server', () => {
  let notices;
  beforeEach(async () => {
    await work.checkOut();
    notices = [];
    work.desk.context.notify = (notice) => notices.push(notice);
  });

  test('is queued, and a document is to be saved', async () => {
    await queueEdit('Pears');
    await work.checkOutPdf('Terms', 'Terms');
    await queuePdf('Pears', {}, 'Terms.pdf');
    expect(notices.filter(({ code }) => code === 'queued')).toEqual([
      { code: 'queued', title: 'Price list', isDocument: true },
      { code: 'queued', title: 'Terms' },
    ]);
  });

  test('has only its rest queued once the content is in, and that is not replaced by the next', async () => {
    work.line.spoil('submit', 'cut-before');
    await work.edit('Pears', { submit });
    expect(notices.at(-1)).toEqual({ code: 'restQueued', title: 'Price list' });
    await work.edit('Plums');
    expect(await entries()).toHaveLength(2);
  });

  test.each([
    ['there is no outbox', () => (work.desk.context.outbox = undefined)],
    ['no content may be stored', () => (work.outbox.isClosed = true)],
    ['the storage is full', () => (work.outbox.put = () => Promise.reject(new Error('Full')))],
  ])('fails where %s', async (_, arrange) => {
    arrange();
    expect((await failureOf(queueEdit('Pears'))).problem).toBe('checkInFailed');
    const error = await failureOf(queueCheckIn(work.desk.context, work.desk.seen.get(work.oid), { remark: '' }));
    expect([error.problem, error.details, notices]).toEqual(['notQueued', { title: 'Price list' }, []]);
  });

  test.each([
    ['for one lost request', () => work.line.spoil('checkIn', 'drop-request')],
    [
      'for a refusal, even if the line breaks after it',
      () => work.line.spoil('getContent', '', { meanwhile: refuseAndCut }),
    ],
  ])('is not queued %s', async (_, arrange) => {
    arrange();
    expect([(await failureOf(work.edit('Pears'))).problem, await entries()]).toEqual(['checkInFailed', []]);
  });

  function refuseAndCut() {
    work.line.spoil('checkIn', 'VetoException');
    work.desk.context.onWrite = () => work.line.spoil('get', 'drop-request');
  }
});

describe('on a line that hangs', () => {
  /** How many seconds it takes to end, with its result. */
  async function timed(task) {
    jest.useFakeTimers({ doNotFake: ['setImmediate'] });
    const start = Date.now();
    let outcome;
    task().then(
      (result) => (outcome = result),
      (error) => (outcome = error.problem),
    );
    while (outcome === undefined) {
      await new Promise(setImmediate);
      if (jest.getTimerCount() > 0) await jest.advanceTimersToNextTimerAsync();
    }
    return [(Date.now() - start) / 1000, outcome];
  }
  beforeEach(() => work.checkOutPdf());

  test('a check-in is queued after twenty seconds', async () => {
    work.line.spoil('*', 'hang', { times: 99 });
    expect([await timed(() => work.checkInPdf('Pears')), work.desk.notices]).toEqual([[20, true], ['queued']]);
  });

  test('a check-in that can’t be queued waits for the server', async () => {
    work.outbox.isClosed = true;
    work.line.spoil('*', 'hang', { times: 99 });
    expect(await timed(() => work.checkInPdf('Pears'))).toEqual([120, 'checkInFailed']);
  });

  test('the outbox gives up after eight seconds, and counts no failure', async () => {
    await queuePdf('Pears');
    work.line.spoil('*', 'hang', { times: 99 });
    expect([await timed(flush), (await first()).retry]).toEqual([[8, true], undefined]);
  });
});

describe('a pane that was opened offline', () => {
  const queue = (options) =>
    queueCheckIn(work.desk.context, { oid: work.oid, title: 'Price list' }, { remark: '', ...options });

  test('queues its document, with a recovery copy', async () => {
    await work.checkOut();
    work.desk.word.type('Pears');
    expect([await offline(queue), work.desk.recovery.copies]).toMatchObject([
      true,
      [{ reason: 'upload', title: 'Price list' }],
    ]);
    await flush();
    expect(await work.text()).toBe('Apples\nPears');
  });

  test('queues a file, and asks before another replaces it', async () => {
    await work.checkOutPdf();
    await queue({ file: { name: 'Price list.pdf', bytes: pdf('Pears') }, submit });
    expect(await queue({ file: { name: 'Other.pdf', bytes: pdf('Plums') } })).toBe(false);
    await queue({ file: { name: 'Price list.pdf', bytes: pdf('Figs') } });
    await flush();
    expect([work.asked(), await work.pdfText(), state()]).toEqual([['waitingCheckIn'], 'Figs', 'submitted']);
  });
});

describe('a later check-in', () => {
  const title = { key: 'title', kind: 'text', from: 'Price list', value: 'Prices' };
  const change = (key, value) => ({ key, kind: 'text', from: '', value });

  test('carries over the properties, e-mail and linked objects that it does not name itself', async () => {
    await work.checkOutPdf();
    const emailInfo = { subject: 'Look' };
    const properties = [title, change('description', 'Old')];
    await queuePdf('Pears', { submit: { ...submit, emailInfo }, properties, along: ['8'], knownLinks: ['A'] });
    await queuePdf('Plums');
    const later = [change('description', 'New'), change('subtitle', 'Fruit')];
    await queuePdf('Figs', { submit: { remark: '' }, properties: later, along: ['8', '9'], knownLinks: ['B'] });
    expect((await entries()).map(({ options }) => options)).toEqual([
      {
        remark: 'An edit',
        submit: { ...submit, emailInfo },
        properties: [title, ...later],
        along: ['8', '9'],
        knownLinks: ['A', 'B'],
      },
    ]);
  });

  test.each([
    ['of another object', () => work.checkOutPdf('Terms')],
    ['of a substitute', () => (work.desk.context.user = 'editor2')],
  ])('%s leaves the waiting one alone', async (_, arrange) => {
    await work.checkOutPdf();
    await queuePdf('Pears');
    await arrange();
    await queuePdf('Plums');
    expect([(await entries()).length, work.asked()]).toEqual([2, []]);
  });

  test.each([
    ['a document after a file', 'Mine.docx', true],
    ['a file after a document', undefined, false],
  ])('asks, and changes nothing if that is cancelled: %s', async (_, fileName, submits) => {
    await work.checkOut();
    const file = { name: 'Mine.docx', bytes: docx('Apples', 'Plums') };
    await queueEdit('Pears', fileName ? { file, submit } : {});
    const before = await entries();
    expect(await queueEdit('Figs', fileName ? {} : { file })).toBe(false);
    expect([await entries(), work.desk.questions]).toMatchObject([
      before,
      [{ title: 'Price list', fileName, submits }],
    ]);
  });

  test('that replaces another file keeps that as a recovery copy', async () => {
    await work.checkOutPdf();
    await queuePdf('Pears');
    work.desk.recovery.copies = [];
    work.desk.answers.waitingCheckIn = 'replaceWaiting';
    await work.checkInPdf('Plums', {}, 'Price list v2.pdf');
    expect([await entries(), work.desk.recovery.copies[1]]).toMatchObject([
      [],
      { fileName: 'Price list.pdf', reason: 'upload', isDocx: false, bytes: pdf('Pears') },
    ]);
  });

  test.each([
    ['is cancelled', undefined],
    ['turns out to belong to another object', 'checkInThere'],
  ])('that %s leaves the waiting one', async (_, otherCheckOut) => {
    await work.checkOutPdf();
    await work.checkOutPdf('Terms', 'Terms');
    await queuePdf('New terms', {}, 'Terms.pdf');
    work.desk.answers = { waitingCheckIn: 'replaceWaiting', otherCheckOut };
    await work.checkInPdf('Pears');
    await flush();
    expect([work.asked(), await work.pdfText()]).toEqual([['waitingCheckIn', 'otherCheckOut'], 'New terms']);
  });
});

describe('an entry', () => {
  beforeEach(() => work.checkOutPdf().then(() => queuePdf('Pears')));

  test('goes out once, whichever panes send it, and however the user has typed their name', async () => {
    const entry = await first();
    const other = { ...work.window().context, user: 'EDITOR' };
    expect(await Promise.all([sendQueued(other, entry), sendQueued(work.desk.context, entry), flush()])).toEqual([
      true,
      true,
      true,
    ]);
    expect([work.remarks('checkIn'), work.desk.notices, await entries()]).toEqual([['An edit'], [], []]);
  });

  test('stays for a substitute, who could check it in', async () => {
    const admin = { ...work.site.desk(null, 'admin').context, outbox: work.outbox };
    const before = await entries();
    await work.interfere(undefined, { user: 'admin' });
    await sendOutbox(admin);
    expect([await sendQueued(admin, before[0]), await work.pdfText(), await entries()]).toEqual([
      false,
      'Apples',
      before,
    ]);
  });

  test('is parked by a question, says so once, and goes out with the answer', async () => {
    await work.undoLock();
    await flush();
    await flush();
    expect([work.desk.notices, work.asked(), await entries()]).toMatchObject([
      ['outboxNeedsYou'],
      [],
      [{ needsUser: true }],
    ]);
    work.desk.answers.lockLost = 'checkOutAgain';
    expect([await sendQueued(work.desk.context, await first()), await work.pdfText()]).toEqual([true, 'Pears']);
  });

  test('that the user sends keeps the cause of its failure, until a question takes its place', async () => {
    const context = { ...work.desk.context, describe: (error) => error.exception };
    work.line.spoil('checkIn', 'LicenseException');
    expect((await failureOf(sendQueued(context, await first()))).problem).toBe('checkInFailed');
    expect(await first()).toMatchObject({ needsUser: false, cause: 'LicenseException' });
    await work.undoLock();
    expect([await sendQueued(context, await first()), await first()]).toMatchObject([
      false,
      { needsUser: true, cause: undefined },
    ]);
  });

  test.each([
    ['VetoException', ['outboxRefused']],
    ['LicenseException', []],
  ])('reports only a final refusal: %s', async (how, notices) => {
    work.line.spoil('checkIn', how);
    await flush();
    expect(work.desk.notices).toEqual(notices);
  });

  test.each(['get', 'checkIn'])('asks for a sign-in if %s needs one', async (method) => {
    work.line.spoil(method, 401);
    expect([(await failureOf(flush())).problem, (await first()).needsUser]).toEqual(['unauthorized', false]);
  });

  test('whose content the browser has lost is parked, and can be cancelled', async () => {
    work.outbox.read = async () => undefined;
    await flush();
    expect(await first()).toMatchObject({ needsUser: true, cause: 'queuedContentGone' });
    expect([await cancelQueued(work.desk.context, await first()), await entries()]).toEqual([true, []]);
  });

  test('waits twice as long after each failure, five minutes at most, and asks nothing meanwhile', async () => {
    work.line.spoil('checkIn', 'LicenseException', { times: 99 });
    const pauses = [];
    for (let time = Date.now(); pauses.length < 8; time += pauses.at(-1) * 1000) {
      setClock(time);
      await flush();
      const calls = work.line.arrived.length;
      await flush();
      expect(work.line.arrived).toHaveLength(calls);
      pauses.push(((await first()).retry.at - time) / 1000);
    }
    expect(pauses).toEqual([5, 10, 20, 40, 80, 160, 300, 300]);
  });

  test('is not held up by a clock that was put back', async () => {
    work.line.spoil('checkIn', 'LicenseException');
    await flush();
    setClock(Date.now() - 10 * MINUTE);
    await flush();
    expect(await work.pdfText()).toBe('Pears');
  });

  test.each([
    ['LicenseException', 'Apples'],
    ['VetoException', 'Plums'],
  ])('that meets a %s holds up its own object while it waits, and no other', async (how, text) => {
    const prices = work.oid;
    work.desk.answers.waitingCheckIn = 'keepBoth';
    await queuePdf('Plums', {}, 'Price list (1).pdf');
    await work.checkOutPdf('Terms', 'Terms');
    await queuePdf('New terms', {}, 'Terms.pdf');
    work.line.spoil('checkIn', how);
    await flush();
    expect([await work.pdfText(prices), await work.pdfText()]).toEqual(['Apples', 'New terms']);
    await flush();
    expect(await work.pdfText(prices)).toBe(text);
  });

  test('is followed at once by the next for its object', async () => {
    work.desk.answers.waitingCheckIn = 'keepBoth';
    await queuePdf('Plums', {}, 'Other.pdf');
    await flush();
    expect(work.desk.notices).toEqual(['checkedIn', 'outboxNeedsYou']);
  });

  test('that is cancelled becomes a recovery copy, and the others stay', async () => {
    await work.checkOutPdf('Terms', 'Terms');
    await queuePdf('New terms', {}, 'Terms.pdf');
    Object.assign(work.desk, { downloads: [] }).recovery.copies = [];
    await cancelQueued(work.desk.context, (await entries())[1]);
    expect([await entries(), work.desk.recovery.copies, work.desk.downloads]).toMatchObject([
      [{ title: 'Price list' }],
      [{ title: 'Terms', bytes: pdf('New terms') }],
      [],
    ]);
  });

  test('that is cancelled is downloaded where no copy can be kept', async () => {
    Object.assign(work.desk, { downloads: [] }).recovery.blocked = true;
    await cancelQueued(work.desk.context, await first());
    expect([work.desk.downloads, work.desk.notices]).toEqual([
      [{ name: 'Price list.pdf', bytes: pdf('Pears') }],
      ['openedCopy'],
    ]);
  });
});

describe('a document’s entry', () => {
  beforeEach(() => work.checkOut());

  test('tells the document its new base, also if another pane sends it', async () => {
    await queueEdit('Pears', { keepCheckOut: true });
    await sendOutbox(work.window().context);
    await work.edit('Plums');
    expect([work.asked(), await work.text()]).toEqual([[], 'Apples\nPears\nPlums']);
  });

  test('knows its own upload that got no answer, though the server has rewritten nothing of it', async () => {
    await queueEdit('Pears', { keepCheckOut: true });
    work.line.spoil('checkIn', 'cut-after');
    await flush();
    work.line.mend();
    await sendQueued(work.desk.context, await first());
    expect([work.asked(), work.remarks('checkIn').length, await entries()]).toEqual([[], 1, []]);
  });

  test('is not told what became of another document’s', async () => {
    const [prices, desk] = [work.oid, work.desk];
    await queueEdit('Pears');
    work.desk = work.window();
    await work.checkOut(docx('Terms'), 'DOCX', 'Terms');
    await queueEdit('More');
    await flush();
    expect([await work.site.text(prices), await work.text()]).toEqual(['Apples\nPears', 'Terms\nMore']);
    expect(await documentBinding(desk.context)).toMatchObject({ oid: prices, checkedOut: false });
  });

  test('does not announce its incomplete export again', async () => {
    work.desk.word.misbehaviours.add('no getFileAsync');
    await queueEdit('Pears');
    await flush();
    expect(work.desk.notices).toEqual(['checkedIn']);
  });

  test('that is cancelled becomes a recovery copy that belongs to its object', async () => {
    await queueEdit('Pears');
    work.desk.recovery.copies = [];
    await cancelQueued(work.desk.context, await first());
    expect(work.desk.recovery.copies).toMatchObject([{ isDocx: true, binding: { oid: work.oid } }]);
  });

  test('that is cancelled opens where no copy can be kept, and can be checked in from there', async () => {
    await queueEdit('Pears');
    work.desk.recovery.blocked = true;
    await cancelQueued(work.desk.context, await first());
    const [bytes] = work.desk.word.windows;
    await work.window(new FakeWord(bytes)).checkIn(work.oid);
    expect([textOf(bytes), await work.text()]).toEqual(['Apples\nPears', 'Apples\nPears']);
  });

  test('that is cancelled after its content went in hands nothing back', async () => {
    work.line.spoil('submit', 'cut-before');
    await work.edit('Pears', { submit });
    work.desk.recovery.blocked = true;
    await cancelQueued(work.desk.context, await first());
    expect([await entries(), work.desk.word.windows]).toEqual([[], []]);
  });
});

test('an entry does not ask again about a warning that was seen, and parks for a submit’s question', async () => {
  const objectData = { topic: '1', objectType: 'PDF', title: 'Terms', deploymentHint: 'terms.pdf' };
  await work.site.admin.create({ objectData, content: pdf('Terms') });
  await work.checkOut(Buffer.from('<p><a href="terms.pdf">Terms</a></p>'), 'HTML');
  appendXml(work.desk.word.parts, `<w:p>${run('Pears', '<w:color w:val="FF0000"/>')}</w:p>`);
  await work.checkIn();
  await offline(() => work.checkIn({ submit, seen: work.desk.questions[0].warnings }));
  await flush();
  expect([work.desk.notices, state(), await entries()]).toMatchObject([
    ['checkedIn', 'outboxNeedsYou'],
    'edited',
    [{ needsUser: true }],
  ]);
});

test('an entry whose file belongs to another object can go there', async () => {
  const prices = await work.checkOutPdf();
  await work.checkOutPdf('Terms', 'Terms');
  await queuePdf('Pears');
  work.desk.answers.otherCheckOut = 'checkInThere';
  await sendQueued(work.desk.context, await first());
  expect([await work.pdfText(prices), await work.pdfText(), await entries()]).toEqual(['Pears', 'Terms', []]);
});

describe('an entry whose content arrived without an answer', () => {
  test('makes a compound object’s parts', async () => {
    const zip = (name) => writeZip(new Map([[name, new TextEncoder().encode('Apples')]]));
    await work.checkOut(zip('old.txt'), 'COMPOUND');
    work.line.spoil('checkIn', 'cut-after');
    await work.checkIn({ file: { name: 'Price list.zip', bytes: zip('new.txt') } });
    work.line.mend();
    await flush();
    expect(work.titles().slice(2)).toEqual(['new.txt']);
  });

  test('does not submit again what was submitted since, and has been edited after its rejection', async () => {
    await work.checkOutPdf();
    work.line.spoil('checkIn', 'cut-after');
    await work.checkInPdf('Pears', { submit });
    work.line.mend();
    await work.site.admin.submit({ oids: [work.oid] });
    await work.site.admin.reject({ oids: [work.oid] });
    await work.interfere(pdf('Pears'));
    await flush();
    expect([work.desk.notices, state()]).toEqual([['queued', 'alreadyCheckedIn', 'alreadySubmitted'], 'edited']);
  });
});

test('without an outbox there is nothing to send or cancel', async () => {
  const { context } = work.site.desk();
  expect([await sendOutbox(context), await cancelQueued(context, { id: '1' })]).toEqual([true, false]);
});

test.each([
  ['sent', sendQueued],
  ['cancelled', cancelQueued],
])('two entries that are %s at once are not taken for a double click', async (_, action) => {
  for (const title of ['Prices', 'Terms']) {
    await work.checkOutPdf(title, title);
    await queuePdf('Pears', {}, `${title}.pdf`);
  }
  await Promise.all((await entries()).map((entry) => action(work.desk.context, entry)));
  expect(await entries()).toEqual([]);
});
