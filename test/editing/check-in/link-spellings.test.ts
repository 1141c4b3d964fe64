import { habitsDocx, referencesIn } from '../../../src/formats';
import { SAMPLE } from '../../support/accounts';
import { useSite } from '../../support/site';

const site = useSite();
const oid = SAMPLE.priceList;

test('a Word file’s links keep their spelling over two check-ins, and one that the editor changed stays changed', async () => {
  await site.admin.checkOut({ oid });
  await site.admin.checkIn({ oid, content: habitsDocx() });
  const desk = site.desk();
  const checkIn = async () => {
    await desk.checkIn(oid, { keepCheckOut: true });
    return referencesIn(await site.admin.getContent({ oid })).addresses;
  };
  await desk.checkOut(oid);
  expect(referencesIn(desk.word.export()).addresses[0]).toContain('a b?c=&');
  desk.word.type('More');
  expect(await checkIn()).toEqual(['https://website.invalid/a%20b?c=%26', 'https://website.invalid/top#']);
  desk.word.parts.edit('word/_rels/document.xml.rels', '/top', '/bottom');
  expect(await checkIn()).toEqual(['https://website.invalid/a%20b?c=%26', 'https://website.invalid/bottom']);
  expect(desk.questions).toEqual([]);
});
