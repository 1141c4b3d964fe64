import fc from 'fast-check';
import { zipSync } from 'fflate';
import { compareDocx, inspectDocx, withBinding } from '../../../src/formats';
import { readZip } from '../../../src/formats/zip';
import { docx, paragraph, Parts, partsWith, run } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';

const print = (body, options?) => inspectDocx(partsWith(body, options).bytes()).fingerprint;

describe('the fingerprint', () => {
  test('ignores how Word splits runs and marks its sessions', () => {
    fc.assert(
      fc.property(fc.array(fc.string({ minLength: 1 }), { minLength: 1, maxLength: 5 }), (pieces) => {
        const split = pieces.map((piece) => run(piece, '<w:b/>')).join('<w:proofErr w:type="spellStart"/>');
        const noisy = `<w:p w:rsidR="00AB"><w:bookmarkStart w:id="0" w:name="_GoBack"/><w:bookmarkEnd w:id="0"/>${split}</w:p>`;
        expect(print(noisy, { settings: '<w:zoom w:percent="80"/>' })).toBe(
          print(`<w:p>${run(pieces.join(''), '<w:b/>')}</w:p>`),
        );
      }),
      { numRuns: 30 },
    );
  });

  test('sees every kind of edit', () => {
    const base = () => partsWith(paragraph('a b'));
    const prints = [
      base(),
      partsWith(paragraph('a  b')),
      partsWith(paragraph('a b') + '<w:p/>'),
      partsWith(`<w:p>${run('a b', '<w:i/>')}</w:p>`),
      partsWith(`<w:p>${run('a', '<w:i/>')}${run(' b')}</w:p>`),
      partsWith(`<w:p><w:pPr><w:jc w:val="center"/></w:pPr>${run('a b')}</w:p>`),
      partsWith(paragraph('a b'), { section: '<w:pgSz w:orient="landscape"/>' }),
      base().addWordPart('styles', 'styles', '<w:style w:styleId="Normal"/>'),
      base().addWordPart('header', 'hdr', paragraph('x')),
      base().addWordPart('header', 'hdr', paragraph('y')),
      base().setProperties('<dc:title>T</dc:title>'),
      base().add('word/document.xml', 'image', 'word/media/a.png', new Uint8Array(1)),
      base().add('word/document.xml', 'image', 'word/media/a.png', new Uint8Array(2)),
    ].map((parts) => inspectDocx(parts.bytes()).fingerprint);
    expect(new Set(prints).size).toBe(prints.length);
  });
});

describe('the comparison', () => {
  const rich = () =>
    partsWith(
      `${paragraph('Text')}<w:p><w:ins w:id="1"/><w:r><w:drawing/></w:r><w:sdt/></w:p><w:tbl><w:tr/></w:tbl><w:p><w:pPr><w:sectPr/></w:pPr></w:p>`,
      { section: '<w:headerReference w:type="default" r:id="header"/>' },
    )
      .addWordPart('header', 'hdr', paragraph('Head'))
      .addWordPart('footnotes', 'footnotes', `<w:footnote w:id="1">${paragraph('Note')}</w:footnote>`)
      .addWordPart('comments', 'comments', `<w:comment w:id="1">${paragraph('Why?')}</w:comment>`);

  test.each([
    ['text', 'document', 'Text'],
    ['headersAndFooters', 'header', 'Head'],
    ['notes', 'footnotes', /<w:footnote .*<\/w:footnote>/],
    ['comments', 'comments', /<w:comment .*<\/w:comment>/],
    ['trackedChanges', 'document', '<w:ins w:id="1"/>'],
    ['pictures', 'document', '<w:drawing/>'],
    ['tables', 'document', '<w:tbl><w:tr/></w:tbl>'],
    ['contentControls', 'document', '<w:sdt/>'],
    ['sections', 'document', '<w:sectPr/>'],
  ])('names missing %s', (feature, part, lost) => {
    expect(compareDocx(rich().bytes(), rich().edit(`word/${part}.xml`, lost, '').bytes())).toEqual([feature]);
  });

  test('does not mind an added empty paragraph', () => expect(compareDocx(docx('a'), docx('a', ''))).toEqual([]));
});

test('removing our traces leaves another add-in’s pane alone', () => {
  const exported = (settings) =>
    Object.assign(new FakeWord(withBinding(docx('a'), '{"a":"<&>"}')), { settings }).export();
  expect(inspectDocx(exported({})).binding).toBe('{"a":"<&>"}');
  expect(new Parts(withBinding(exported({ 'wcm.binding': '1' }), undefined)).names(/webext|customXml/)).toEqual([]);
  expect(new Parts(withBinding(exported({ citations: '1' }), undefined)).names(/webextension1|customXml/)).toHaveLength(
    1,
  );
});

describe('refusals', () => {
  const declaring = (size) => {
    const zip = Buffer.from(zipSync({ 'a.xml': new Uint8Array(1_000_000) }));
    zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  };
  const chained = () =>
    Array.from({ length: 30 })
      .reduce(
        (parts, _, n) => parts.add(n ? `p${n - 1}.xml` : 'word/document.xml', 'chart', `p${n}.xml`, '<a/>'),
        new Parts(docx('a')),
      )
      .bytes();

  test.each([
    ['unpacksTooLarge', () => declaring(2 ** 31)],
    ['corrupt', () => declaring(100)],
    ['corrupt', () => docx('a').subarray(0, -30)],
    ['notDocx', () => zipSync({ 'xl/workbook.xml': new Uint8Array(1) })],
    ['doctype', () => new Parts(docx('a')).set('other.xml', '<!DOCTYPE a><a/>').bytes()],
    ['tooDeep', () => partsWith('<w:sdt>'.repeat(300) + '</w:sdt>'.repeat(300)).bytes()],
    ['tooDeep', chained],
  ])('%s', (problem, file) => expect(() => inspectDocx(file())).toThrow(expect.objectContaining({ problem })));

  test('a flipped bit in stored data fails its checksum', () => {
    const zip = zipSync({ a: [new Uint8Array(100), { level: 0 }] });
    zip[60] ^= 1;
    expect(() => readZip(zip)).toThrow('checksum');
  });
});
