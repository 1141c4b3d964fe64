import { replaceFile } from '../../../src/editing/check-in/replace-file';
import { useMemorySite } from '../../support/memory-site';

const site = useMemorySite();
const pdf = (text) => new TextEncoder().encode(`%PDF-1.4\n${text}\n%%EOF`);
const replace = (desk, seen, text) =>
  replaceFile(desk.context, seen, { file: { name: 'new.pdf', bytes: pdf(text) }, remark: '' });

test('a file is replaced without a download or a question, also a second time', async () => {
  const [oid, desk] = [await site.create('Leaflet', pdf('Old'), 'PDF'), site.desk(null)];
  for (const text of ['New', 'Newer']) {
    expect(await replace(desk, await desk.look(oid), text)).toBe(true);
    expect(await site.source(oid)).toContain(text);
  }
  expect([desk.questions, desk.downloads, (await desk.look(oid)).state]).toEqual([[], [], 'edited']);
});

test.each(['replaced', 'checked out'])('a file that a colleague has %s meanwhile is left alone', async (what) => {
  const [oid, desk, other] = [
    await site.create('Leaflet', pdf('Old'), 'PDF'),
    site.desk(null),
    site.desk(null, 'admin'),
  ];
  const seen = await desk.look(oid);
  await (what === 'replaced' ? replace(other, await other.look(oid), 'Theirs') : other.checkOut(oid));
  expect(await replace(desk, seen, 'Mine')).toBe(false);
  expect(await site.source(oid)).not.toContain('Mine');
  expect([desk.questions.length, (await desk.look(oid)).holder]).toEqual([
    1,
    what === 'replaced' ? undefined : 'other',
  ]);
});
