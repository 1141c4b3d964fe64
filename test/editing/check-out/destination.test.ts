import { openDetached } from '../../../src/editing/document/fresh-copy';
import { readServerCopy } from '../../../src/editing/server/server-copy';
import { SAMPLE } from '../../support/accounts';
import { textOf } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { useSite } from '../../support/site';
import { Desk } from '../../support/workplace';

const site = useSite();
const oid = SAMPLE.priceList;
let desk: Desk;
beforeEach(() => void (desk = site.desk()));

test('a blank file that is stored online is filled only after the question', async () => {
  desk.word.url = 'https://company.sharepoint.example/Blank.docx';
  expect(await desk.checkOut(oid)).toBe(false);
  expect(desk.questions).toMatchObject([{ isShared: true, isBlank: true, choices: ['newWindow', 'replace'] }]);
  expect([desk.word.text, desk.seen.get(oid).holder]).toEqual(['', undefined]);
  desk.answers.replaceDocument = 'replace';
  await desk.checkOut(oid);
  expect(desk.word.text).toContain('euros');
});

test('a checked-in document is not replaced unasked if Word does not tell where it is', async () => {
  await desk.checkOut(oid);
  desk.word.type('More');
  await desk.checkIn(oid);
  desk.context.word.access = async () => 'unknown';
  expect(await desk.checkOut(SAMPLE.aboutUs)).toBe(false);
  expect(desk.word.text).toContain('More');
});

describe('when a new window fails', () => {
  beforeEach(() => void desk.word.misbehaviours.add('no new window'));
  const otherWay = async (job) => (await job.catch((error) => error)).details.alternative;

  test.each([oid, SAMPLE.aboutUs])('the download of %s is checked out, and checks in from Word', async (oid) => {
    const { name, job } = await otherWay(desk.checkOut(oid, { inNewWindow: true }));
    expect([name, (await desk.look(oid)).holder]).toEqual(['download', undefined]);
    await job(desk.context);
    expect([desk.notices, (await desk.look(oid)).holder]).toEqual([['downloaded'], 'me']);
    const there = site.desk();
    there.word.parts = new FakeWord(desk.downloads[0].bytes).parts;
    there.word.type('From the download');
    expect(await there.checkIn(oid)).toBe(true);
    expect(there.questions).toEqual([]);
  });

  test('the download is refused if a colleague has taken the object since', async () => {
    const { job } = await otherWay(desk.checkOut(oid, { inNewWindow: true }));
    await site.admin.checkOut({ oid });
    await expect(job(desk.context)).rejects.toThrow('heldByOther');
    expect(desk.downloads).toEqual([]);
  });

  test('a copy for reading is downloaded, and known as one', async () => {
    const { job } = await otherWay(openDetached(desk.context, await readServerCopy(desk.context, oid)));
    await job(desk.context);
    expect(textOf(desk.downloads[0].bytes)).toContain('euros');
    expect(desk.context.files.readDownloadHistory().downloads).toMatchObject([{ forReading: true }]);
  });

  test('a Word that can’t download offers the browser', async () => {
    desk.context.handOver = jest.fn(async () => {});
    const { name, job } = await otherWay(desk.checkOut(oid, { inNewWindow: true }));
    await job(desk.context);
    expect([name, desk.notices]).toEqual(['browser', ['handedOver']]);
  });
});
