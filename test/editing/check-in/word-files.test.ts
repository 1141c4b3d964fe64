import { submit } from '../../../src/editing/review/submit';
import { startSandbox } from '../../../src/sandbox/server';
import { clientFor, SAMPLE } from '../../support/accounts';
import { docx, paragraph, Parts, partsWith, run, textOf, withLine, withPadding } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { Desk } from '../../support/workplace';

let sandbox, desk, admin;
beforeEach(async () => {
  sandbox = await startSandbox();
  admin = clientFor(sandbox.url, 'admin');
  desk = new Desk(sandbox.url, 'editor');
});
afterEach(() => sandbox.close());

const create = (content, objectType = 'DOCX') =>
  admin.create({ objectData: { topic: '1', objectType, title: 'Report' }, content });
const stored = async (oid) => new Parts(await admin.getContent({ oid }));
const allText = (parts) =>
  parts
    .names()
    .map((name) => name + parts.text(name))
    .join();

const detailed = () =>
  partsWith(paragraph('Text'), {
    settings:
      '<w:zoom w:percent="100"/><w:documentProtection w:edit="readOnly" w:enforcement="0"/><w:defaultTabStop w:val="708"/>',
  })
    .setProperties('<dc:title>Original title</dc:title><dc:creator>Press office</dc:creator>')
    .addCustomXml(1, '<invoice>17</invoice>')
    .bytes();

test('what Word’s merge drops is put back, and nothing of the add-in or the former document is published', async () => {
  desk.word.parts.addCustomXml(2, '<private>of the former document</private>');
  const oid = await create(detailed());
  await desk.checkOut(oid);
  desk.word.type('More');
  await desk.checkIn(oid);
  const parts = await stored(oid);
  expect(parts.text('docProps/core.xml')).toMatch(/Original title.*Press office/);
  expect(parts.text('word/settings.xml')).toMatch(/<w:zoom .*<w:documentProtection .*<w:defaultTabStop /);
  expect(allText(parts)).toContain('<invoice>17</invoice>');
  expect(allText(parts)).not.toMatch(/wcm|webextension|This computer|<private/i);
});

test('a setting that is changed, checked in and changed back is stored each time', async () => {
  const oid = await create(detailed());
  await desk.checkOut(oid);
  const tabStops = [];
  for (const value of ['500', '720']) {
    desk.word.parts.edit('word/settings.xml', /defaultTabStop w:val="\d+"/, `defaultTabStop w:val="${value}"`);
    await desk.checkIn(oid, { keepCheckOut: true });
    tabStops.push(/defaultTabStop w:val="(\d+)"/.exec((await stored(oid)).text('word/settings.xml'))[1]);
  }
  expect(tabStops).toEqual(['500', '720']);
});

test('a property that the user changed in Word is kept', async () => {
  const oid = await create(detailed());
  await desk.checkOut(oid);
  desk.word.parts.setProperties('<dc:title>New title</dc:title><dc:creator>This computer</dc:creator>');
  await desk.checkIn(oid);
  expect((await stored(oid)).text('docProps/core.xml')).toMatch(/Press office.*New title/);
});

test('without getFileAsync the content goes in with the original’s properties, and it says so', async () => {
  const oid = await create(detailed());
  await desk.checkOut(oid);
  desk.word.type('More');
  desk.word.misbehaviours.add('no getFileAsync');
  await desk.checkIn(oid);
  expect([desk.notices.slice(-2), textOf(await admin.getContent({ oid }))]).toEqual([
    ['exportFallback', 'checkedIn'],
    desk.word.text,
  ]);
  expect((await stored(oid)).text('docProps/core.xml')).toContain('Original title');
});

test.each([
  ['over 4 MB', () => withPadding(docx('Text'), 4_200_000), '1.7'],
  [
    'protected',
    () =>
      partsWith(paragraph('Text'), { settings: '<w:documentProtection w:edit="forms" w:enforcement="1"/>' }).bytes(),
    '1.7',
  ],
  ['for an old Word', () => docx('Text'), '1.3'],
])('a file %s opens in a new window, where the pane finds its object', async (_, content, apiVersion) => {
  desk.word.apiVersion = apiVersion;
  const oid = await create(content());
  await desk.checkOut(oid);
  expect([desk.word.text, desk.notices]).toEqual(['', ['openedInNewWindow']]);
  const window = new Desk(sandbox.url, 'editor', new FakeWord(desk.word.windows[0]));
  window.word.type('More');
  await window.checkIn(oid);
  const parts = await stored(oid);
  expect([textOf(parts.bytes()), parts.names(/customXml|webext/)]).toEqual(['Text\nMore', []]);
});

test('an unchanged document can be discarded instead; formatting alone is a change', async () => {
  const oid = await create(docx('Text'));
  await desk.checkOut(oid);
  desk.answers.unchanged = 'discard';
  await desk.checkIn(oid);
  expect([desk.notices.at(-1), (await desk.look(oid)).version]).toEqual(['discarded', '0.0.1']);
  desk.answers.replaceDocument = 'replace';
  await desk.checkOut(oid);
  desk.word.parts.edit('word/document.xml', run('Text'), run('Text', '<w:b/>'));
  await desk.checkIn(oid);
  expect(desk.notices.at(-1)).toBe('checkedIn');
});

test('comments and tracked changes are mentioned before either kind of submit', async () => {
  const content = partsWith(`<w:p><w:ins w:id="1" w:author="Editor">${run('New')}</w:ins></w:p>`).addWordPart(
    'comments',
    'comments',
    `<w:comment w:id="0">${paragraph('Sure?')}</w:comment>`,
  );
  const oid = await create(content.bytes());
  const warnings = [
    { code: 'comments', count: 1 },
    { code: 'trackedChanges', count: 1 },
  ];
  expect(await submit(desk.context, await desk.look(oid), { remark: '' })).toBe(false);
  await desk.checkOut(oid);
  desk.word.type('More');
  expect(await desk.checkIn(oid, { submit: { remark: '' } })).toBe(false);
  expect(desk.questions).toMatchObject([{ warnings }, { warnings }]);
});

test('the bytes count for more than the type', async () => {
  await desk.checkOut(await create(docx('In disguise'), 'DOC'));
  await desk.checkOut(await create(Buffer.from('{\\rtf1 Old}'), 'DOC'));
  expect([desk.word.windows.map(textOf), desk.downloads.map(({ name }) => name)]).toEqual([
    ['In disguise'],
    ['Report.doc'],
  ]);
});

describe('the file host', () => {
  beforeEach(() => (desk = new Desk(sandbox.url, 'editor', null)));

  test('passes a file that is checked out as one through byte for byte', async () => {
    const oid = await create(detailed());
    await desk.checkOut(oid, { asFile: true });
    expect(desk.downloads[0].bytes).toEqual(await admin.getContent({ oid }));
    const bytes = withLine(desk.downloads[0].bytes, 'More');
    await desk.checkIn(oid, { file: { name: 'any name.docx', bytes } });
    expect(await admin.getContent({ oid })).toEqual(bytes);
  });

  test.each([
    ['emptyFile', SAMPLE.priceList, 'a.docx', ''],
    ['emptyFile', SAMPLE.care, 'a.pdf', ''],
    ['notDocx', SAMPLE.priceList, 'a.docx', '%PDF-1.4'],
    ['legacyOrEncrypted', SAMPLE.priceList, 'a.doc', '\xd0\xcf\x11\xe0'],
    ['corrupt', SAMPLE.priceList, 'a.docx', 'PK\x03\x04 and no more of it than this'],
    ['wrongType', SAMPLE.care, 'a.pdf', '\x89PNG'],
    ['wrongType', SAMPLE.picture, 'a.png', 'text'],
  ])('refuses a file as %s', async (problem, oid, name, content) => {
    await desk.checkOut(oid);
    await expect(desk.checkIn(oid, { file: { name, bytes: Buffer.from(content, 'latin1') } })).rejects.toMatchObject({
      problem,
    });
    expect((await desk.look(oid)).holder).toBe('me');
  });
});

describe('limits', () => {
  test('100 MB of content goes out and in', async () => {
    const pdf = (fill) => Buffer.alloc(100 * 2 ** 20, fill).fill('%PDF-1.4', 0, 8);
    const oid = await create(pdf(1), 'PDF');
    await desk.checkOut(oid);
    expect(Buffer.compare(desk.downloads[0].bytes, pdf(1))).toBe(0);
    await desk.checkIn(oid, { file: { name: 'a.pdf', bytes: pdf(2) } });
    expect(Buffer.compare(await admin.getContent({ oid }), pdf(2))).toBe(0);
  });

  test('larger content is refused before any lock', async () => {
    sandbox.store.data.objects[SAMPLE.care].revisions[0].content.size = 100 * 2 ** 20 + 1;
    await expect(desk.checkOut(SAMPLE.care)).rejects.toMatchObject({ problem: 'tooLarge' });
    expect(await admin.getLastLogEntries({ oid: SAMPLE.care })).toHaveLength(1);
  });

  test('a hostile file leaves no lock, and can still be fetched as a file to be replaced', async () => {
    const oid = await create(new Parts(docx('x')).edit('word/document.xml', /^/, '<!DOCTYPE d>').bytes());
    await expect(desk.checkOut(oid)).rejects.toMatchObject({ problem: 'doctype' });
    expect((await desk.look(oid)).holder).toBeUndefined();
    await desk.checkOut(oid, { asFile: true });
    await desk.checkIn(oid, { file: { name: 'Report.docx', bytes: docx('Sound') } });
    expect(textOf(await admin.getContent({ oid }))).toBe('Sound');
  });
});
