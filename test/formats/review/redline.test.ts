import fc from 'fast-check';
import { redlineOf } from '../../../src/formats';
import { docx, Parts } from '../../support/docx';
import { EDITS, expectBothSides, page, paragraphsAfter, TEXTS } from '../../support/redline';

const partsOf = (before, after, texts = {}) => new Parts(redlineOf(page(before), page(after), { ...TEXTS, ...texts }));
const bodyOf = (before, after) =>
  partsOf(before, after)
    .text('word/document.xml')
    .replace(/ (w:id|w:author|w:date|xml:space)="[^"]*"/g, '');

test.each(Object.entries(EDITS))('%s can be accepted and rejected, in both directions', (_, sides) => {
  for (const [before, after] of [sides.map(page), sides.map(page).reverse()])
    expectBothSides(redlineOf(before, after, TEXTS), before, after);
});

test('any two pages of paragraphs, lists and tables can be accepted and rejected', () => {
  const words = fc.array(fc.constantFrom('red ', 'green ', '<b>blue</b> ', '<br>', '\u2029'), { maxLength: 3 });
  const joined = (item, wrap, maxLength = 3) => fc.array(item, { maxLength }).map((items) => wrap(items.join('')));
  const paragraph = fc
    .tuple(fc.constantFrom('p', 'h2', 'li'), words)
    .map(([tag, it]) => `<${tag}>${it.join('')}</${tag}>`);
  const tableOf = (inner) =>
    joined(
      joined(
        joined(inner, (cell) => `<td>${cell}</td>`, 2),
        (row) => `<tr>${row}</tr>`,
      ),
      (rows) => `<table>${rows}</table>`,
    );
  const block = fc.oneof(paragraph, paragraph, tableOf(paragraph), tableOf(fc.oneof(paragraph, tableOf(paragraph))));
  const pages = joined(block, page, 5);
  fc.assert(
    fc.property(pages, pages, (before, after) => expectBothSides(redlineOf(before, after, TEXTS), before, after)),
    { numRuns: 200 },
  );
});

test('what the newer side added is an insertion, for Word files and text too', () => {
  const text = (...lines) => new TextEncoder().encode(lines.join('\n'));
  for (const [format, make] of [
    ['docx', docx],
    ['text', text],
  ] as const) {
    const redline = redlineOf({ format, bytes: make('A < B') }, { format, bytes: make('A < C', 'More') }, TEXTS);
    expect(paragraphsAfter('Reject', redline)).toEqual([['A < B', false]]);
    expect(paragraphsAfter('Accept', redline).map(([line]) => line)).toEqual(['A < C', 'More']);
  }
});

test('only the changed word is tracked, also in a cell', () => {
  const body = bodyOf(...['80', '90'].map((price) => `<table><tr><td>Oil<td>It costs ${price} euros</table>`));
  expect(body.match(/<w:(ins|del)\b.*?<\/w:\1>/g)).toEqual([
    '<w:del><w:r><w:delText>80</w:delText></w:r></w:del>',
    '<w:ins><w:r><w:t>90</w:t></w:r></w:ins>',
  ]);
});

test('changed emphasis and headings are tracked formatting, and hidden text can be seen', () => {
  const body = bodyOf('<p>Do <b>not</b> eat</p>', '<h2>Do <span hidden>not</span> eat</h2>');
  expect(body).toContain('<w:pStyle w:val="Heading2"/><w:pPrChange><w:pPr/></w:pPrChange>');
  expect(body).toMatch(/<w:shd [^>]*><w:rPrChange><w:rPr><w:b\/><\/w:rPr><\/w:rPrChange><\/w:rPr><w:t>not</);
  expect(body).not.toMatch(/vanish|<w:ins|<w:del/);
});

test('a link with another address is replaced, and only web and mail addresses can be followed', () => {
  const link = (address) => `<p><a href='${address}'>Shop</a></p>`;
  const body = bodyOf(link('https://a.example/'), link('https://b.example/" \\t "x'));
  expect(body).toContain('<w:delInstrText> HYPERLINK &quot;https://a.example/&quot; <');
  expect(body).toContain('<w:instrText> HYPERLINK &quot;https://b.example/%22%20%5Ct%20%22x&quot; <');
  expect(bodyOf(link('file://host/share'), link('javascript:go()'))).not.toContain('HYPERLINK');
});

test('a row with more cells than Word allows keeps all their text', () => {
  const [before, after] = ['a', 'b'].map((last) => page(`<table><tr>${'<td>x'.repeat(70)}<td>${last}</table>`));
  const redline = redlineOf(before, after, TEXTS);
  expect(new Parts(redline).text('word/document.xml').match(/<w:tc>/g)).toHaveLength(63);
  expectBothSides(redline, before, after);
});

test('what it leaves out stands in the header and in comments at their places', () => {
  const notes = [{ text: 'A <form> differs.', place: 'Two' }, { text: 'Settings differ.' }];
  const parts = partsOf('<p>One</p><p>Two</p>', '<p>One</p><p>Two</p>', { notes });
  expect(parts.text('word/header.xml')).toContain('It leaves out layout.');
  expect(parts.text('word/comments.xml')).toMatch(/w:id="0".*Settings differ.*w:id="1".*A &lt;form&gt; differs/);
  expect(parts.text('word/document.xml')).toMatch(/One.*Reference w:id="0".*Two.*Reference w:id="1".*headerReference/);
});
