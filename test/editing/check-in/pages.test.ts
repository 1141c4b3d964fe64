import { pngFile } from '../../../src/sandbox/seed/files';
import { startSandbox } from '../../../src/sandbox/server';
import { filters } from '../../../src/wcm';
import { clientFor, SAMPLE } from '../../support/accounts';
import { appendXml, Parts, withLine } from '../../support/docx';
import { utf8 } from '../../support/page-edits';
import { Desk } from '../../support/workplace';

const oid = SAMPLE.aboutUs;
let sandbox, desk, admin;
async function sit(word?) {
  desk = new Desk(sandbox.url, 'editor', word);
  desk.context.types = await admin.getObjectTypes();
}
beforeEach(async () => {
  sandbox = await startSandbox();
  admin = clientFor(sandbox.url, 'admin');
  await sit();
});
afterEach(() => sandbox.close());

const source = async (id = oid) => new TextDecoder().decode(await admin.getContent({ oid: id }));
function insertPicture(name, bytes) {
  desk.word.parts.add('word/document.xml', 'image', `word/media/${name}`, bytes, 'image/png', 'new');
  appendXml(
    desk.word.parts,
    `<w:p><w:r><w:drawing><wp:inline><wp:docPr name="${name}"/><a:blip r:embed="new"/></wp:inline></w:drawing></w:r></w:p>`,
  );
}

test('round trips, also from another computer, change only what was edited and pile nothing up', async () => {
  let expected = await source();
  for (const [from, to] of [
    ['Cologne', 'Bonn'],
    ['Saturday', 'Sunday'],
  ]) {
    await sit();
    await desk.checkOut(oid);
    expect(desk.word.parts.names(/media/)).toHaveLength(1);
    desk.word.replaceText(from, to);
    await sit(desk.word.saveAs());
    await desk.checkIn(oid);
    expected = expected.replace(from, to);
    expect([await source(), desk.questions]).toEqual([expected, []]);
  }
});

test('an untouched page is recognised', async () => {
  await desk.checkOut(oid);
  await desk.checkIn(oid);
  expect(desk.questions).toMatchObject([{ kind: 'unchanged' }]);
});

test('a new picture becomes one object in the page’s topic, after a notice', async () => {
  await desk.checkOut(oid);
  insertPicture('Bike', pngFile(4, 4));
  desk.answers.warnings = 'goOn';
  await desk.checkIn(oid, { keepCheckOut: true });
  desk.word.type('More');
  await desk.checkIn(oid);
  const [picture, ...others] = await admin.filter({
    filter: filters.equal('title', 'Bike'),
    attributeKeys: ['topic', 'linkedFrom', 'objectType'],
  });
  expect([picture, others]).toMatchObject([
    { topic: SAMPLE.company, linkedFrom: [oid], objectType: { name: 'PNG' } },
    [],
  ]);
  expect(desk.questions).toMatchObject([{ warnings: [{ code: 'newPictures', names: ['Bike'] }] }]);
});

test.each([
  ['pictureRefused', pngFile(4, 4)],
  ['pictureUnusable', utf8('EMF')],
])('%s names the picture, and the page stays as it was', async (problem, bytes) => {
  const before = await source();
  const { acl } = sandbox.store.data.objects[SAMPLE.root];
  sandbox.store.transaction(() => acl.push({ kind: 'User', name: 'editor', right: 'c', granted: false }));
  await desk.checkOut(oid);
  insertPicture('Bike', bytes);
  desk.answers.warnings = 'goOn';
  await expect(desk.checkIn(oid)).rejects.toMatchObject({
    cause: { problem, details: { title: 'Bike' } },
    details: { copyKept: true },
  });
  expect(await source()).toBe(before);
});

test.each([
  [SAMPLE.root, /prices<\/a>\.<\/p>\n<p>Added<\/p>/],
  [SAMPLE.products, /<title>Products<\/title>.*<p>Added<\/p>/s],
  [SAMPLE.directions, /blue gate\.\nAdded\n$/],
])('topic or text %s makes the round trip on the file host', async (id, expected) => {
  await sit(null);
  await desk.checkOut(id);
  const [{ name, bytes }] = desk.downloads;
  await desk.checkIn(id, { file: { name, bytes: withLine(bytes, 'Added') } });
  expect([name.endsWith('.docx'), await source(id)]).toEqual([true, expect.stringMatching(expected)]);
});

test('a page taken as a file, and a PDF, go out and in byte for byte', async () => {
  for (const [id, name, bytes] of [
    [oid, 'About us.html', utf8('<P>raw')],
    [SAMPLE.care, 'Care instructions.pdf', utf8('%PDF-1.4 new')],
  ]) {
    await desk.checkOut(id, { asFile: id === oid });
    expect(desk.downloads.at(-1)).toEqual({ name, bytes: await admin.getContent({ oid: id }) });
    await desk.checkIn(id, { file: { name, bytes } });
    expect(await admin.getContent({ oid: id })).toEqual(bytes);
  }
  expect([desk.notices.includes('notForWord'), new Parts(desk.word.export()).names(/media/), desk.word.text]).toEqual([
    true,
    [],
    '',
  ]);
});

test('a downloaded page is known to be outdated in another browser', async () => {
  await sit(null);
  await desk.checkOut(oid);
  const [{ name, bytes }] = desk.downloads;
  await desk.checkIn(oid, { file: { name, bytes: withLine(bytes, 'First') }, keepCheckOut: true });
  await sit(null);
  await desk.checkIn(oid, { file: { name, bytes: withLine(bytes, 'Second') } });
  expect([desk.questions, await source()]).toMatchObject([[{ kind: 'conflict' }], expect.stringContaining('First')]);
});
