import { pageToDocx, patchPage } from '../../../src/formats';
import { pngFile } from '../../../src/sandbox/seed/files';
import { paragraph, Parts, run, textOf } from '../../support/docx';
import { DOCUMENT, edited, utf8 } from '../../support/page-edits';

const LINKS = 'word/_rels/document.xml.rels';
const styled = (style, text) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${run(text)}</w:p>`;
const cell = (text) => `<w:tc><w:tcPr></w:tcPr>${paragraph(text)}</w:tc>`;
const xmlOf = (html, pictures?) => new Parts(pageToDocx(utf8(html), pictures)).text(DOCUMENT);

test.each([
  [
    'code in a changed address stays code',
    '<p><a href="<?= $a["b"] ?>/may">x</a></p>',
    (body) => body.parts.edit(LINKS, 'may', 'june'),
    '<p><a href="<?= $a["b"] ?>/june">x</a></p>',
  ],
  [
    'a new link to a known address is a plain one',
    '<p><a href="https://a.example/" id=m onclick="pop()">Menu</a></p><p>word</p>',
    (body) => body.change('word', /<w:r>.*<\/w:r>/, '<w:hyperlink r:id="link1">$&</w:hyperlink>'),
    '<p><a href="https://a.example/" id=m onclick="pop()">Menu</a></p><p><a href="https://a.example/">word</a></p>',
  ],
  [
    'a copy leaves the id with the original',
    '<p>top</p><p class=k>See <span id=s class=n>this</span></p>',
    (body) => body.before('top', paragraph('See this')),
    '<p class=k>See <span class=n>this</span></p><p>top</p><p class=k>See <span id=s class=n>this</span></p>',
  ],
  [
    'cut and pasted words take their markup along',
    '<p>Ask <span class=name>Anna M&uuml;ller</span> now</p><p>Call today</p>',
    (body) => [body.retype('Anna Müller ', ''), body.retype('Call ', 'Call Anna Müller ')],
    '<p>Ask now</p><p>Call <span class=name>Anna M&uuml;ller</span> today</p>',
  ],
  [
    'a paragraph typed in place of a deleted one doesn’t get its markup',
    '<p><span class=name>Anna</span> leads the choir</p><p>End</p>',
    (body) => [body.cut('Anna'), body.before('End', paragraph('Bring cups'))],
    '<p>Bring cups</p><p>End</p>',
  ],
  [
    'a <col> follows its cells',
    '<table><col width=20><col span=2 class=t><tr><td class=n>1<td>a<td>b<tr><td class=n>2<td>c<td>d</table>',
    (body) => body.rewrite(/<w:tr><w:tc>.*?<\/w:tc>(.*?)<\/w:tr>/g, '<w:tr>$1</w:tr>'),
    '<table><col class=t><col class=t><tr><td>a<td>b<tr><td>c<td>d</table>',
  ],
  [
    'text swapped in one row leaves the cells',
    '<table><tr><td class=l>a<td class=r>b<tr><td class=l>c<td class=r>d</table>',
    (body) => body.rewrite(/(<w:tc>.*?<\/w:tc>)(<w:tc>.*?<\/w:tc>)/, '$2$1'),
    /<td class=l>(<p>)?b.*<td class=r>(<p>)?a/,
  ],
  [
    'a new table looks like the page’s',
    '<table class=t border=1><tr><td class=c>a<td class=c>b</table><p>end</p>',
    (body) => body.after('end', `<w:tbl><w:tr>${cell('x')}${cell('y')}</w:tr></w:tbl>`),
    /end<\/p><table class=t border=1><tr><td class=c>x/,
  ],
  [
    'a new section gets a box like the others',
    '<div class=box><h2 class=h>A</h2><p>one</p></div><div class=box><h2 class=h>B</h2><p>two</p></div>',
    (body) => body.after('one', styled('Heading2', 'N') + paragraph('new')),
    /one<\/p><\/div><div class=box><h2 class=h>N<\/h2><p>new<\/p><\/div><div class=box>/,
  ],
  [
    'a new term and its definition',
    '<dl><dt class=t>A</dt><dd>one</dd></dl>',
    (body) => body.after('one', styled('DefinitionTerm', 'B') + styled('Definition', 'two')),
    '<dl><dt class=t>A</dt><dd>one</dd><dt class=t>B</dt><dd>two</dd></dl>',
  ],
  [
    'a box goes with its last text',
    '<p>a</p><div class=note><!-- c --><p><b>gone</b></p></div>',
    (body) => body.cut('gone'),
    '<p>a</p><!-- c -->',
  ],
  [
    'an item’s second paragraph doesn’t inherit the bullet',
    '<ul><li><p>one</p></li><li><p>two</p><p>more</p></li></ul>',
    (body) => body.cut('two'),
    '<ul><li><p>one</p><p>more</p></li></ul>',
  ],
  [
    'code gets no paragraph when its text goes',
    '<p>x</p><% if (a) { %><p>Offer</p><% } %>',
    (body) => body.cut('Offer'),
    '<p>x</p><% if (a) { %><% } %>',
  ],
  [
    'text under the mark that ends a condition is outside it',
    '<% if (a) { %><p>Offer</p><% } %><p>End</p>',
    (body) => body.before('% } %', paragraph('New')),
    '<% if (a) { %><p>Offer</p><% } %><p>New</p><p>End</p>',
  ],
  [
    'a new paragraph takes no markup that is there for other words',
    '<p><span class="sr-only">Skip</span></p><p><time>Today</time></p>',
    (body) => [body.after('Skip', paragraph('One')), body.after('Today', paragraph('Two'))],
    /<p>One<\/p>.*<p>Two<\/p>/,
  ],
  [
    'text before a caption stays out of the table',
    '<h1>T</h1><table><caption>Prices</caption><tr><td>x</table>',
    (body) => body.before('Prices', paragraph('New')),
    /<p>New<\/p><table><caption>Prices/,
  ],
  [
    'a new section is not folded away',
    '<h1>T</h1><details><summary>Why</summary><p>Because</p></details>',
    (body) => body.after('Because', styled('Heading2', 'New')),
    /<\/details><h2>New/,
  ],
  [
    'a paragraph after a linked card is outside the link',
    '<a href=x><h3>Card</h3><p>More</p></a>',
    (body) => body.after('More', paragraph('New')),
    '<a href=x><h3>Card</h3><p>More</p></a><p>New</p>',
  ],
  [
    'Word decodes an address and drops an empty fragment',
    '<p><a href="#">a</a> <a href="x%2520y.html#">b</a> <a href="q?a=1%26b">c</a></p>',
    (body) => body.parts.set(LINKS, decodeURIComponent(body.parts.text(LINKS)).replaceAll('#"', '"')),
    '<p><a href="#">a</a> <a href="x%2520y.html#">b</a> <a href="q?a=1%26b">c</a></p>',
  ],
  [
    'Word takes the style off the last paragraph',
    '<ul><li>a</li></ul>',
    (body) => (body.pieces[body.pieces.length - 2] = body.pieces.at(-2).replace(/<w:pPr>.*<\/w:pPr>/, '')),
    '<ul><li>a</li></ul>',
  ],
])('%s', (_, html, edit, expected) => {
  const result = edited(html, edit);
  expect([result.html.replaceAll('\n', ''), result.remarks]).toEqual([
    typeof expected === 'string' ? expected : expect.stringMatching(expected),
    [],
  ]);
});

test('code that is typed into an address stays text, and is named', () => {
  expect(
    edited('<p><a href="<%= a %>/may">x</a></p>', (body) => body.parts.edit(LINKS, 'may', '%3C%25=b%25%3E')),
  ).toMatchObject({
    html: '<p><a href="<%= a %>/&lt;%=b%&gt;">x</a></p>',
    remarks: [{ code: 'codeInAddress' }],
  });
});

describe('a placeholder', () => {
  const html = '<p>Hello <?php echo $secret; ?> there</p>';

  test.each([
    ['lost its end', /\w{3}⟧/, ''],
    ['lost its start', '⟦&lt;?p', ''],
    ['lost both brackets', /[⟦⟧]/g, ''],
    ['lost its number', / #\w{6}/, ''],
  ])('that %s is kept, and named', (_, from, to) => {
    expect(edited(html, (body) => body.change('Hello', from, to))).toMatchObject({
      html,
      remarks: [{ code: 'placeholdersDamaged' }],
    });
  });

  test('that is cut in two by Enter is not published', () => {
    const result = edited(html, (body) => body.change('Hello', 'echo', '</w:t></w:r></w:p><w:p><w:r><w:t>echo'));
    expect(result.html).toBe('<p>Hello</p>\n<p><?php echo $secret; ?> there</p>');
  });

  test('names what was typed into it', () => {
    expect(edited(html, (body) => body.retype('echo', 'echo Anna'))).toMatchObject({
      html,
      remarks: [{ code: 'typedInPlaceholder', names: ['Anna'] }],
    });
  });

  test('of another page is left out', () => {
    expect(edited('<p>One</p>', (body) => body.retype('One', 'One ⟦&lt;% secret %&gt; #abc123⟧'))).toMatchObject({
      html: '<p>One</p>',
      remarks: [{ code: 'placeholdersUnknown' }],
    });
  });

  test('takes a picture’s new alternative text, also at a second check-in', () => {
    const result = edited('<p><img src=a.svg alt="Old <%= n %>"></p>', (body) => body.retype('Old', 'New'));
    expect(result).toMatchObject({ html: '<p><img src=a.svg alt="New <%= n %>"></p>', remarks: [] });
    expect(patchPage(result.content, result.docx)).toMatchObject({ content: result.content, remarks: [] });
  });

  test('stands for PHP that a short tag opens and nothing closes', () => {
    expect(textOf(pageToDocx(utf8('<p>a</p><?\nif ($n > 1) echo "<b>Many</b>"; $total = 1;')))).toMatch(/^a\n⟦[^⟧]*⟧$/);
  });
});

describe('Word shows', () => {
  test.each([
    ['centring', '<center><p>a</p></center>', '<w:jc w:val="center"/>'],
    ['a cell’s alignment', '<table><tr><td style="text-align: right">a</table>', '<w:jc w:val="right"/>'],
    ['a term', '<dl><dt>a<dd>b</dl>', '"DefinitionTerm"'],
    ['a title by <font>', '<p><font size="+2">a</font></p>', '"PageTitle"'],
    ['a title by style', '<div style="font-weight: bold">a</div>', '"PageSubtitle"'],
    ['hidden words', '<p>a <span hidden>b</span></p>', '"PagePartHidden"'],
    ['no room for a spacer row', '<table><tr><td>a<tr><td>&nbsp;</table>', '"PageSpacer"'],
    ['the page’s language', '<html lang=de><p>a</p>', '<w:lang w:val="de-DE"/>'],
    [
      'a meta tag’s language',
      '<meta http-equiv="Content-Language" content="de-ch"><p>a</p>',
      '<w:lang w:val="de-CH"/>',
    ],
  ])('%s, and that is no edit', (_, html, form) => {
    expect(xmlOf(html)).toContain(form);
    expect(edited(html)).toMatchObject({ html, remarks: [] });
  });

  test('a picture no wider than its cell', () => {
    const html = `<table><tr><td><img src=a.png width=600></td>${'<td>Some longer words here</td>'.repeat(3)}</table>`;
    const pictures = new Map([['a.png', pngFile(60, 30)]]);
    const [cellWidth, width] = [/<w:tcW w:w="(\d+)"/, /cx="(\d+)"/].map((pattern) =>
      Number(pattern.exec(xmlOf(html, pictures))[1]),
    );
    expect(width / 635).toBeLessThanOrEqual(cellWidth);
    expect(edited(html, () => {}, pictures)).toMatchObject({ html, remarks: [] });
  });

  test('centring that the editor takes off is named, since it stays', () => {
    expect(edited('<p align=center>a</p>', (body) => body.change('a', /<w:jc[^>]*>/, '')).remarks).toEqual([
      { code: 'formattingDropped', kinds: ['alignment'] },
    ]);
  });
});
