import { compareContent, pageToDocx, patchPage, patchText, textToDocx } from '../../../src/formats';
import { pngFile } from '../../../src/sandbox/seed/files';
import { docx, paragraph, Parts, run, textOf } from '../../support/docx';
import { Body, DOCUMENT, edited, utf8 } from '../../support/page-edits';

const styled = (style, text) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${run(text)}</w:p>`;
const item = (level, list, text) =>
  `<w:p><w:pPr><w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr></w:pPr>${run(text)}</w:p>`;
const cell = (text, properties = '') => `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(text)}</w:tc>`;
const field = (address, text) => `<w:fldSimple w:instr="HYPERLINK &quot;${address}&quot;">${run(text)}</w:fldSimple>`;
const SPLIT = '</w:t></w:r></w:p><w:p><w:r><w:t>';
const LIST = '<ul class=x>\n  <li>one</li>\n  <li id=b>two</li>\n  <li>three</li>\n</ul>';
const TABLE = '<table border=1>\n<tr class=a><td>a1<td align=right>a2\n<tr class=b><td>b1<td>b2\n</table>';

test('HTML gets its Word forms', () => {
  const xml = new Parts(
    pageToDocx(
      utf8(
        '<h2>T</h2><blockquote>q</blockquote><pre>a  b\nc</pre><ol><li>x<ul><li><b>y</b><sup>2</sup></ul></ol><table><tr><td rowspan=2>r<td>s<td>t<tr><td colspan=2><a href="https://a.example/">u</a></table>',
      ),
    ),
  ).text(DOCUMENT);
  for (const form of [
    '"Heading2"',
    '"Quote"',
    'a  b</w:t>',
    '<w:br/>',
    '<w:ilvl w:val="1"/>',
    '<w:b/>',
    '"superscript"',
    '<w:vMerge w:val="restart"/>',
    '<w:gridSpan w:val="2"/>',
    '<w:hyperlink',
  ])
    expect(xml).toContain(form);
});

test.each([
  [
    'a word',
    '<P class=a>Gr&uuml;n  ist\n<FONT color=red>schön</FONT> <!-- c -->hier',
    (body) => body.retype('schön', 'gut'),
    '<P class=a>Gr&uuml;n  ist\n<FONT color=red>gut</FONT> <!-- c -->hier',
  ],
  [
    'a link’s text',
    '<p>See <a href="../a b.htm#x" target=_top>this</a>.</p>',
    (body) => body.retype('this', 'that page'),
    '<p>See <a href="../a b.htm#x" target=_top>that page</a>.</p>',
  ],
  [
    'a link’s address',
    '<p><a class=k href="https://a.example/">x</a></p>',
    (body) => body.parts.edit('word/_rels/document.xml.rels', 'a.example/', 'b.example/?a&amp;b'),
    '<p><a class=k href="https://b.example/?a&amp;b">x</a></p>',
  ],
  [
    'bold put on',
    '<p>a <span id=s>b</span></p>',
    (body) => body.change('a', /<w:r>.*<\/w:r>/, run('a ') + run('b', '<w:b/>')),
    '<p>a <span id=s><strong>b</strong></span></p>',
  ],
  ['bold taken off', '<p>a <B>b</B></p>', (body) => body.change('a', '<w:b/>', ''), '<p>a b</p>'],
  [
    'typed markup',
    '<p>1 < x</p>',
    (body) => body.retype(' x', 'script&gt;&lt;% {VIPX} &amp;amp;'),
    '<p>1 &lt;script&gt;&lt;% &#123;VIPX} &amp;amp;</p>',
  ],
  [
    'the second of two equal paragraphs',
    '<p>same</p>\n<p class=z>same</p>',
    (body) => body.retype('same', 'other', 1),
    '<p>same</p>\n<p class=z>other</p>',
  ],
  [
    'the first of two equal paragraphs deleted',
    '<div>\n<p>same</p>\n<p class=z>same</p>\n</div>',
    (body) => body.cut('same'),
    '<div>\n<p class=z>same</p>\n</div>',
  ],
  ['a deleted paragraph’s comment', '<p>a</p><p>b<!-- keep --></p>', (body) => body.cut('b'), '<p>a</p><!-- keep -->'],
  [
    'new blocks',
    '<body>\r\n <p class=a>a</p>\r\n</body>',
    (body) => body.after('a', styled('Heading2', 'H') + styled('Quote', 'Q') + paragraph('P')),
    '<body>\r\n <p class=a>a</p>\r\n <h2>H</h2>\r\n <blockquote><p>Q</p></blockquote>\r\n <p class=a>P</p>\r\n</body>',
  ],
  [
    'a move',
    '<p id=1>a</p>\n<p id=2>b</p>\n<p id=3>c&shy;</p>\n',
    (body) => body.before('a', body.cut('c')),
    '<p id=3>c&shy;</p>\n<p id=1>a</p>\n<p id=2>b</p>\n',
  ],
  [
    'a move that lost its bookmark',
    '<p id=1>a</p>\n<p>b</p>\n<p>c</p>',
    (body) => body.after('c', body.cut('a').replace(/<w:bookmark[^>]*>/g, '')),
    '\n<p>b</p>\n<p>c</p>\n<p id=1>a</p>',
  ],
  [
    'a split',
    '<p id=a class=k>One here. <span lang=de>Zw&ouml;lf da.</span></p>',
    (body) => body.retype(' Zw', `${SPLIT}Zw`),
    '<p id=a class=k>One here.</p>\n<p class=k><span lang=de>Zw&ouml;lf da.</span></p>',
  ],
  [
    'a join',
    '<p class=a>One</p>\n<p class=b><span id=s>two</span></p>',
    (body) => body.rewrite('</w:p><w:p>', run(' ')),
    '<p class=a>One <span id=s>two</span></p>\n',
  ],
  [
    'a paragraph made a heading',
    '<p class=a>a</p>',
    (body) => body.change('a', '<w:p>', '<w:p><w:pPr><w:pStyle w:val="Heading3"/></w:pPr>'),
    '<h3 class=a>a</h3>',
  ],
  [
    'a new item',
    LIST,
    (body) => body.after('two', item(0, 1, 'new')),
    LIST.replace('<li>three', '<li>new</li>\n  <li>three'),
  ],
  [
    'an indented item',
    LIST,
    (body) => body.change('two', 'ilvl w:val="0"', 'ilvl w:val="1"'),
    /<li>one\s*<ul><li id=b>two<\/li><\/ul><\/li>\s*<li>three/,
  ],
  ['a paragraph after a list', LIST, (body) => body.after('three', paragraph('end')), /<\/li>\n<\/ul>\n *<p>end<\/p>$/],
  ['a list deleted', `<p>a</p>${LIST}`, (body) => ['one', 'two', 'three'].map((text) => body.cut(text)), '<p>a</p>'],
  [
    'a parent item deleted',
    '<ul><li>a<li>b<ol><li>c</ol></ul>',
    (body) => body.cut('b'),
    /^<ul><li>a\s*<ol><li>c<\/ol><\/ul>$/,
  ],
  [
    'a row deleted',
    TABLE,
    (body) => body.rewrite(/<w:tr>.*?<\/w:tr>/, ''),
    '<table border=1>\n<tr class=b><td>b1<td>b2\n</table>',
  ],
  [
    'a row added',
    TABLE,
    (body) => body.rewrite('</w:tr>', `</w:tr><w:tr>${cell('n1')}${cell('')}</w:tr>`),
    /a2\n<tr class=a><td>n1<\/td>\s*<td align=right><\/td><\/tr>\n<tr class=b>/,
  ],
  [
    'rows swapped',
    TABLE,
    (body) => body.rewrite(/(<w:tr>.*?<\/w:tr>)(<w:tr>.*?<\/w:tr>)/, '$2$1'),
    /class=b><td>b1.*class=a><td>a1.*<td align=right>a2/s,
  ],
  [
    'cells merged',
    TABLE,
    (body) => body.rewrite(/<\/w:tcPr>(.*?)<\/w:tc><w:tc>.*?<\/w:tc>/, '<w:gridSpan w:val="2"/></w:tcPr>$1</w:tc>'),
    /<tr class=a><td colspan="2">a1<tr class=b>/,
  ],
  [
    'an empty cell filled',
    '<table><tr><td class=e></td><td>b</td></tr></table>',
    (body) => body.rewrite(/<w:bookmarkStart[^>]*>/, `$&${run('a')}`),
    '<table><tr><td class=e>a</td><td>b</td></tr></table>',
  ],
  [
    'a new line in preformatted text',
    '<pre>\r\na  b\r\nc</pre>',
    (body) => body.after('c', styled('HTMLPreformatted', ' d')),
    '<pre>\r\na  b\r\nc\r\n d</pre>',
  ],
  [
    'text inside server code',
    '<% if (a<b) { %><p title="<%= "x" %>">a <%= b %></p><% } %>',
    (body) => body.retype('a ', 'z ', 0),
    '<% if (a<b) { %><p title="<%= "x" %>">z <%= b %></p><% } %>',
  ],
])('%s', (_, html, edit, expected) => {
  expect(edited(html).html).toBe(html);
  const result = edited(html, edit);
  if (typeof expected === 'string') expect(result.html).toBe(expected);
  else expect(result.html).toMatch(expected);
  expect(result.remarks).toEqual([]);
  // The document stays open after a check-in that keeps the check-out.
  expect(patchPage(result.content, result.docx).content).toEqual(result.content);
});

test.each([
  ['iso-8859-1', '<meta charset=iso-8859-1>', 'ä&#8364;&#128512;'],
  ['windows-1252', '<!-- \xe4 -->', 'ä\x80&#128512;'],
  ['Shift_JIS', '<meta charset=shift_jis><p>\x93\xfa</p>', '&#228;&#8364;&#128512;'],
])('%s stays, and what it lacks becomes references', (_, head, written) => {
  const { content } = edited(Buffer.from(`${head}<p>Q</p>`, 'latin1'), (body) => body.retype('Q', 'ä€😀'));
  expect(Buffer.from(content).toString('latin1')).toBe(`${head}<p>${written}</p>`);
});

test('what Word can’t hold is shown as a placeholder, and deleting one is reported', () => {
  const html =
    '<p>a</p><form><input name=q></form><script>"</p>"</script><p><VIPNAV name="top"/> {VIPDATE} <img src=a.gif alt="Map"></p>';
  expect(textOf(pageToDocx(utf8(html))).replace(/ #\w+/g, '')).toBe(
    'a\n⟦<form>⟧\n⟦<script>⟧\n⟦<vipnav> top⟧ ⟦{VIPDATE}⟧ ⟦🖼 Map⟧',
  );
  expect(edited(html, (body) => body.cut('form'))).toMatchObject({
    html: html.replace(/<form.*form>/, ''),
    remarks: [{ code: 'placeholdersDeleted', names: ['<form>'] }],
  });
  expect(edited(html, (body) => body.before('a', body.cut('script'))).html).toMatch(
    /^<script>"<\/p>"<\/script>\s*<p>a/,
  );
});

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:x',
  'data:text/html,x',
  'file:///C:/a',
  'https://website.invalid/?link=javascript%3Ax',
])('the link %j is not written', (address) => {
  expect(
    edited('<p>a</p>', (body) =>
      body.after('a', `<w:p>${field(address, 'x')}${field('https://ok.example/', 'y')}</w:p>`),
    ),
  ).toMatchObject({
    html: '<p>a</p>\n<p>x<a href="https://ok.example/">y</a></p>',
    remarks: [{ code: 'linksRefused' }],
  });
});

test('tracked changes count as accepted, and formatting that HTML won’t get is listed', () => {
  const result = edited('<p class=a>old text</p><p>gone</p><p class=c>last</p>', (body) => {
    body.change(
      'old',
      /<w:r>.*<\/w:r>/,
      `<w:del><w:r><w:delText>old</w:delText></w:r></w:del><w:ins>${run('new', '<w:color w:val="FF0000"/><w:sz w:val="40"/>')}</w:ins>${run(' text')}`,
    );
    body.change(
      'gone',
      /^<w:p>(.*)<w:r>.*<\/w:r>/,
      '<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>$1<w:del><w:r><w:delText>gone</w:delText></w:r></w:del>',
    );
    body.change('last', '<w:p>', '<w:p><w:pPr><w:jc w:val="center"/></w:pPr>');
  });
  expect(result).toMatchObject({
    html: '<p class=a>new text</p><p class=c>last</p>',
    remarks: [
      { code: 'trackedChangesAccepted' },
      { code: 'formattingDropped', kinds: ['colours', 'fonts', 'alignment'] },
    ],
  });
});

describe('a picture', () => {
  const html = '<p><a href=big.png><IMG SRC="a.png" alt=Old class=l></a></p>';
  const pictures = new Map([['a.png', pngFile(20, 10)]]);
  test('shows itself and keeps its tag', () => {
    expect(edited(html, (body) => expect(body.parts.names(/media/)).toHaveLength(1), pictures)).toMatchObject({
      html,
      remarks: [],
    });
  });
  test('takes a new alt text, but not a new size', () => {
    const result = edited(
      html,
      (body) => [body.rewrite('descr="Old"', 'descr="New"'), body.rewrite(/cx="\d+"/, 'cx="999999"')],
      pictures,
    );
    expect(result).toMatchObject({
      html: html.replace('alt=Old', 'alt="New"'),
      remarks: [{ kinds: ['pictureChanges'] }],
    });
  });
  test('that is new is named after its bytes, once', () => {
    const result = edited(
      html,
      (body) =>
        body.rewrite(
          /<w:p>.*<\/w:p>/,
          (xml) =>
            xml +
            xml
              .replace(/name="wcm[^"]*" descr="Old"/g, 'name="Picture 2" descr="Bike"')
              .replace(/<\/?w:(hyperlink|bookmark)[^>]*>/g, ''),
        ),
      pictures,
    );
    expect(result.html).toMatch(/<p><img src="picture-\w{10}\.png" alt="Bike" width="20" height="10"><\/p>$/);
    expect([result.newPictures.map(({ title }) => title), patchPage(result.content, result.docx)]).toMatchObject([
      ['Bike'],
      { content: result.content, newPictures: [] },
    ]);
  });
});

test('an object without content gets a whole page', () => {
  expect(new TextDecoder().decode(patchPage(new Uint8Array(), docx('Hello'), 'A & B').content)).toMatch(
    /<title>A &amp; B<\/title>.*<body>\n<p>Hello<\/p>\s*<\/body>/s,
  );
});

test('a page past the limits is refused', () => {
  expect(() => pageToDocx(utf8('<div>'.repeat(100_000)))).toThrow('200 levels');
  expect(() => pageToDocx(utf8(`<table><tr>${'<td>x'.repeat(64)}`))).toThrow('63 columns');
  expect(() => pageToDocx(new Uint8Array(10 * 1024 * 1024 + 1))).toThrow('10 MB');
});

describe('plain text', () => {
  const original = Buffer.from('Gr\xfc\xdfe\r\n\r\n\ttab  \x0c\n<b>last</b>\r\n\r\n', 'latin1');
  const after = (edit) => {
    const body = new Body(textToDocx(original));
    edit(body);
    return patchText(original, body.bytes());
  };
  test('keeps its bytes around an edit', () => {
    expect(Buffer.from(after(() => {}).content)).toEqual(original);
    expect(
      Buffer.from(after((body) => [body.retype('tab', 'T€'), body.after('last', paragraph('new'))]).content).toString(
        'latin1',
      ),
    ).toBe('Gr\xfc\xdfe\r\n\r\n\tT\x80  \x0c\n<b>last</b>\r\nnew\r\n\r\n');
  });
  test('becomes UTF-8 for a character that its encoding lacks, and says so', () => {
    const { content, remarks } = after((body) => body.retype('last', '😀'));
    expect([Buffer.from(content).toString(), remarks]).toEqual([
      expect.stringMatching(/^\ufeffGrüße.*😀/s),
      [{ code: 'encodingChanged' }],
    ]);
  });
});

test('a comparison shows changed words and changed formatting', () => {
  const page = (html) => ({ format: 'page', bytes: utf8(html) });
  expect(compareContent(page('<p>a b c<p>same<p>d'), page('<p>a x c<p>same<p><b>d</b>'))).toEqual([
    {
      reformatted: false,
      stretches: [
        { text: 'a ', change: 'same' },
        { text: 'b', change: 'removed' },
        { text: 'x', change: 'added' },
        { text: ' c', change: 'same' },
      ],
    },
    { reformatted: true, stretches: [{ text: 'd', change: 'same' }] },
  ]);
});
