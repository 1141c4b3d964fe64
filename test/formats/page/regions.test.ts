import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pageToDocx, patchPage } from '../../../src/formats';
import { paragraph, run, textOf } from '../../support/docx';
import { Body, edited, utf8 } from '../../support/page-edits';

const PAGE = `<div id="nav"><p>Home</p></div>
<div id="main"><h1>Fair</h1>
<p>First</p>
<div style="display:none"><p>Secret</p></div>
<p>Last</p></div>
<div id="foot"><p>Imprint</p></div>`;
const NEW = paragraph('Fresh');
const shown = (html, language?) => textOf(pageToDocx(utf8(html), undefined, language)).replace(/[⟦⟧]| #\w{6}/g, '');
const flat = (html) => html.replaceAll('\n', '');
const withoutMarks = (body) => body.rewrite(/<w:p><w:pPr><w:pStyle w:val="PageRegion"\/>.*?<\/w:p>/g, '');

test('regions are marked by name, in the editor’s language', () => {
  expect(shown(PAGE).split('\n')).toEqual([
    ...['▸ Menu', 'Home', '▸ Main text', 'Fair', 'First', '▸ Main text, hidden from visitors', 'Secret'],
    ...['▸ Main text', 'Last', '▸ Page footer', 'Imprint'],
  ]);
  expect(shown(PAGE, 'de')).toMatch(/^▸ Menü\nHome\n▸ Haupttext/);
});

test.each([
  ['one wrapper', '<div id="content"><h1>A</h1><p>b</p></div>'],
  [
    'sections',
    '<article><header><h1>A</h1></header><section id=a><p>b</p></section><section id=b><p>c</p></section></article>',
  ],
  ['boxes of one kind', '<div class=box><p>a</p></div><div class=box><p>b</p></div>'],
  ['a note', '<p>a</p><div class=note><p>b</p></div>'],
  ['cells', '<table><tr><td class=menu>a<td class=content>b</table>'],
])('a plain article with %s gets no marks', (_, html) => expect(shown(html)).not.toContain('▸'));

test.each([
  ['<div id=links><p>a</p></div><div id=rechts><p>much more text</p></div>', '▸ Section (links)\na\n▸ Main text'],
  ['<style>.x { display: none }</style><p>a</p><p class=x>b</p>', 'hidden from visitors\nb'],
  ['<p>a</p><p hidden>b</p>', 'hidden from visitors\nb'],
  ['<p>a</p><ul><% for (int i = 0; i < n; i++) { %><li>b</li><% } %></ul>', 'repeated by the server\nb'],
  ['<p>a</p><ul><?php foreach ($a as $b): ?><li>b</li><?php endforeach; ?></ul>', 'repeated by the server\nb'],
  ['<p>a</p><ul><% If x Then %><li>b</li><% End If %></ul>', 'in some cases\nb'],
  ['<p>a</p><ul>{% if x %}<li>b</li>{% endif %}</ul>', 'in some cases\nb'],
  ['<p>a</p><c:forEach items="${x}"><p>b</p></c:forEach>', 'repeated by the server\nb'],
  ['<table><tr><td>a</td></tr><% while (more()) { %><tr><td>b</td></tr><% } %></table>', 'repeated by the server\nb'],
])('%s is marked, and comes back as it was', (html, mark) => {
  expect(shown(html)).toContain(mark);
  expect(edited(html)).toMatchObject({ html, remarks: [] });
  expect(edited(html, withoutMarks)).toMatchObject({ html, remarks: [] });
});

test.each([
  ['after the menu', (body) => body.after('Home', NEW), '<p>Home</p><p>Fresh</p></div>'],
  ['at the article’s start', (body) => body.before('Fair', NEW), '"main"><p>Fresh</p><h1>'],
  ['before the hidden box', (body) => body.after('First', NEW), '<p>Fresh</p><div style'],
  ['in the hidden box', (body) => body.after('Secret', NEW), '<p>Secret</p><p>Fresh</p></div>'],
  ['after the hidden box', (body) => body.before('Last', NEW), '</div><p>Fresh</p><p>Last'],
  ['at the article’s end', (body) => body.after('Last', NEW), '<p>Fresh</p></div><div id="foot">'],
  [
    'behind a mark, in its line',
    (body) => body.change('footer', /<\/w:p>/, `${run('Fresh')}$&`),
    '"foot"><p>Fresh</p><p>Imp',
  ],
  ['just across a mark', (body) => body.before('Imprint', body.cut('Last')), '"foot"><p>Last</p><p>Imp'],
  ['out of the footer', (body) => body.after('First', body.cut('Imprint')), '<p>First</p><p>Imprint</p><div style'],
  [
    'with its mark',
    (body) => body.after('Home', body.cut('footer') + body.cut('Imprint')),
    '</div><div id="foot"><p>Imprint</p></div><div id="main">',
  ],
])('text goes where Word shows it: %s', (_, edit, expected) => {
  const result = edited(PAGE, edit);
  expect([flat(result.html), result.remarks]).toEqual([expect.stringContaining(expected), []]);
  // The document stays open after a check-in that keeps the check-out.
  expect(patchPage(result.content, result.docx).content).toEqual(result.content);
});

test('an item typed beside a loop is inside it only if Word shows it so', () => {
  const html = '<ul><li>a</li><% for (;;) { %><li>b</li><% } %><li>Last</li></ul>';
  const item =
    '<w:p><w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr></w:pPr><w:r><w:t>n</w:t></w:r></w:p>';
  const added = (edit) => flat(edited(html, (body) => edit(body)).html);
  expect(added((body) => body.after('repeated', item))).toContain('{ %><li>n</li><li>b');
  expect(added((body) => body.before('Last', item))).toContain('<% } %><li>n</li>');
});

test.each([
  [
    'joined to the heading after it',
    (body) => body.rewrite(/<\/w:p><w:p><w:pPr><w:pStyle w:val="Heading1"\/><\/w:pPr>/, ''),
  ],
  ['cut short by Backspace', (body) => body.change('footer', '⟧', '')],
  ['copied', (body) => body.after('Last', body.pieces[body.find('Menu')])],
  ['deleted', (body) => body.cut('hidden')],
])('a mark that was %s changes nothing', (_, edit) =>
  expect(edited(PAGE, edit)).toMatchObject({ html: PAGE, remarks: [] }),
);

test('without marks, new text at a border goes into the main text, and the editor is told', () => {
  const result = edited(PAGE, (body) => [
    withoutMarks(body),
    body.after('Home', NEW),
    body.after('Secret', paragraph('More')),
  ]);
  expect(flat(result.html)).toMatch(/"main"><p>Fresh<\/p>.*Secret<\/p><\/div><p>More/);
  expect(result.remarks).toEqual([{ code: 'regionChosen', names: ['“Fresh” → Main text', '“More” → Main text'] }]);
});

test('a text that replaces everything goes into the main text', () => {
  const result = edited(PAGE, (body) => body.rewrite(/<w:p>.*<\/w:p>/s, NEW + paragraph('And more')));
  expect(flat(result.html)).toBe(
    '<div id="nav"></div><div id="main"><p>Fresh</p><p>And more</p></div><div id="foot"></div>',
  );
  expect(result.remarks).toMatchObject([{ code: 'regionChosen' }]);
});

test('on a page that is one layout table, it goes into the main cell', () => {
  const html = '<table><tr><td class=nav><a href=a>Home</a><td class=text><h1>Old</h1><p>The old article</p></table>';
  expect(edited(html, (body) => body.rewrite(/<w:tbl>.*<\/w:tbl>/s, NEW + paragraph('And more')))).toMatchObject({
    html: expect.stringMatching(/^<table><tr><td class=nav>\s*<td class=text>\s*<p>Fresh<\/p>\s*<p>And more/),
    remarks: [{ code: 'regionChosen' }],
  });
});

test('an empty region can be typed into', () => {
  const html = '<div id="menu"><p>Home</p></div><div id="content"></div><div id="foot"><p>Imprint</p></div>';
  expect(edited(html)).toMatchObject({ html, remarks: [] });
  expect(flat(edited(html, (body) => body.before('footer', NEW)).html)).toContain('"content"><p>Fresh</p></div>');
});

describe.each([1, 2])('a document of version %i', (version) => {
  const sample = (name) => new Uint8Array(readFileSync(join(__dirname, '../../samples/page-marks', name)));
  const [page, docx] = [sample('page.html'), sample(`version-${version}.docx`)];
  const html = new TextDecoder().decode(page);
  const checkIn = (edit) => {
    const body = new Body(docx);
    edit(body);
    const { content, remarks } = patchPage(page, body.bytes());
    return { html: new TextDecoder().decode(content), remarks };
  };

  test('checks in unchanged, and with a changed word', () => {
    expect(checkIn(() => {})).toEqual({ html, remarks: [] });
    expect(checkIn((body) => body.retype('Garten', 'Saal'))).toEqual({
      html: html.replace('Garten', 'Saal'),
      remarks: [],
    });
  });

  test('gets a sentence after the article into the article', () => {
    expect(checkIn((body) => body.after('Schuhe', NEW))).toMatchObject({
      html: expect.stringMatching(/Fresh<\/p>\s*<\/div>\s*<div id="foot">/),
      remarks: [{ code: 'regionChosen' }],
    });
  });
});
