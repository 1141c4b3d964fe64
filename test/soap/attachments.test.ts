import { envelopeOf } from '../../src/soap/attachments';
import { parseXml } from '../../src/xml/parse';

test.each([
  ['windows-1252', Buffer.from('<a>5 \x80</a>', 'latin1')],
  ['CP1252', Buffer.from('<a>5 \x80</a>', 'latin1')],
  ['UTF-8', Buffer.from('\ufeff<a>5 €</a>')],
  ['UTF-16', Buffer.from('\ufeff<a>5 €</a>', 'utf16le')],
])('a MIME envelope in %s keeps its euro sign', (label, xml) => {
  const parts = [`--P\r\nContent-Type: text/xml; charset=${label}\r\n\r\n`, xml, '\r\n--P--\r\n'];
  const reply = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { bytes, charset } = envelopeOf(reply, 'multipart/related; boundary=P');
  expect(parseXml(bytes, charset).text()).toBe('5 €');
});
