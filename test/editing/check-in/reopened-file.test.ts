import { discard } from '../../../src/editing/check-out/discard';
import { useSite } from '../../support/site';

const site = useSite();
const pdf = (text) => Buffer.from(`%PDF-1.4 ${text}`);
let desk, oid;

const stored = async () => Buffer.from(await site.admin.getContent({ oid })).toString();
const checkIn = (file, options = {}) => desk.checkIn(oid, { file: { ...file, savedAt: Date.now() }, ...options });

/** Leaves a recovery copy that the server lacks, and no check-out. */
beforeEach(async () => {
  desk = site.desk(null);
  oid = await site.create('Care', pdf('first'), 'PDF');
  await desk.checkOut(oid);
  await site.admin.undoCheckOut({ oids: [oid] });
  expect(await checkIn({ name: 'Care.pdf', bytes: pdf('mine') })).toBe(false);
  await discard(desk.context, await desk.look(oid));
});

async function resumeWithCopy() {
  await desk.checkOut(oid);
  desk.answers.newerCopy = 'openCopy';
  await desk.checkOut(oid);
  desk.questions = [];
  return desk.downloads.at(-1);
}

test('a PDF’s recovery copy does not replace a later version without a question', async () => {
  await site.admin.checkOut({ oid });
  await site.admin.checkIn({ oid, content: pdf('theirs'), keepCheckOut: false });
  await checkIn(await resumeWithCopy());
  expect([desk.questions, await stored()]).toMatchObject([[{ kind: 'conflict' }], '%PDF-1.4 theirs']);
});

test('it goes in unasked, and again, where nobody came between', async () => {
  const copy = await resumeWithCopy();
  await checkIn(copy, { keepCheckOut: true });
  await checkIn({ ...copy, bytes: pdf('mine, and more') });
  expect([desk.questions, await stored()]).toEqual([[], '%PDF-1.4 mine, and more']);
});
