import { inspectDocx, prepareDocx } from '../../../src/formats';
import { Parts, partsWith, run } from '../../support/docx';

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
const style = (id, properties) =>
  `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${id}"/><w:rPr>${properties}</w:rPr></w:style>`;

const original = (application) =>
  partsWith(
    `<w:p><w:pPr><w:pStyle w:val="Lead"/></w:pPr>${run('Some text')}</w:p><w:tbl><w:tr><w:tc><w:tcPr></w:tcPr><w:p/></w:tc></w:tr></w:tbl><w:p/>`,
    { settings: '<w:mirrorMargins/>' },
  )
    .addWordPart('styles', 'styles', style('Lead', '<w:b/>') + style('Spare', '<w:i/>'))
    .setProperties('<dc:title>Title</dc:title>')
    .add(
      '',
      'extended-properties',
      'docProps/app.xml',
      `<Properties><Application>${application}</Application></Properties>`,
    );

describe.each(['Microsoft Office Word', 'LibreOffice/7.4'])('saved by %s', (application) => {
  const isSame = (change: (parts: Parts) => Parts) =>
    prepareDocx(change(original(application)).bytes(), original('Microsoft Office Word').bytes(), OWN_WINDOW)
      .sameAsOriginal;
  const formatRun = (properties) => (parts) => parts.edit(MAIN, '<w:r>', `<w:r><w:rPr>${properties}</w:rPr>`);

  test.each([
    ['formatting repeated from the style', formatRun('<w:b w:val="true"/><w:i w:val="false"/>')],
    ['split runs', (parts) => parts.edit(MAIN, 'Some ', 'Some </w:t></w:r><w:r><w:t>')],
    ['a translated style id', (parts) => parts.edit(MAIN, '"Lead"', '"V"').edit('word/styles.xml', '"Lead"', '"V"')],
    ['a default spelled out', (parts) => parts.edit(MAIN, '</w:pPr>', '<w:jc w:val="start"/>$&')],
    ['another zoom', (parts) => parts.edit('word/settings.xml', '<w:mirror', '<w:zoom w:percent="90"/>$&')],
  ])('%s is no change', (_, change) => expect(isSame(change)).toBe(true));

  test.each([
    ['a space', (parts) => parts.edit(MAIN, 'Some ', 'Some  ')],
    ['an empty paragraph', (parts) => parts.edit(MAIN, '<w:sectPr>', '<w:p/>$&')],
    ['bold turned off', formatRun('<w:b w:val="0"/>')],
    ['a colour', formatRun('<w:color w:val="FF0000"/>')],
    ['a language', formatRun('<w:lang w:val="de-DE"/>')],
    ['formatting that we don’t know', formatRun('<w:sparkle/>')],
    ['alignment', (parts) => parts.edit(MAIN, '</w:pPr>', '<w:jc w:val="center"/>$&')],
    ['a cell’s shading', (parts) => parts.edit(MAIN, '</w:tcPr>', '<w:shd w:val="clear" w:fill="00FF00"/>$&')],
    ['a margin', (parts) => parts.edit(MAIN, '<w:sectPr>', '$&<w:pgMar w:top="1450"/>')],
    ['an unused style', (parts) => parts.edit('word/styles.xml', '<w:i/>', '')],
    ['a setting', (parts) => parts.edit('word/settings.xml', '<w:mirrorMargins/>', '')],
    ['the title', (parts) => parts.setProperties('<dc:title>Other</dc:title>')],
  ])('%s is a change', (_, change) => expect(isSame(change)).toBe(false));
});

test('a setting that the editor changed and checked in can be changed back', () => {
  const withSettings = (settings) => partsWith('<w:p/>', { settings }).setProperties('<dc:title>T</dc:title>').bytes();
  const [off, on] = [withSettings(''), withSettings('<w:trackRevisions/>')];
  const inserted = { ...OWN_WINDOW, merged: true, inherited: inspectDocx(off).details };
  const first = prepareDocx(on, off, inserted);
  const second = prepareDocx(off, first.content, { ...inserted, inherited: first.inherited });
  expect([first, second].map(({ content }) => new Parts(content).text('word/settings.xml').includes('track'))).toEqual([
    true,
    false,
  ]);
});
