import { pageToDocx } from '../../../src/formats';
import { EditedBlocks } from '../../../src/formats/page/patch/edited-blocks';
import { PagePatcher } from '../../../src/formats/page/patch/patch-page';
import { Regions } from '../../../src/formats/page/regions/regions';
import { paragraph } from '../../support/docx';
import { prove } from '../../../src/formats/page/proof/prove';
import { readPage } from '../../../src/formats/page/read/read-page';
import { readProse } from '../../../src/formats/docx/views/prose/read-prose';
import { edited, utf8 } from '../../support/page-edits';

/** What the proof finds where an untouched document gives the page with `from` replaced by `to`. */
function findings(html, from, to) {
  const page = readPage(utf8(html));
  const wanted = new EditedBlocks(page, new Set()).read(readProse(pageToDocx(utf8(html))).blocks);
  const start = html.indexOf(from);
  const pieces = [{ start: 0, end: start }, to, { start: start + from.length, end: html.length }];
  return [...new Set(prove(page, wanted, { pieces, moved: [] }, page.source.assemble(pieces)).map(({ kind }) => kind))];
}

test.each([
  ['a lost word', '<p>one two</p>', ' two', '', ['content']],
  ['a lost mark', '<p><i>one two</i></p>', '<i>', '', ['content']],
  ['bold that runs on', '<p><b>one</b> two</p>', '</b>', '', ['content']],
  ['another address', '<p><a href=a>one</a></p>', '=a', '=b', ['content']],
  ['another number', '<ol start=3><li>one</ol>', '3', '4', ['content']],
  ['a lost cell', '<table><tr><td></td><td>one</table>', '<td></td>', '', ['content']],
  ['joined paragraphs', '<p>one </p><p>two</p>', '</p><p>', '', ['content']],
  ['text that became code', '<p>&#123;&#123;a}}</p>', '&#123;&#123;', '{{', ['content', 'spelling']],
  ['a colour that runs on', '<p><font color=red>one</font></p><p>two</p>', '</font>', '', ['formatting']],
  ['a lost wrapper', '<div class=w><p>one</p></div>', '<div class=w>', '', ['formatting']],
  ['a respelt letter', '<p>a & b</p>', '&', '&amp;', ['spelling']],
  ['a lost comment', '<p>one<!-- c --></p>', '<!-- c -->', '', ['comment']],
  ['a lost anchor', '<h2 id=t>one</h2>', ' id=t', '', ['anchor']],
  ['lost code', '<table><% for %><tr><td>one</table>', '<% for %>', '', ['code']],
  ['a doubled id', '<p id=a>one</p><p>two</p>', '<p>', '<p id=a>', ['doubledId']],
  ['an empty element', '<p>one</p><p>two</p>', '<p>two', '<p><b></b>two', ['emptyElement']],
  ['a second body', '<body><p>one</p><p>two</p>', '<p>two', '<body><p>two', ['misplacedTag']],
  ['nothing', '<p>one</p><p>two</p>', '</p><p>', '</p>\n<p>', []],
])('it finds %s', (_, html, from, to, kinds) => expect(findings(html, from, to)).toEqual(kinds));

test('what the patch can’t do is announced: bold around a whole table can’t be taken off one cell', () => {
  const { remarks } = edited('<b><table><tr><td>one<td>two</table></b>', (body) => body.change('one', '<w:b/>', ''));
  expect(remarks).toMatchObject([{ code: 'proofFailed', findings: [{ kind: 'content', text: 'one' }] }]);
});

test('it finds new text in another region than the document shows', () => {
  const html = '<div id=main><p>one</p></div><div id=foot><p>two</p></div>';
  const page = readPage(utf8(html));
  const regions = new Regions(page);
  const blocks = new EditedBlocks(page, new Set(), regions);
  const wanted = blocks.read(readProse(edited(html, (body) => body.after('one', paragraph('new'))).docx).blocks);
  const patch = new PagePatcher(page, regions, blocks, wanted).patch();
  const kindsWithTextAt = (at) => {
    const pieces = [{ start: 0, end: at }, '<p>new</p>', { start: at, end: html.length }];
    return prove(page, wanted, { ...patch, pieces }, page.source.assemble(pieces)).map(({ kind }) => kind);
  };
  expect([kindsWithTextAt(html.indexOf('</div>')), kindsWithTextAt(html.indexOf('<p>two'))]).toEqual([[], ['region']]);
});
