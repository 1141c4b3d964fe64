import { Parts, partsWith, run } from '../support/docx';
import { lossesOf, unnamed } from '../support/judge';
import { newErrors } from '../support/open-xml-sdk';
import { PUBLIC_FILES } from '../support/public-files';
import { sharedFile } from '../support/shared';

test('the judge finds no loss in a file that is the same', () => {
  expect(PUBLIC_FILES.flatMap((path) => lossesOf(sharedFile(path), sharedFile(path)))).toEqual([]);
});

test.each([
  ['text', 'tables', (parts) => parts.edit('word/document.xml', '>Above<', '><')],
  ['headersAndFooters', 'hdr-header-footer', (parts) => parts.remove('header')],
  ['notes', 'footnotes', (parts) => parts.remove('footnotes')],
  ['comments', 'comments', (parts) => parts.remove('comments')],
  ['pictures', 'tiny-picture', (parts) => parts.edit('word/document.xml', /<w:drawing>.*<\/w:drawing>/s, '')],
  ['theme', 'tables', (parts) => parts.remove('theme')],
  ['part', 'tables', (parts) => parts.remove('fontTable')],
  ['setting', 'tables', (parts) => parts.edit('word/settings.xml', /<w:defaultTabStop [^>]*>/, '')],
  ['style', 'tables', (parts) => parts.edit('word/styles.xml', /w:sz w:val="\d+"/g, 'w:sz w:val="99"')],
  ['property', 'doc-coreprops', (parts) => parts.edit('docProps/core.xml', '<dc:title>', '$&Other ')],
])('the judge finds a loss of the kind %s', (kind, name, spoil) => {
  const original = sharedFile(`documents/${name}.docx`);
  expect(lossesOf(original, spoil(new Parts(original)).bytes())).toContainEqual(expect.objectContaining({ kind }));
});

test.each([
  ['is written as a letter of its font', run('\uf094', '<w:rFonts w:ascii="Symbol"/>'), []],
  ['loses its font', run('\uf094'), ['text']],
  ['becomes another', '<w:r><w:sym w:font="Symbol" w:char="F095"/></w:r>', ['text']],
  ['is dropped', '', ['text']],
])('the judge reads a symbol that %s', (_, stored, kinds) => {
  const around = (symbol) => partsWith(`<w:p>${run('Yes')}${symbol}${run('No')}</w:p>`).bytes();
  const original = around('<w:r><w:sym w:font="Symbol" w:char="F094"/></w:r>');
  expect(lossesOf(original, around(stored)).map(({ kind }) => kind)).toEqual(kinds);
});

test('a count of comments does not name their loss', () => {
  const losses = [{ kind: 'comments' as const, name: 'A remark' }];
  expect(unnamed(losses, [{ kind: 'warnings', warnings: [{ code: 'comments', count: 1 }] }])).toEqual(losses);
  expect(unnamed(losses, [{ kind: 'insertionLosses', features: ['comments'] }])).toEqual([]);
});

test('the SDK finds an error, unless a source had it', async () => {
  const original = sharedFile('documents/tables.docx');
  const invalid = new Parts(original).edit('word/document.xml', '<w:body>', '$&<w:r/>').bytes();
  expect(await newErrors(invalid, [original])).toHaveLength(1);
  expect(await newErrors(invalid, [original, invalid])).toEqual([]);
});
