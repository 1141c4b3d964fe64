import fc from 'fast-check';
import { decodeBase64, encodeBase64 } from '../../src/xml/base64';
import { escapeXml } from '../../src/xml/escape';
import { parseXml } from '../../src/xml/parse';
import { noise } from '../support/docx';

test('any text survives escaping and parsing', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.constantFrom('', ' ', '\r\n', '\t'), (text, space) => {
      expect(parseXml(`<a>${escapeXml(space + text + space)}</a>`).text()).toBe(space + text + space);
    }),
  );
});

test('characters that XML forbids become their nearest relatives', () => {
  expect(escapeXml('a\vb\fc\x1ed\0e\ud83d')).toBe('a\nb\nc\u2011d\ufffde\ufffd');
});

test('surrogate references, CDATA and comments read as their text', () => {
  expect(parseXml('<a>&#xD83D;&#xDE00; &#252;<!-- <!DOCTYPE x> --><![CDATA[&amp;<!DOCTYPE]]>&amp;lt;</a>').text()).toBe(
    '😀 ü&amp;<!DOCTYPE&lt;',
  );
});

test.each([
  ['a declared ISO-8859-1', Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>Grüße</a>', 'latin1')],
  ['UTF-8 with a mark', Buffer.from('\ufeff<a>Grüße</a>')],
  ['UTF-16 with a mark', Buffer.from('\ufeff<a>Grüße</a>', 'utf16le')],
  ['UTF-16 without one', Buffer.from('<a>Grüße</a>', 'utf16le').swap16()],
  ['UTF-8 that calls itself UTF-16', Buffer.from('<?xml version="1.0" encoding="UTF-16"?><a>Grüße</a>')],
])('%s is read', (_, bytes) => expect(parseXml(bytes).text()).toBe('Grüße'));

test.each([
  ['doctype', '<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>'],
  ['doctype', '<a><!DOCTYPE a></a>'],
  ['too-deep', `${'<a>'.repeat(100_000)}${'</a>'.repeat(100_000)}`],
  ['malformed', '<a><b>cut off</b>'],
  ['malformed', 'Bad Gateway'],
])('input is refused as %s', (problem, xml) =>
  expect(() => parseXml(xml)).toThrow(expect.objectContaining({ problem })),
);

test('long texts read the same as short ones', () => {
  const long = 'ä&amp;x > y\r\n'.repeat(3) + 'ö&lt;'.repeat(20_000);
  const root = parseXml(`<a><b>${long}</b><c><![CDATA[${long}]]></c><!-- > ${'z'.repeat(50_000)} --></a>`);
  expect(root.element('b').text()).toBe('ä&x > y\n'.repeat(3) + 'ö<'.repeat(20_000));
  expect(root.element('c').text()).toBe(long.replaceAll('\r', ''));
});

test.each(['', '\n', '\r\n', '&#13;\n'])('base64 with %j between its lines decodes', (lineEnd) => {
  for (const length of [0, 1, 2, 57, 200_000]) {
    const text = encodeBase64(noise(length)).replace(/.{76}/g, (line) => line + lineEnd);
    expect(Buffer.compare(parseXml(`<a>${text}</a>`).fromBase64(), noise(length))).toBe(0);
  }
});

test.each(['QUJD*UJD', 'QUJDR', 'QQ==QUJD'])('%s is not taken for base64', (text) =>
  expect(() => decodeBase64(text)).toThrow('not valid base64'),
);

test.each([1, 40_000])('%i euro signs in windows-1252 stay euro signs', (count) => {
  const xml = `<?xml version="1.0" encoding="windows-1252"?><a>${'\x80'.repeat(count)}</a>`;
  expect(parseXml(Buffer.from(xml, 'latin1')).text()).toBe('€'.repeat(count));
});
