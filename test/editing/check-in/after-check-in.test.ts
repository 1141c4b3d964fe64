import { writeZip } from '../../../src/formats/zip';
import { failureOf, pdf, useWork } from '../../support/at-work';
import { docx } from '../../support/docx';

const work = useWork();
const submit = { remark: 'Please' };
const properties = [{ key: 'title', kind: 'text', from: 'Price list', value: 'Prices' }];
const state = () => work.stored().state;
const tryAgain = ({ details }) => details.remainder(work.desk.context);

describe('properties', () => {
  beforeEach(() => work.checkOut());

  test.each([
    [{}, 'edited', false],
    [{ keepCheckOut: true }, 'checked_out', true],
    [{ keepCheckOut: true, submit }, 'submitted', false],
  ])('follow the content: %j', async (options, after, checkedOut) => {
    await work.edit('Pears', { properties, ...options });
    expect([await work.text(), work.stored().attributes.title, state()]).toEqual(['Apples\nPears', 'Prices', after]);
    expect(await work.desk.context.word.readBinding()).toMatchObject({ checkedOut });
  });

  test('that can’t be saved stop the check-in before it starts', async () => {
    const { problem } = await failureOf(work.edit('Pears', { properties: [{ ...properties[0], value: '' }] }));
    expect([problem, await work.text()]).toEqual(['noTitle', 'Apples']);
  });

  test('that are refused leave the content in, and Try again does only the rest', async () => {
    work.line.spoil('change', 'VetoException');
    const error = await failureOf(work.edit('Pears', { properties, submit }));
    expect(error).toMatchObject({ problem: 'propertiesFailed', cause: { exception: 'VetoException' } });
    work.desk.word.type('Plums');
    await tryAgain(error);
    expect([await work.text(), work.stored().attributes.title, state()]).toEqual([
      'Apples\nPears',
      'Prices',
      'submitted',
    ]);
  });

  test('take no second lock if the first arrived without an answer', async () => {
    work.desk.context.outbox = undefined;
    work.line.spoil('checkOut', 'cut-after');
    const error = await failureOf(work.edit('Pears', { properties, keepCheckOut: true }));
    work.line.mend();
    expect([await tryAgain(error), state()]).toEqual([true, 'checked_out']);
  });
});

describe('a submit', () => {
  beforeEach(() => work.checkOutPdf());

  test('ends the check-out, also one that was to be kept', async () => {
    await work.checkInPdf('Pears', { submit, keepCheckOut: true });
    expect([state(), work.desk.notices]).toEqual(['submitted', ['checkedIn', 'submitted']]);
  });

  test('that is refused leaves the content in, and Try again does only the rest', async () => {
    work.line.spoil('submit', 'VetoException');
    const error = await failureOf(work.checkInPdf('Pears', { submit }));
    expect(error).toMatchObject({ problem: 'submitFailed', cause: { exception: 'VetoException' } });
    expect([await tryAgain(error), state(), work.remarks('checkIn').length]).toEqual([true, 'submitted', 1]);
  });

  test('is not tried again by itself where the content failed', async () => {
    work.line.spoil('checkIn', 'VetoException');
    expect((await failureOf(work.checkInPdf('Pears', { submit }))).details.remainder).toBeUndefined();
  });

  test('is made of content that the server had already', async () => {
    await work.interfere(pdf('Pears'));
    await work.checkInPdf('Pears', { submit });
    expect(work.desk.notices).toEqual(['alreadyCheckedIn', 'submitted']);
  });

  test('of content that the server has rewritten can be tried again', async () => {
    work.line.spoil('checkIn', '', { meanwhile: () => work.rewrite(pdf('PEARS')) });
    work.line.spoil('submit', 'VetoException');
    await tryAgain(await failureOf(work.checkInPdf('Pears', { submit })));
    expect(state()).toBe('submitted');
  });

  test('is not tried again on what the user has checked in elsewhere since', async () => {
    work.line.spoil('submit', 'VetoException');
    const error = await failureOf(work.checkInPdf('Pears', { submit }));
    await work.interfere(pdf('Half done'), { user: 'editor' });
    expect([(await failureOf(tryAgain(error))).cause.problem, state()]).toEqual(['changedMeanwhile', 'edited']);
  });
});

test.each([
  [[], 'edited'],
  [['Terms'], 'submitted'],
])('a page and what it links to are submitted only if the user knows of that: %j', async (knownLinks, after) => {
  const objectData = { topic: '1', objectType: 'PDF', title: 'Terms', deploymentHint: 'terms.pdf' };
  const terms = await work.site.admin.create({ objectData, content: pdf('Terms') });
  await work.checkOut(Buffer.from('<p><a href="terms.pdf">Terms</a></p>'), 'HTML');
  await work.edit('Pears', { submit, along: [terms], knownLinks });
  expect([state(), work.stored(terms).state]).toEqual([after, after]);
});

describe('a compound object', () => {
  const zip = (name) => writeZip(new Map([[name, new TextEncoder().encode('Apples')]]));
  const checkIn = (options?) => work.checkIn({ file: { name: 'Price list.zip', bytes: zip('new.txt') }, ...options });
  beforeEach(() => work.checkOut(zip('old.txt'), 'COMPOUND'));

  test('gets its parts anew, and keeps its check-out', async () => {
    await checkIn({ keepCheckOut: true });
    expect([work.titles().slice(2), state()]).toEqual([['new.txt'], 'checked_out']);
  });

  test('says so if its parts fail', async () => {
    work.line.spoil('convertContent', 'VetoException');
    expect((await failureOf(checkIn())).problem).toBe('partsFailed');
  });

  test('keeps its parts if there was nothing to send', async () => {
    await work.interfere(zip('new.txt'));
    await checkIn();
    expect([work.desk.notices, work.line.count('convertContent')]).toEqual([['alreadyCheckedIn'], 0]);
  });
});

describe('a .docx for an old Word file', () => {
  const checkIn = (options?) => work.checkIn({ file: { name: 'Price list.docx', bytes: docx('Pears') }, ...options });
  const checkOut = async (deploymentHint?) => {
    const objectData = { topic: '1', objectType: 'DOC', title: 'Price list', deploymentHint };
    work.oid = await work.site.admin.create({ objectData, content: Buffer.from('d0cf11e0', 'hex') });
    await work.desk.checkOut(work.oid);
    Object.assign(work.desk, { notices: [], answers: { oldWordType: 'takeOn' } });
  };

  test.each([
    ['prices.DOC', 'prices.DOCx'],
    ['prices.doc.old', 'prices.doc.old'],
    [undefined, undefined],
  ])('changes the object’s type, and the name %s', async (name, after) => {
    await checkOut(name);
    await checkIn();
    const { objectType, deploymentHint } = work.stored().attributes;
    expect([objectType, deploymentHint, work.desk.notices]).toEqual(['DOCX', after, ['checkedIn', 'takenOn']]);
  });

  test('changes it once, whichever replies are lost', async () => {
    await checkOut('prices.doc');
    work.line.spoil('change', 'drop-response');
    work.line.spoil('checkOut', 'VetoException');
    await tryAgain(await failureOf(checkIn({ keepCheckOut: true })));
    expect([work.line.count('change'), state()]).toEqual([1, 'checked_out']);
  });
});
