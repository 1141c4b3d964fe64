import { fileNameFor } from '../../../src/editing/document/file-names';

test.each([
  ['a/b: "c"?', 'a b c.docx'],
  ['CON', 'CON_.docx'],
  ['nul.old', 'nul_.old.docx'],
  ['Console', 'Console.docx'],
  ['~$Report', 'Report.docx'],
  ['Gru\u0308ße', 'Grüße.docx'],
  ['...', '7.docx'],
  ['Report.DOCX', 'Report.DOCX'],
  ['😀'.repeat(100), `${'😀'.repeat(50)}.docx`],
  [`${'a'.repeat(98)}. more`, `${'a'.repeat(98)}.docx`],
])('%s', (title, name) => expect(fileNameFor({ title, oid: '7' }, 'docx')).toBe(name));
