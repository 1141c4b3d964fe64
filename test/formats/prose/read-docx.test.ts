import { pageToDocx, patchPage } from '../../../src/formats';
import { paragraph, Parts, partsWith, run } from '../../support/docx';
import { DOCUMENT, utf8 } from '../../support/page-edits';

const p = (content, properties = '') => `<w:p><w:pPr>${properties}</w:pPr>${content}</w:p>`;
const style = (type, id, inner) =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${id}"/>${inner}</w:style>`;
const field = (code, data = '') =>
  `<w:r><w:fldChar w:fldCharType="begin">${data}</w:fldChar></w:r><w:r><w:instrText>${code}</w:instrText></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>`;
const item = (list, level, text) =>
  p(run(text), `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr>`);
const table = (properties, ...rows) =>
  `<w:tbl><w:tblPr>${properties}</w:tblPr>${rows.map(([text, own = '']) => `<w:tr><w:trPr>${own}</w:trPr><w:tc>${paragraph(text)}</w:tc></w:tr>`).join('')}</w:tbl>`;

const STYLES = [
  style('character', 'Default secret', '<w:rPr><w:vanish/></w:rPr>'),
  style('paragraph', 'List note', '<w:rPr><w:vanish/></w:rPr>'),
  style('paragraph', 'List child', '<w:basedOn w:val="List note"/>'),
  style('character', 'Default greek', '<w:rPr><w:rFonts w:ascii="Symbol"/></w:rPr>'),
  style('table', 'Banded', '<w:tblStylePr w:type="firstRow"><w:rPr><w:b/></w:rPr></w:tblStylePr>'),
];
const NUMBERING =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="4"/><w:numFmt w:val="decimal"/></w:lvl><w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="lowerRoman"/></w:lvl></w:abstractNum>' +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>';

function asPage(body) {
  const docx = partsWith(body)
    .addWordPart('styles', 'styles', STYLES.join(''))
    .addWordPart('numbering', 'numbering', NUMBERING);
  const { content, remarks } = patchPage(new Uint8Array(), docx.bytes());
  return [/<body>(.*)<\/body>/s.exec(new TextDecoder().decode(content))[1].replaceAll('\n', ''), remarks];
}

test.each([
  ['directly', p(run('a') + run('secret', '<w:vanish/>'))],
  ['for the web', p(run('a') + run('secret', '<w:webHidden/>'))],
  ['by its style', p(run('a') + run('secret', '<w:rStyle w:val="Default secret"/>'))],
  ['by a paragraph style’s basis', p(run('secret'), '<w:pStyle w:val="List child"/>') + paragraph('a')],
  ['but for one run', p(run('a', '<w:vanish w:val="0"/>') + run('secret'), '<w:pStyle w:val="List note"/>')],
  ['as a row', paragraph('a') + table('', ['secret', '<w:hidden/>'])],
])('text that is hidden %s is left out and named', (_, body) => {
  expect(asPage(body)).toEqual(['<p>a</p>', [{ code: 'hiddenTextLeftOut', names: ['secret'] }]]);
});

test.each([
  ['μ', '<w:r><w:sym w:font="Symbol" w:char="F06D"/></w:r>'],
  ['μ', run('m', '<w:rFonts w:ascii="Symbol"/>')],
  ['μ', run('\uf06d', '<w:rStyle w:val="Default greek"/>')],
  ['μ', field('SYMBOL 109 \\f "Symbol"')],
  ['✓', '<w:r><w:sym w:font="Wingdings" w:char="F0FC"/></w:r>'],
  ['☐', field('FORMCHECKBOX', '<w:ffData><w:checkBox><w:default w:val="0"/></w:checkBox></w:ffData>')],
  [
    'two',
    field(
      'FORMDROPDOWN',
      '<w:ffData><w:ddList><w:result w:val="1"/><w:listEntry w:val="one"/><w:listEntry w:val="two"/></w:ddList></w:ffData>',
    ),
  ],
  [
    '東 (ひがし)',
    `<w:r><w:ruby><w:rubyPr/><w:rt>${run('ひがし')}</w:rt><w:rubyBase>${run('東')}</w:rubyBase></w:ruby></w:r>`,
  ],
])('%s comes through', (text, content) => expect(asPage(p(content))).toEqual([`<p>${text}</p>`, []]));

test('what is not understood is named', () => {
  const body = p(`${run('a')}<w:r><w:novelty/><w:sym w:font="Company" w:char="F041"/></w:r>${field('EQ \\f(1,2)')}`);
  expect(asPage(body)).toEqual([
    '<p>a</p>',
    [{ code: 'notUnderstood', names: ['<w:novelty>', 'Company U+F041', '{EQ \\f(1,2)}'] }],
  ]);
});

test('lists have the numbers that Word shows', () => {
  const body = item(1, 0, 'a') + item(1, 1, 'b') + paragraph('c') + item(1, 0, 'd') + item(2, 0, 'e');
  expect(asPage(body)).toEqual([
    '<ol start="4"><li>a<ol type="i"><li>b</li></ol></li></ol><p>c</p><ol start="5"><li>d</li><li value="1">e</li></ol>',
    [],
  ]);
});

test('a page’s start and type reach Word', () => {
  const numbering = new Parts(pageToDocx(utf8('<ol start=5 type=A><li>a</ol>'))).text('word/numbering.xml');
  expect(numbering).toContain('<w:start w:val="5"/><w:numFmt w:val="upperLetter"/>');
});

test.each([
  ['th', '<w:tblStyle w:val="Banded"/><w:tblLook w:val="04A0"/>'],
  ['td', '<w:tblLook w:val="04A0"/>'],
])('a first row is %s as its style shows it', (name, properties) => {
  expect(asPage(table(properties, ['a'], ['b']))[0]).toBe(
    `<table><tr><${name}>a</${name}></tr><tr><td>b</td></tr></table>`,
  );
});

test('a layout table gives its article the room, its spacer none, and has no borders', () => {
  const article = `<h1>Title</h1><p>${'Some words of an article. '.repeat(40)}</p>`;
  const html = `<table><tr><td width=120>Navigation<td><img src=spacer.gif width=20><td>${article}</table>`;
  const xml = new Parts(pageToDocx(utf8(html))).text(DOCUMENT);
  const [menu, spacer, text] = [...xml.matchAll(/gridCol w:w="(\d+)"/g)].map(([, width]) => Number(width));
  expect([menu > 1200, spacer < 50, text > 6500, xml.includes('tblBorders')]).toEqual([true, true, true, false]);
});
