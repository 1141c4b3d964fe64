import { paragraph, type Parts, partsWith, run } from '../../support/docx';
import { chart, withChart } from '../../support/docx-chart';
import { toldOfDocx } from '../../support/told-of-docx';

const MAIN = 'word/document.xml';
const p = (...content) => `<w:p>${content.join('')}</w:p>`;

/** What is told beside one corrected word, which must hide nothing. */
function besideWord(before, after, complete: (parts: Parts, side: number) => Parts = (parts) => parts) {
  const [older, newer] = [paragraph('From May') + before, paragraph('From June') + after].map((body, side) =>
    complete(partsWith(body), side).bytes(),
  );
  const [word, ...others] = toldOfDocx(older, newer);
  expect(word).toBe('-[May] +[June]');
  return others;
}

const formField = (checked) =>
  p(
    `<w:r><w:fldChar w:fldCharType="begin"><w:ffData><w:checkBox><w:default w:val="0"/>${checked}</w:checkBox></w:ffData></w:fldChar></w:r>`,
    '<w:r><w:instrText>FORMCHECKBOX</w:instrText></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>',
    run(' Nuts'),
  );
const control = (value, sign) =>
  p(
    `<w:sdt xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"><w:sdtPr><w14:checkbox><w14:checked w14:val="${value}"/></w14:checkbox></w:sdtPr><w:sdtContent>${run(sign)}</w:sdtContent></w:sdt>`,
    run(' Nuts'),
  );
const box = (text) => `<w:txbxContent>${paragraph(text)}</w:txbxContent>`;
const textBox = (text, twin = text) =>
  p(
    `<w:r><mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"><mc:Choice Requires="wps"><w:drawing>${box(text)}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box(twin)}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`,
  );

test.each([
  ['a hidden "not"', p(run('Do not eat')), p(run('Do '), run('not', '<w:vanish/>'), run(' eat')), ['hidden[not]']],
  [
    '10³ that became 103',
    p(run('10'), run('3', '<w:vertAlign w:val="superscript"/>')),
    p(run('103')),
    ['not raised[3]'],
  ],
  ['a ticked form field', formField(''), formField('<w:checked/>'), ['-[☐] +[☒]']],
  ['a ticked content control', control(0, '☐'), control(1, '☒'), ['-[☐] +[☒]']],
  ['a content control that is ticked and shows no tick', control(0, '☐'), control(1, '☐'), ['unshown form']],
  ['a changed text box', textBox('Old'), textBox('New'), ['textBox -[Old] +[New]']],
  ['a text box that says something else to older programs', textBox('Old'), textBox('Old', 'New'), ['unshown drawing']],
  [
    'properties after the text',
    p(run('Eat', '<w:vanish/>')),
    p('<w:r><w:t>Eat</w:t><w:rPr><w:vanish/></w:rPr></w:r>'),
    ['unshown formatting'],
  ],
])('%s is told, and nothing more', (_, before, after, expected) => expect(besideWord(before, after)).toEqual(expected));

test('a list that starts at another number shows both numbers', () => {
  const item = p('<w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr></w:pPr>', run('Pay'));
  const numbering = (start) =>
    `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="${start}"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`;
  expect(
    besideWord(item, item, (parts, side) => parts.addWordPart('numbering', 'numbering', numbering([1, 4][side]))),
  ).toEqual(['numbering -[1.] +[4.]', 'unshown lists']);
});

test('a new link with a picture brings no announcement', () => {
  const picture = '<w:r><w:rPr><w:noProof/></w:rPr><w:drawing><a:blip r:embed="picture"/></w:drawing></w:r>';
  const link = `<w:hyperlink r:id="shop" w:history="1">${picture}</w:hyperlink>`;
  const relationship =
    '<Relationship Id="shop" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink" Target="https://shop.example/" TargetMode="External"/>';
  const complete = (parts, side) =>
    side === 0
      ? parts
      : parts
          .add(MAIN, 'image', 'word/media/a.png', 'bytes', 'image/png', 'picture')
          .edit('word/_rels/document.xml.rels', '</Relationships>', `${relationship}$&`);
  const told = ['link +[https://shop.example/]', 'picture'];
  expect(besideWord(p(run('Buy')), p(run('Buy'), link), complete)).toEqual(told);
  expect(besideWord(paragraph('Buy'), paragraph('Buy') + p(link), complete)).toEqual(told);
});

test('a changed chart value is announced as a chart', () => {
  expect(besideWord(chart, chart, (parts, side) => withChart(parts, [80, 90][side]))).toEqual(['unshown chart']);
});

test.each([
  ['gets', 1, []],
  ['loses', 0, ['unshown styles theme']],
])('a file that %s a theme', (_, sideWithTheme, expected) => {
  const complete = (parts, side) =>
    side === sideWithTheme ? parts.add(MAIN, 'theme', 'word/theme/theme1.xml', '<theme/>') : parts;
  expect(besideWord('', '', complete)).toEqual(expected);
});
