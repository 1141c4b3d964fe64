import { prepareDocx } from '../../src/formats';
import { appendXml, Parts } from '../support/docx';
import { convertWithLibreOffice } from '../support/libre-office';
import { PUBLIC_FILES } from '../support/public-files';
import { sharedFile } from '../support/shared';

const OWN_WINDOW = {
  merged: false,
  inherited: {},
  losses: [],
  complete: true,
  chosen: false,
  untouched: false,
  verbatim: false,
};
const MAIN = 'word/document.xml';
const originals = PUBLIC_FILES.map((path) => sharedFile(path));
const isSame = (saved, index) => prepareDocx(saved, originals[index], OWN_WINDOW).sameAsOriginal;

let saved: Uint8Array[];
let unchanged: number[];
beforeAll(() => {
  saved = convertWithLibreOffice(originals, 'docx');
  unchanged = saved.flatMap((bytes, index) => (isSame(bytes, index) ? [index] : []));
}, 300_000);

// LibreOffice really alters most of the others: their content controls, tracked changes, shapes or lists.
test('most files that LibreOffice only opened and saved count as unchanged', () => {
  expect(unchanged.length).toBeGreaterThanOrEqual(30);
});

const inFirstRun = (xml) => (parts) => parts.edit(MAIN, /<\/w:rPr><w:t[ >]/, `${xml}$&`);

test.each([
  ['a letter', (parts) => parts.edit(MAIN, '</w:t>', 'x$&')],
  ['an empty line', (parts) => appendXml(parts, '<w:p/>')],
  ['a highlight', inFirstRun('<w:highlight w:val="cyan"/>')],
  ['a size', inFirstRun('<w:sz w:val="51"/>')],
  ['a margin', (parts) => parts.edit(MAIN, /(<w:pgMar[^>]* w:left=")\d+/, '$1999')],
  [
    'the standard style',
    (parts) => parts.edit('word/styles.xml', /(w:styleId="Normal".*?)(<\/w:rPr>)/s, '$1<w:emboss/>$2'),
  ],
])('%s makes each of them a changed one', (_, edit) => {
  const edited = unchanged
    .map((index) => ({ index, parts: edit(new Parts(saved[index])), before: new Parts(saved[index]) }))
    .filter(({ parts, before }) => [MAIN, 'word/styles.xml'].some((name) => parts.text(name) !== before.text(name)));
  expect(edited.length).toBeGreaterThan(20);
  expect(
    edited.filter(({ parts, index }) => isSame(parts.bytes(), index)).map(({ index }) => PUBLIC_FILES[index]),
  ).toEqual([]);
});
