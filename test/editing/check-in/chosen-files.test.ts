import { openCurrent } from '../../../src/editing/history/versions';
import { docx, paragraph, Parts, partsWith, run, withLine } from '../../support/docx';
import { useSite } from '../../support/site';

const site = useSite();
let desk;
beforeEach(() => (desk = site.desk(null)));

const kinds = () => desk.questions.map(({ kind }) => kind);
const pdf = (text) => Buffer.from(`%PDF-1.4 ${text}`);
const edited = ({ name, bytes }, line) => ({ name, bytes: withLine(bytes, line) });

async function downloaded(oid, options?) {
  await desk.checkOut(oid, options);
  return desk.downloads.at(-1);
}

describe('a downloaded Word file', () => {
  let first, second;
  beforeEach(async () => {
    [first, second] = [await site.create('First', docx('Apples')), await site.create('Second', docx('Pears'))];
  });

  test('is refused at another object, under any name and in any browser, and can be checked in where it belongs', async () => {
    const file = { ...edited(await downloaded(first), 'More'), name: 'Second.docx' };
    await downloaded(second);
    await expect(site.desk(null).checkIn(second, { file })).rejects.toMatchObject({ problem: 'otherObject' });
    const { details } = await desk.checkIn(second, { file, submit: { remark: '' } }).catch((error) => error);
    expect(details.title).toBe('First');
    await details.alternative.job(desk.context);
    expect([await site.text(first), await site.text(second)]).toEqual(['Apples\nMore', 'Pears']);
    expect((await desk.look(first)).state).toBe('edited');
    expect(new Parts(await site.admin.getContent({ oid: first })).names(/customXml/)).toEqual([]);
  });

  test('that was saved from a pane in Word is known by its setting', async () => {
    const inWord = site.desk();
    await inWord.checkOut(first);
    await downloaded(second);
    const file = { name: 'Second.docx', bytes: inWord.word.export() };
    await expect(desk.checkIn(second, { file })).rejects.toMatchObject({ details: { title: 'First' } });
  });

  test.each([true, false])('does not replace the edit in another download (keep: %s)', async (keepCheckOut) => {
    const [one, other] = [await downloaded(first), await downloaded(first)];
    await desk.checkIn(first, { file: edited(one, 'One'), keepCheckOut });
    await desk.checkIn(first, { file: edited(other, 'Other') });
    expect([desk.questions, await site.text(first)]).toMatchObject([[{ reason: 'changed' }], 'Apples\nOne']);
  });

  test('does not replace the edit in another copy of the same download', async () => {
    const file = await downloaded(first);
    await desk.checkIn(first, { file: edited(file, 'One'), keepCheckOut: true });
    await desk.checkIn(first, { file: edited(file, 'Other') });
    expect([kinds(), await site.text(first)]).toEqual([['conflict'], 'Apples\nOne']);
  });

  test('that was opened to be read does not replace what came after it', async () => {
    await openCurrent(desk.context, await desk.look(first));
    const [copy] = desk.downloads;
    await desk.checkIn(first, { file: edited(await downloaded(first), 'One') });
    await downloaded(first);
    await desk.checkIn(first, { file: edited(copy, 'Other') });
    expect([kinds(), await site.text(first)]).toEqual([['conflict'], 'Apples\nOne']);
  });

  test('goes in again and again without a question, renamed or only reformatted', async () => {
    const one = edited(await downloaded(first), 'One');
    const bold = new Parts(one.bytes).edit('word/document.xml', run('One'), run('One', '<w:b/>')).bytes();
    const renamed = { name: 'Final.docx', bytes: bold };
    for (const file of [one, renamed, edited(renamed, 'Two')]) await desk.checkIn(first, { file, keepCheckOut: true });
    expect([kinds(), await site.text(first)]).toEqual([[], 'Apples\nOne\nTwo']);
  });

  test('stays byte for byte if it is signed or checked out as a file', async () => {
    const type = 'application/vnd.openxmlformats-package.digital-signature-origin';
    const signed = partsWith(paragraph('Signed')).add('', 'origin', '_xmlsignatures/origin.sigs', '', type).bytes();
    expect((await downloaded(await site.create('Signed', signed))).bytes).toEqual(signed);
    expect((await downloaded(first, { asFile: true })).bytes).toEqual(docx('Apples'));
  });
});

describe('a file without a mark', () => {
  let care, terms;
  const stored = async (oid) =>
    Buffer.from(await site.admin.getContent({ oid }))
      .toString()
      .slice(9);
  beforeEach(async () => {
    [care, terms] = [await site.create('Care', pdf('care'), 'PDF'), await site.create('Terms', pdf('terms'), 'PDF')];
    await downloaded(care);
    await downloaded(terms);
  });

  test.each([
    ['its name', { name: 'Care (1).pdf', bytes: pdf('new') }],
    ['its bytes', { name: 'Terms.pdf', bytes: pdf('care') }],
  ])('is asked about where %s fits another check-out', async (_, file) => {
    expect(await desk.checkIn(terms, { file })).toBe(false);
    expect([desk.questions, await stored(terms)]).toMatchObject([[{ kind: 'otherCheckOut', other: 'Care' }], 'terms']);
  });

  test.each([
    ['checkInThere', ['new', 'terms']],
    ['checkInHere', ['care', 'new']],
  ])('then goes where the editor says: %s', async (answer, contents) => {
    desk.answers.otherCheckOut = answer;
    await desk.checkIn(terms, { file: { name: 'Care.pdf', bytes: pdf('new') } });
    expect([await stored(care), await stored(terms)]).toEqual(contents);
  });

  test('of two namesakes belongs to the one that was downloaded before it was saved', async () => {
    const savedAt = Date.now();
    const later = jest.spyOn(Date, 'now').mockReturnValue(savedAt + 60_000);
    const twin = await site.create('Care', pdf('twin'), 'PDF');
    await downloaded(twin);
    later.mockRestore();
    await desk.checkIn(twin, { file: { name: 'Care.pdf', bytes: pdf('new'), savedAt } });
    expect(kinds()).toEqual(['otherCheckOut']);
  });

  test('that fits no download goes in, in this check-out and the next', async () => {
    await desk.checkIn(care, { file: { name: 'Scan.pdf', bytes: pdf('1') }, keepCheckOut: true });
    await desk.checkIn(care, { file: { name: 'Scan.pdf', bytes: pdf('2') } });
    await downloaded(care);
    await desk.checkIn(care, { file: { name: 'Export.pdf', bytes: pdf('3'), savedAt: 0 } });
    expect([kinds(), await stored(care)]).toEqual([[], '3']);
  });

  test.each([true, false])('does not replace the edit in another download (keep: %s)', async (keepCheckOut) => {
    await downloaded(care);
    await desk.checkIn(care, { file: { name: 'Care.pdf', bytes: pdf('one') }, keepCheckOut });
    await desk.checkIn(care, { file: { name: 'Care.pdf', bytes: pdf('other') } });
    expect([kinds(), await stored(care)]).toEqual([['conflict'], 'one']);
  });
});

describe('a file is what its bytes are', () => {
  const variant = (type) =>
    new Parts(docx('Text')).edit('[Content_Types].xml', /[\w.-]+\.document\.main/, type).bytes();
  const docm = variant('vnd.ms-word.document.macroEnabled.main');
  const dotx = variant('vnd.openxmlformats-officedocument.wordprocessingml.template.main');
  const ole = (stream) => Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from(stream, 'utf16le')]);

  test.each([
    ['Report.dotx', dotx],
    ['Report.docm', docm],
    ['Report.rtf', Buffer.from('{\\rtf1 Old}')],
    ['Report.doc', ole('WordDocument')],
    ['Report.docx', ole('EncryptedPackage')],
    ['Report.pdf', pdf('')],
    ['Report.html', Buffer.from('<html><body>Saved as a web page')],
    ['Report.xlsx', variant('vnd.openxmlformats-officedocument.spreadsheetml.sheet.main')],
  ])('%s is downloaded under that name, also as a file, and goes back in', async (name, content) => {
    const oid = await site.create('Report', content);
    const files = [await downloaded(oid), await downloaded(oid, { asFile: true })];
    expect(files.map((file) => file.name)).toEqual([name, name]);
    await desk.checkIn(oid, { file: files[1] });
    expect(kinds()).toEqual(['unchanged']);
  });

  test.each([
    ['docm', docm],
    ['dotx', dotx],
  ])('a .%s for a .docx is asked about, whatever its name', async (to, bytes) => {
    const oid = await site.create('Report', docx('Text'));
    await downloaded(oid);
    expect(await desk.checkIn(oid, { file: { name: 'Report.docx', bytes } })).toBe(false);
    expect(desk.questions).toMatchObject([{ kind: 'otherKind', from: 'docx', to }]);
  });
});
