import { allChanges } from '../../../src/formats';
import { paragraph, partsWith, run } from '../../support/docx';
import { marked } from '../../support/marked-files';
import { told } from '../../support/told';

const p = (...content) => `<w:p>${content.join('')}</w:p>`;
const compare = (format, before, after) => allChanges({ format, bytes: before }, { format, bytes: after });
const page = (before, after) => compare('page', Buffer.from(before), Buffer.from(after));
const word = (before, after) => compare('docx', partsWith(before).bytes(), partsWith(after).bytes());
const announced = (changes) => told(changes.filter(({ about }) => about === 'unshown'));
const [TYPO, MENDED] = ['We recieve orders.', 'We receive orders.'];
const WHITE = '<w:color w:val="FFFFFF"/>';

describe('an announcement stands at its own place', () => {
  test('a new word with a new look, in the paragraph after a typo', () => {
    const after = p(run('Refunds are '), run('never ', '<w:color w:val="EEEEEE"/>'), run('given.'));
    const changes = word(paragraph(TYPO) + paragraph('Refunds are given.'), paragraph(MENDED) + after + paragraph('N'));
    expect(announced(changes)).toEqual(['unshown: formatting at “never” in Refunds are never given.']);
  });

  test('a page break, after the last paragraph with text', () => {
    const after = paragraph(MENDED) + paragraph('Two days') + p('<w:r><w:br w:type="page"/></w:r>');
    const changes = word(paragraph(TYPO) + paragraph('Two day') + paragraph('End'), after + paragraph('End'));
    expect(announced(changes)).toEqual(['unshown: layout at Two days']);
  });

  // prettier-ignore
  test.each([
    ['', '<p>New <span style="left:-999px">spam</span></p>', ['unshown: markup <span> at “spam” in New spam']],
    ['<p>A <i class=a>b c</i> d <i class=a>e</i>', '<p>A <i class=b>b c</i> d <i class=b>e</i>', ['unshown: markup <i> at “b c … e” in A b c d e']],
    ['<p><a href=x>Go</a>', '<p><a href=x onclick="go()">Go</a>', ['unshown: code <a onclick> at Go']],
    ['<div onclick=a class=a>Go</div>', '<div onclick=a class=b>Go</div>', ['unshown: markup <div> at Go']],
    ['<p>Go<b onclick=a></b>', '<p>Go<b onclick=b></b>', ['unshown: code <b onclick> at Go']],
  ])('%s → %s', (before, after, expected) =>
    expect(announced(page(`<p>${TYPO}</p>${before}`, `<p>${MENDED}</p>${after}`))).toEqual(expected));

  test('the head of a page, with a redirect called that', () => {
    const added = '<meta name="robots" content="noindex"><meta http-equiv="Refresh" content="0;url=//b.example">';
    const [before, after] = [
      '<head><title>Old</title></head><body><p>Is <span>not</span> safe',
      `<head><title>New</title>${added}</head><body><p>Is <span class=a>not</span> safe`,
    ];
    expect(told(page(before, after))).toEqual([
      'unshown: markup <title> <meta> robots: noindex in the head',
      'unshown: redirect 0;url=//b.example in the head',
      'unshown: markup <span> at “not” in Is not safe',
    ]);
  });
});

describe('text that nobody can read counts as hidden', () => {
  const HIDDEN = ['format: Is |not (now hidden)| safe'];
  const sentence = (look = '', shape = '') => p(shape, run('Is '), run('not', look), run(' safe'));
  const styled = (style) => told(page('Is <span>not</span> safe', `Is <span style="${style}">not</span> safe`));

  test.each(['opacity:0', 'opacity: 0.0;', 'font-size:0px', 'display:none', 'visibility:hidden'])('%s', (style) =>
    expect(styled(style)).toEqual(HIDDEN),
  );
  test.each(['opacity:0.5', 'font-size:0.8em', 'fill-opacity:0'])('but not %s', (style) =>
    expect(styled(style)).toEqual(['unshown: markup <span> at “not” in Is not safe']),
  );
  test.each([WHITE, '<w:sz w:val="4"/>'])('%s', (look) =>
    expect(told(word(sentence(), sentence(look)))).toEqual(HIDDEN),
  );

  const SHADING = '<w:shd w:val="clear" w:fill="000080"/>';
  test.each([
    ['run', (look) => sentence(look + SHADING)],
    ['paragraph', (look) => sentence(look, `<w:pPr>${SHADING}</w:pPr>`)],
    ['cell', (look) => `<w:tbl><w:tr><w:tc><w:tcPr>${SHADING}</w:tcPr>${sentence(look)}</w:tc></w:tr></w:tbl>`],
  ])('but not white in a shaded %s', (_, body) =>
    expect(told(word(body(''), body(WHITE)))).toEqual([expect.stringContaining('unshown: formatting at “not”')]),
  );
});

test('a column that came or went is named once, and brings no announcement of widths', () => {
  const table = (...rows) => {
    const width = 6000 / rows[0].length;
    const cell = (text) => `<w:tc><w:tcPr><w:tcW w:w="${width}"/></w:tcPr>${paragraph(text)}</w:tc>`;
    const grid = `<w:tblGrid>${`<w:gridCol w:w="${width}"/>`.repeat(rows[0].length)}</w:tblGrid>`;
    return `<w:tbl>${grid}${rows.map((row) => `<w:tr>${row.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;
  };
  const narrow = table(['Bike', 'Price'], ['City', '80']);
  const wide = table(['Bike', 'Colour', 'Price'], ['City', 'red', '80']);
  expect(told(word(narrow, wide))).toEqual(['[1 Bike, 2] column: added +Colour', '[2 City, 2 Colour] +red']);
  expect(told(word(wide, narrow))).toEqual(['[1 Bike, 2] column: removed -Colour', '[2 City, 2 Colour] -red']);
  expect(announced(word(narrow, narrow.replaceAll('3000', '10')))).toHaveLength(1);
});

// prettier-ignore
test.each([
  ['moved', 'A|B|Moved|今日は晴れです|☐ I agree', 'Moved|A|B|今日は晴れですね|☒ I agree', ['move: Moved', '今日は晴れです|+ね', '-☐|+☒| I agree']],
  ['deleted', 'Nothing of this long sentence stays|☐ I agree', '☒ I agree|Quite other words follow afterwards', ['-Nothing of this long sentence stays', '-☐|+☒| I agree', '+Quite other words follow afterwards']],
])('an edit next to a %s paragraph is singled out', (_, before, after, expected) => {
  const [older, newer] = [before, after].map((texts) => texts.split('|').map(paragraph).join(''));
  expect(told(word(older, newer))).toEqual(expected);
});

test.each([
  ['', '1', 'added'],
  ['1', '', 'removed'],
  ['1', '0', 'removed'],
  ['1', '1" w:formatting="1', 'changed'],
])('a restriction enforced as %j and then as %j was %s', (before, after, how) => {
  const [older, newer] = [before, after].map((value) => {
    const settings = value && `<w:documentProtection w:edit="readOnly" w:enforcement="${value}"/>`;
    return partsWith(paragraph('Text'), { settings }).bytes();
  });
  expect(compare('docx', older, newer)).toMatchObject([{ kind: 'restriction', how }]);
});

test.each([
  ['variables', 'word/settings.xml', 'a-variable'],
  ['buildingBlocks', 'word/glossary/document.xml', 'a-boilerplate'],
])('changed %s are called that', (kind, part, text) => {
  const newer = marked('a');
  newer.edit(part, text, 'other');
  expect(compare('docx', marked('a').bytes(), newer.bytes())).toMatchObject([{ kind }]);
});

test('items that all move on by one number are folded, and others are not', () => {
  const list = (items) => `<ol>${[...items].map((item) => `<li>${item}</li>`).join('')}</ol>`;
  expect(told(page(list('ABCDE'), list('NABCDE')))).toEqual(['+1. N', 'numbering: -1.|+2.| A|\n…\n|-5.|+6.| E']);
  const jumping = list('ABCDE').replace('<li>C', '<li value=9>C').replace('<ol', '<ol start=2');
  expect(told(page(list('ABCDE'), jumping)).join()).toContain('-3.|+9.| C');
});
