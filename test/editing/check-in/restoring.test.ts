import { startSandbox } from '../../../src/sandbox/server';
import { paragraph, Parts, partsWith, W, withLine } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { Desk } from '../../support/workplace';

const MAIN = 'word/document.xml';
const LABELS = 'http://schemas.microsoft.com/office/2020/02/relationships/classificationlabels';
const SIGNED = 'http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin';
const RESTRICTION = '<w:documentProtection w:edit="forms" w:enforcement="1"/>';

const style = (id, size) =>
  `<w:style w:type="paragraph" w:customStyle="1" w:styleId="${id}"><w:name w:val="${id}"/><w:rPr><w:sz w:val="${size}"/></w:rPr></w:style>`;
const list = (label) =>
  `<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:lvlText w:val="${label}"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>`;

/** Everything in it that can be told apart holds `mark`. */
function rich(mark, settings = '', body = paragraph('Text')) {
  return partsWith(body, { settings: `${settings}<w:docVars><w:docVar w:name="v" w:val="${mark}-var"/></w:docVars>` })
    .setProperties(`<dc:title>${mark}-title</dc:title>`)
    .addWordPart('styles', 'styles', style('Shared', mark.length) + style(`${mark}-style`, 30))
    .addWordPart('numbering', 'numbering', list(`${mark}-list`))
    .addWordPart('fontTable', 'fonts', `<w:font w:name="${mark}-font"><w:embedRegular r:id="font"/></w:font>`)
    .add('word/fontTable.xml', 'font', 'word/fonts/font1.odttf', `${mark}-glyphs`, 'application/x-font', 'font')
    .add('', LABELS, 'docMetadata/LabelInfo.xml', `<labelList><label id="${mark}-label"/></labelList>`)
    .add(MAIN, 'urn:vendor/unheard-of', 'vendor/a.xml', `<a>${mark}-part</a>`)
    .add('vendor/a.xml', 'urn:vendor/child', 'vendor/b.bin', `${mark}-child`, 'application/x-vendor');
}
const MARKED = ['var', 'title', 'style', 'list', 'font', 'glyphs', 'label', 'part', 'child'];
const marksIn = (parts, mark) =>
  MARKED.filter((what) => parts.names().some((name) => parts.text(name).includes(`${mark}-${what}`)));

let sandbox;
beforeAll(async () => (sandbox = await startSandbox({ licences: 100 })));
afterAll(() => sandbox.close());

async function checkedOut(original: Parts, word: FakeWord | null = new FakeWord()) {
  let desk = new Desk(sandbox.url, 'editor', word);
  const oid = await desk.wcm.create({
    objectData: { topic: '1', objectType: 'DOCX', title: 'Accounts' },
    content: original.bytes(),
  });
  desk.answers = { replaceDocument: 'replace' };
  await desk.checkOut(oid);
  if (word?.windows[0]) desk = new Desk(sandbox.url, 'editor', new FakeWord(word.windows[0]));
  desk.answers = { warnings: 'goOn' };
  const checkIn = async (options = {}) => {
    desk.questions.length = 0;
    await desk.checkIn(oid, options);
    const bytes = await desk.wcm.getContent({ oid });
    const warnings = desk.questions.flatMap((question) => question.warnings ?? question.kind);
    return { bytes, stored: new Parts(bytes), warnings };
  };
  return { desk, word: desk.word, checkIn };
}
const oldWord = () => Object.assign(new FakeWord(), { apiVersion: '1.3' });

describe('inserted into an open document', () => {
  const former = () => new FakeWord(rich('former', '<w:autoHyphenation/>', '<w:p/>').bytes());

  test('all of the original comes back and nothing of the former document, at a second check-in too', async () => {
    const { word, checkIn } = await checkedOut(rich('own', '<w:mirrorMargins/><w:unheardOf/>'), former());
    for (const keepCheckOut of [true, false]) {
      word.type('More');
      const { stored, warnings } = await checkIn({ keepCheckOut });
      expect([marksIn(stored, 'own'), marksIn(stored, 'former'), warnings]).toEqual([MARKED, [], []]);
      expect(stored.text('word/settings.xml').match(/mirrorMargins|unheardOf|autoHyphenation/g)).toEqual([
        'mirrorMargins',
        'unheardOf',
      ]);
      expect(stored.text('word/styles.xml')).toContain(style('Shared', 3));
    }
  });

  test('what the editor changed or used stays, and a new label replaces the old one', async () => {
    const { word, checkIn } = await checkedOut(rich('own'), former());
    word.parts
      .edit('word/styles.xml', '<w:sz w:val="6"/>', '<w:sz w:val="77"/>')
      .edit('word/settings.xml', '<w:autoHyphenation/>', '<w:gutterAtTop/>')
      .edit('docMetadata/LabelInfo.xml', 'former', 'new')
      .edit(MAIN, '<w:p>', '<w:p><w:pPr><w:pStyle w:val="former-style"/></w:pPr>');
    const { stored } = await checkIn();
    expect(['former', 'new'].map((mark) => marksIn(stored, mark))).toEqual([['style'], ['label']]);
    expect(marksIn(stored, 'own')).not.toContain('label');
    expect(stored.text('word/styles.xml') + stored.text('word/settings.xml')).toMatch(/"77".*gutterAtTop/s);
  });

  test('with a binding of the first release, inherited things are not taken for the editor’s', async () => {
    const { word, checkIn } = await checkedOut(rich('own'), former());
    const binding = JSON.parse(word.settings['wcm.binding']);
    const first = Object.entries(binding.inherited).filter(([key]) => /^(core:|settings:docVars|blank)/.test(key));
    word.settings['wcm.binding'] = JSON.stringify({ ...binding, inherited: Object.fromEntries(first) });
    word.type('More');
    const { stored, warnings } = await checkIn();
    expect([marksIn(stored, 'own'), marksIn(stored, 'former')]).toEqual([MARKED, []]);
    expect(warnings).toEqual([{ code: 'editsUnclear', features: expect.arrayContaining(['styles', 'label']) }]);
  });

  test('a Strict original yields no mixed parts', async () => {
    const strict = rich('own');
    for (const name of strict.names(/^word\/\w+\.xml/))
      strict.edit(name, W, 'xmlns:w="http://purl.oclc.org/ooxml/wordprocessingml/main"');
    strict.edit('word/settings.xml', '<w:docVars>', '<w:defaultTabStop w:val="35.4pt"/>$&');
    const { word, checkIn } = await checkedOut(strict);
    word.type('More');
    for (const name of word.parts.names(/\.xml$/)) word.parts.edit(name, /xmlns:w="http:\/\/purl[^"]*"/g, W);
    const { stored } = await checkIn();
    expect(stored.names().filter((name) => stored.text(name).includes('purl.oclc'))).toEqual([]);
    expect(stored.text('word/settings.xml')).toContain('<w:defaultTabStop w:val="708"/>');
  });
});

test.each([
  ['inserted', false, () => new FakeWord()],
  ['inserted and read back as a body', true, () => new FakeWord()],
  ['in its own window', false, oldWord],
])('after an export of the body only, headers are put back and the editor is told: %s', async (_, early, make) => {
  const original = rich('own')
    .addWordPart('header', 'hdr', paragraph('Letterhead'))
    .edit(MAIN, '<w:sectPr>', '$&<w:headerReference w:type="default" r:id="header"/>');
  const first = make();
  if (early) first.misbehaviours.add('no getFileAsync');
  const { word, checkIn } = await checkedOut(original, first);
  word.type('More');
  // A pane in a new window has found its binding by now.
  if (!word.settings['wcm.binding']) await checkIn({ keepCheckOut: true }).then(() => word.type('Again'));
  word.misbehaviours.add('no getFileAsync');
  const { stored, warnings } = await checkIn();
  expect(warnings).toEqual([{ code: 'editsUnread', features: ['headersAndFooters'] }]);
  expect([stored.text('word/header.xml'), stored.text(MAIN)].join()).toMatch(/Letterhead.*More.*headerReference/s);
  expect(marksIn(stored, 'own')).toEqual(MARKED);
});

describe('in its own window', () => {
  test('the restriction that the export lacks is put back, and is no change', async () => {
    const { desk, word, checkIn } = await checkedOut(rich('own', RESTRICTION));
    expect((await checkIn()).warnings).toEqual(['unchanged']);
    word.type('More');
    expect((await checkIn()).stored.text('word/settings.xml')).toContain(RESTRICTION);
    expect(desk.notices).toContain('putBack');
  });

  test('dropped parts, macros and a signature are named, and all but the signature come back on request', async () => {
    const original = rich('own')
      .add(MAIN, 'urn:office/vbaProject', 'word/vbaProject.bin', 'code', 'application/vnd.ms-office.vbaProject')
      .add('', SIGNED, '_xmlsignatures/origin.sigs', 'x', 'application/x-signature-origin');
    const { desk, word, checkIn } = await checkedOut(original);
    desk.answers.warnings = ({ choices }) => choices.at(-1);
    word.parts.remove('vendor').remove('vbaProject');
    word.type('More');
    const { stored, warnings } = await checkIn();
    expect([marksIn(stored, 'own'), stored.names(/vba|sigs/)]).toEqual([MARKED, ['word/vbaProject.bin']]);
    expect(warnings).toMatchObject([
      { features: ['macros', 'signatures'] },
      { names: ['vendor/a.xml'] },
      { features: ['signatures'] },
    ]);
  });
});

describe('a chosen file', () => {
  test('is sent as it is if it lacks nothing', async () => {
    const { checkIn } = await checkedOut(rich('own'), null);
    const bytes = withLine(rich('own').bytes(), 'More');
    const sent = await checkIn({ file: { name: 'Accounts.docx', bytes } });
    expect([Buffer.compare(sent.bytes, bytes), sent.warnings]).toEqual([0, []]);
  });

  test('is sent as it is once a dropped part and a removed restriction have been named', async () => {
    const { checkIn } = await checkedOut(rich('own', RESTRICTION), null);
    const bytes = withLine(rich('own').remove('vendor').bytes(), 'More');
    const { warnings, ...sent } = await checkIn({ file: { name: 'Accounts.docx', bytes } });
    expect([Buffer.compare(sent.bytes, bytes), warnings]).toMatchObject([
      0,
      [{ features: ['restriction'] }, { names: ['vendor/a.xml'] }],
    ]);
  });
});
