import { allChanges, checkContent } from '../../../src/formats';
import { paragraph, partsWith, run } from '../../support/docx';

const page = (html) => ({ format: 'page' as const, bytes: new TextEncoder().encode(html) });
const told = (before, after) =>
  allChanges(before, after).map(({ part, about, reformatted, stretches }) =>
    [
      part,
      about,
      reformatted && 'format',
      ...stretches.map(({ text, change }) => ({ added: '+', removed: '-', same: '' })[change] + text),
    ]
      .filter(Boolean)
      .join('|'),
  );

test.each([
  ['nothing', '<p>One</p>', '<p>One</p>', []],
  ['a word', '<p>One day</p>', '<p>One night</p>', ['One |-day|+night']],
  ['an address', '<p><a href="a.html">Go</a></p>', '<p><a href="b.html">Go</a></p>', ['link|Go: |-a.html|+b.html']],
  ['words and address', '<a href="a">Go</a>', '<a href="b">Run</a>', ['-Go|+Run', 'link|Run: |-a|+b']],
  ['a new link', '<p>Go</p>', '<p><a href="b.html">Go</a></p>', ['link|Go: |+b.html']],
  ['bold', '<p>Go</p>', '<p><b>Go</b></p>', ['format|Go']],
  ['a script', '<p>Go</p>', '<p>Go</p><script>steal()</script>', expect.arrayContaining(['unshown'])],
  ['an attribute beside a word', '<p>Go</p>', '<p onclick="x()">Run</p>', ['-Go|+Run', 'unshown']],
  [
    'a title beside a word',
    '<head><title>A</title></head>Go',
    '<head><title>B</title></head>Run',
    ['-Go|+Run', 'unshown'],
  ],
  [
    'a picture',
    '<img src="a.png" alt="A">',
    '<img src="b.png" alt="A">',
    expect.arrayContaining(['picture|-a.png, A|+b.png, A']),
  ],
])('a page: %s', (_, before, after, expected) => expect(told(page(before), page(after))).toEqual(expected));

const file = (parts) => ({ format: 'docx' as const, bytes: parts.bytes() });

test.each([
  ['header', 'header', 'hdr', paragraph],
  ['footer', 'footer', 'ftr', paragraph],
  ['note', 'footnotes', 'footnotes', (text) => `<w:footnote w:id="2">${paragraph(text)}</w:footnote>`],
  ['note', 'endnotes', 'endnotes', (text) => `<w:endnote w:id="2">${paragraph(text)}</w:endnote>`],
  ['comment', 'comments', 'comments', (text) => `<w:comment w:id="2">${paragraph(text)}</w:comment>`],
])('a Word file: a %s in %s', (part, kind, root, content) => {
  const withText = (text) => file(partsWith(paragraph('Body')).addWordPart(kind, root, content(text)));
  expect(told(withText('Draft'), withText('Final'))).toEqual([`${part}|-Draft|+Final`]);
});

test('a Word file: a text box, a link field, and a page size that can only be said to differ', () => {
  const box = (text) => `<w:p><w:r><w:pict><w:txbxContent>${paragraph(text)}</w:txbxContent></w:pict></w:r></w:p>`;
  const link = (to) => `<w:p><w:fldSimple w:instr='HYPERLINK "${to}"'>${run('Go')}</w:fldSimple></w:p>`;
  expect(told(file(partsWith(box('Old'))), file(partsWith(box('New'))))).toContain('textBox|-Old|+New');
  expect(told(file(partsWith(link('a'))), file(partsWith(link('b'))))).toContain('link|Go: |-a|+b');
  const wide = partsWith(paragraph('Two'), { section: '<w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/>' });
  expect(told(file(partsWith(paragraph('One'))), file(wide))).toEqual(['-One|+Two', 'unshown']);
});

test('the checks name each flaw with its place, and leave outside addresses alone', () => {
  const { flaws, references } = checkContent(
    page(`<h1 id="top1">Title</h1><h3>Deep</h3><p>See <a href="#gone">this</a>, <a href="#top1">that</a></p>
      <p><img src="a.png"><img src="line.png" alt=""></p><p><a href="https://other.example/">Out</a></p>`),
  );
  expect(flaws.map(({ kind }) => kind)).toEqual(['skippedHeading', 'missingAnchor', 'noAltText']);
  expect(flaws.slice(0, 2).map(({ place }) => place)).toEqual(['Deep', 'See this, that']);
  expect(references.map(({ address }) => address)).toEqual(['a.png', 'line.png']);
  expect(checkContent(page('<html><body><p> </p></body></html>')).flaws).toEqual([{ kind: 'noContent', place: '' }]);
});
