import { pageToDocx } from '../../../src/formats';
import { paragraph, Parts, run, textOf } from '../../support/docx';
import { DOCUMENT, edited, utf8 } from '../../support/page-edits';

const SPLIT = '</w:t></w:r></w:p><w:p><w:r><w:t xml:space="preserve">';
const move = (text, behind) => (body) => body.after(behind, body.cut(text));
const retype = (from, to) => (body) => body.retype(from, to);
const alike = (text, fresh) => (body) =>
  body.after(text, `<w:p>${/<w:pPr>.*<\/w:pPr>/.exec(body.pieces[body.find(text)])?.[0] ?? ''}${run(fresh)}</w:p>`);
const moveTable = (body) => body.rewrite(/(<w:tbl>.*<\/w:tbl>)(.*)(<w:sectPr>)/s, '$2$1<w:p/>$3');
const row = (...cells) => `<w:tr>${cells.map((text) => `<w:tc>${paragraph(text)}</w:tc>`).join('')}</w:tr>`;
const REST = '<p>r1</p><p>r2</p><p>r3</p>';

// Line ends that the patch adds between blocks are left out of the comparison.
test.each([
  [
    'braces and bare signs',
    '<p>a {b} AT&T 1 < 2 &nbspx &copy old</p>',
    retype('old', 'new'),
    '<p>a {b} AT&T 1 < 2 &nbspx &copy new</p>',
  ],
  [
    'expressions',
    '<p>${a < b} {{c}} #{d} {% e %} old</p>',
    retype('old', 'new'),
    '<p>${a < b} {{c}} #{d} {% e %} new</p>',
  ],
  ['an unclosed <?php', '<p>old</p><?php echo "<p>x"', retype('old', 'new'), '<p>new</p><?php echo "<p>x"'],
  ['a typed expression', '<p>old</p>', retype('old', '{{a}}'), '<p>&#123;&#123;a}}</p>'],
  ['a typed sign before a brace', '<p>old {a}</p>', retype('old ', '$'), '<p>$&#123;a}</p>'],
  ['letters typed after a bare &', '<p>a & old</p>', retype(' old', 'copy'), '<p>a &amp;copy</p>'],
  [
    'a moved list',
    `<ul id=l><!-- c --><li>one<li>two</ul>${REST}`,
    (body) => ['two', 'one'].map((text) => move(text, 'r3')(body)),
    `${REST}<ul id=l><!-- c --><li>one<li>two</ul>`,
  ],
  [
    'a moved item',
    '<ul><li id=a>one<!-- c --><ul><li>sub</ul><li>two<li>three<li>four</ul>',
    (body) => ['sub', 'one'].map((text) => move(text, 'four')(body)),
    '<ul><li>two<li>three<li>four<li id=a>one<!-- c --><ul><li>sub</ul></ul>',
  ],
  [
    'a moved table',
    `<center><table><% for %><tr><td>x</td></tr><% end %></table></center>${REST}`,
    moveTable,
    `${REST}<center><table><% for %><tr><td>x</td></tr><% end %></table></center>`,
  ],
  [
    'a move behind a wrapped paragraph',
    '<p>one</p><p>r1</p><div class=w>r2</div><p>r3</p>',
    move('one', 'r2'),
    '<p>r1</p><div class=w>r2</div><p>one</p><p>r3</p>',
  ],
  [
    'a move that would open a colour',
    `<p><font color=red>one</p><p>two</font></p>${REST}`,
    move('one', 'r3'),
    `<font color=red><p>two</font></p>${REST}<p><font color=red>one</font></p>`,
  ],
  [
    'a move into bold',
    '<p>one</p><b><p>r1</p><p>r2</p><p>r3</p></b>',
    move('one', 'r2'),
    '<b><p>r1</p><p>r2</p><p></b>one<b></p><p>r3</p></b>',
  ],
  [
    'a split',
    '<b><p>One. <a name=x></a>Two</b> three</p><p>r</p>',
    retype(' Two', `${SPLIT.replace('<w:r>', '<w:r><w:rPr><w:b/></w:rPr>')}Two`),
    '<b><p>One.</p><p><a name=x></a>Two</b> three</p><p>r</p>',
  ],
  [
    'bold taken off within spanning bold',
    '<b><p>one</p><p>two</p></b>',
    (body) => body.change('one', '<w:b/>', ''),
    '<b><p></b>one<b></p><p>two</p></b>',
  ],
  ['a deleted heading', '<h2 id=t>Title</h2><p>r</p>', (body) => body.cut('Title'), '<a id="t"></a><p>r</p>'],
  [
    'a deleted item that a link leads to',
    '<a href=#i>r</a><ul><li id=i>one<li>two</ul>',
    (body) => body.cut('one'),
    '<a href=#i>r</a><ul><li><a id="i"></a>two</ul>',
  ],
  ['an anchor’s deleted words', '<p>r <a name=t>gone</a></p>', retype('gone', ''), '<p><a name=t></a>r</p>'],
  [
    'a new item',
    '<ul><li class=k id=a><font size=2>one</font></ul>',
    alike('one', 'new'),
    '<ul><li class=k id=a><font size=2>one</font><li class=k><font size=2>new</font></li></ul>',
  ],
  [
    'a new item before another’s second paragraph',
    '<ul><li><p>one</p><p>more</p></li></ul>',
    alike('one', 'new'),
    '<ul><li><p>one</p></li><li><p>new</p><p>more</p></li></ul>',
  ],
  [
    'a new paragraph in a table of code',
    '<code><table><tr><td><p>one</p></table></code>',
    alike('one', 'new'),
    '<code><table><tr><td><p>one</p><p>new</p></table></code>',
  ],
  [
    'a new paragraph after a heading',
    '<h2>Title</h2><p class=k>r</p>',
    (body) => body.after('Title', paragraph('new')),
    '<h2>Title</h2><p class=k>new</p><p class=k>r</p>',
  ],
  [
    'a new paragraph beside code',
    '<p class="<%= k %>" align=right>r</p>',
    alike('r', 'new'),
    '<p class="<%= k %>" align=right>r</p><p align=right>new</p>',
  ],
  [
    'a new row',
    '<table><tr><th>h</th></tr><tr class=k><td align=right><font size=1>r</font></td></tr></table>',
    (body) => body.rewrite('</w:tr>', `$&${row('new')}`),
    '<table><tr><th>h</th></tr><tr class=k><td align=right><font size=1>new</font></td></tr><tr class=k><td align=right><font size=1>r</font></td></tr></table>',
  ],
  [
    'a form around the article',
    '<form><p>Some old words</p><p>and more</p><input name=q></form>',
    retype('old', 'new'),
    '<form><p>Some new words</p><p>and more</p><input name=q></form>',
  ],
  [
    'a list with its own numbers',
    '<ol start=5 type=a><li>old<li value=9>two</ol>',
    retype('old', 'new'),
    '<ol start=5 type=a><li>new<li value=9>two</ol>',
  ],
  [
    'a paragraph within a numbered list',
    '<ol><li>one</li><li>two</li></ol>',
    (body) => body.after('one', paragraph('note')),
    '<ol><li>one</li></ol><p>note</p><ol start="2"><li>two</li></ol>',
  ],
])('%s', (_, html, edit, expected) => {
  expect(edited(html).html).toBe(html);
  const result = edited(html, edit);
  expect([result.html.replaceAll('\n', ''), result.remarks]).toEqual([expected, []]);
});

test('expressions are placeholders in Word', () => {
  expect(textOf(pageToDocx(utf8('<p>${a} {{b}}</p>'))).replace(/ #\w+/g, '')).toBe('⟦${a}⟧ ⟦{{b}}⟧');
});

test('bold and a link around several blocks show in Word', () => {
  const xml = new Parts(pageToDocx(utf8('<b><a href=x><p>one</p><p>two</p></a></b><p>three</p>'))).text(DOCUMENT);
  expect([xml.match(/<w:b\/>/g).length, xml.match(/<w:hyperlink/g).length]).toEqual([2, 2]);
});
