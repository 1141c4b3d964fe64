import { zipSync } from 'fflate';
import { threadOf } from '../../../src/editing/history/thread';
import { restoreVersion } from '../../../src/editing/history/versions';
import { myDrafts } from '../../../src/editing/review/queues';
import { planRelease } from '../../../src/editing/review/release-plan';
import { stageAll } from '../../../src/editing/review/staging';
import { readPublication } from '../../../src/editing/server/publication';
import { SAMPLE } from '../../support/accounts';
import { read, stateOf } from '../../support/looking';
import { useSite } from '../../support/site';

// The computer's clock is years past these, so only the server's can tell that they are to come.
const [START, JANUARY, FEBRUARY] = ['2011-01-10', '2011-01-20', '2011-02-01'].map((day) => new Date(day));
const site = useSite({ now: () => START, clearsDateAtRejection: true });
const oid = SAMPLE.priceList;
const dateOf = (id = oid) => read(site.admin, id, 'pendingReleaseDate');
const act = async (desk, action, oids, options = {}, along?) =>
  stageAll(desk.context, action, await Promise.all(oids.map(desk.look)), { remark: '', ...options }, along);

test('the date outlasts a rejection that erases it, for a second editor too', async () => {
  await act(site.desk(), 'submit', [oid], { pendingReleaseDate: FEBRUARY });
  await site.admin.reject({ oids: [oid] });
  const second = site.desk(undefined, 'editor2');
  await second.checkOut(oid);
  second.word.type('Corrected');
  await second.checkIn(oid, { submit: { remark: '' } });
  expect([await dateOf(), second.questions]).toEqual([FEBRUARY, []]);
});

test('a date from another client outlasts a rejection and a restore in the pane', async () => {
  const [editor, reviewer] = [site.desk(), site.desk(null, 'reviewer')];
  await site.admin.submit({ oids: [oid], pendingReleaseDate: FEBRUARY });
  await act(reviewer, 'reject', [oid]);
  await restoreVersion(editor.context, await editor.look(oid), { major: 1, minor: 0, micro: 0 }, '');
  await act(editor, 'submit', [oid]);
  expect(await dateOf()).toEqual(FEBRUARY);
});

test.each([
  [null, undefined, 'rejected', undefined],
  [null, 'keepDate', 'submitted', FEBRUARY],
  [null, 'publishEarlier', 'submitted', undefined],
  [JANUARY, 'keepDate', 'submitted', FEBRUARY],
  [JANUARY, 'publishEarlier', 'submitted', JANUARY],
])('the earlier date %s with the answer %s', async (pendingReleaseDate, answer, state, expected) => {
  const editor = site.desk();
  await act(editor, 'submit', [oid], { pendingReleaseDate: FEBRUARY });
  await site.admin.reject({ oids: [oid] });
  editor.answers.earlierRelease = answer;
  await act(editor, 'submit', [oid], { pendingReleaseDate });
  expect([await stateOf(site.admin, oid), (await dateOf()) ?? undefined]).toEqual([state, expected]);
  if (!answer) return;
  // The decision holds on the next lap.
  await site.admin.reject({ oids: [oid] });
  await act(editor, 'submit', [oid]);
  expect([(await dateOf()) ?? undefined, editor.questions.length]).toEqual([expected, 1]);
});

test('in a selection each object keeps its own date, and a linked one goes no earlier than they do', async () => {
  await site.admin.change({ objectData: { objectId: SAMPLE.care, pendingReleaseDate: FEBRUARY } });
  await act(site.desk(), 'submit', [SAMPLE.care, oid], {}, [SAMPLE.warranty]);
  const dates = await Promise.all([SAMPLE.care, oid, SAMPLE.warranty].map(dateOf));
  expect(dates.map((date) => date ?? undefined)).toEqual([FEBRUARY, undefined, FEBRUARY]);
});

test('the correction of a scheduled version is compared with what visitors see, and with that version', async () => {
  const reviewer = site.desk(null, 'reviewer');
  await site.admin.submit({ oids: [oid], pendingReleaseDate: FEBRUARY });
  await site.admin.release({ oids: [oid] });
  await site.admin.change({ objectData: { objectId: oid, subtitle: 'Corrected' } });
  await site.admin.submit({ oids: [oid] });
  const [{ comparisons, publication }] = await planRelease(reviewer.context, 'release', [await reviewer.look(oid)]);
  expect(
    comparisons.map(({ baseline, changes }) => [baseline.label, JSON.stringify(changes).includes('2,950')]),
  ).toEqual([
    ['1.0.0', true],
    ['2.0.0', false],
  ]);
  expect(publication.askedDate).toEqual(FEBRUARY);
});

test('a compound object’s parts are submitted with it and listed for its release, or else named', async () => {
  const zip = (text) => zipSync({ 'chapter.html': Buffer.from(text) });
  const book = await site.create('Book', zip('Old'), 'COMPOUND');
  const [editor, reviewer] = [site.desk(null), site.desk(null, 'reviewer')];
  await editor.checkOut(book);
  const submit = { remark: '', pendingReleaseDate: FEBRUARY };
  await editor.checkIn(book, { file: { name: 'Book.zip', bytes: zip('New') }, submit });
  const [part] = await site.admin.getChildren({ oid: book, view: 3 });
  const plan = await planRelease(reviewer.context, 'release', [await reviewer.look(book)]);
  expect([await dateOf(part), plan.map(({ object }) => object.oid)]).toEqual([FEBRUARY, [book, part]]);
  await act(reviewer, 'release', [book]);
  expect([await stateOf(site.admin, part), reviewer.notices]).toEqual(['submitted', ['partLeft', 'released']]);
});

test('the thread has the check-in’s remark, the rejection and the answer, and nothing from before the live version', async () => {
  const editor = site.desk();
  await act(editor, 'submit', [oid]);
  await site.admin.reject({ oids: [oid], remark: 'Too dear' });
  await editor.checkOut(oid);
  editor.word.type('Cheaper');
  await editor.checkIn(oid, { remark: 'Lowered', submit: { remark: 'Lowered' } });
  const thread = threadOf(await readPublication(editor.context, await editor.look(oid)));
  expect(thread.map(({ action, remark }) => `${action} ${remark ?? ''}`.trim())).toEqual([
    'checkIn Added the rain cover',
    'submit',
    'reject Too dear',
    'submit Lowered',
  ]);
});

test('a draft stays in its editor’s list after a colleague’s change, until it is submitted', async () => {
  const editor = site.desk();
  const isListed = async () => (await myDrafts(editor.context, 0)).objects.some((object) => object.oid === oid);
  const change = () => site.admin.change({ objectData: { objectId: oid, subtitle: 'Theirs' } });
  const listed = [await isListed(), await change().then(isListed)];
  await site.admin.submit({ oids: [oid] });
  await site.admin.release({ oids: [oid] });
  expect([...listed, await change().then(isListed)]).toEqual([true, true, false]);
});
