import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pageToDocx, patchPage, patchText, textToDocx } from '../../src/formats';
import { pngFile } from '../../src/sandbox/seed/files';
import { convertWithLibreOffice } from '../support/libre-office';
import { Body, utf8, variantsOf } from '../support/page-edits';
import { SHARED, sharedFile } from '../support/shared';

const WORDS = {
  'fragment-utf8-bom.html': 'kursiv',
  'layout-table-cp1252.html': 'Monat',
  'legacy-latin1.html': 'Ausweis',
};
const RICH = `<h1><a name=top></a>Title <b>bold</b></h1><p>A <code>word</code> <u>b</u> <s>c</s> x<sup>2</sup>&shy;y&#8209;z <a href="#top">up</a> <a href="/a b/ü.htm?x=1&amp;y=%20#z"><img src=a.png alt="A &amp; B"></a> <a href="javascript:go()">js</a> <a href="https://a.example">abs</a></p>
<ol><li><p>a</p><p>b</p><li><h3>c</h3><ul><li>d</ul></ol><blockquote><ul><li>q</ul></blockquote><pre>\ta\n\n b</pre><pre>c</pre><dl><dt>t<dd>d</dl>
<table><caption>Cap</caption><thead><tr><th rowspan=2><b>h</b><th colspan=9>i<tr><td>j<td></thead><tr><td><table><tr><td>in</table></table><table><tr><td colspan=2>x</table><p><br></p><p>&nbsp;</p>`;

/** The same word replaced in the bytes, whatever their encoding. */
function replaced(bytes, word) {
  const form = [(text) => Buffer.from(text), (text) => Buffer.from(text, 'utf16le')].find((encode) =>
    Buffer.from(bytes).includes(encode(word)),
  );
  const at = Buffer.from(bytes).indexOf(form(word));
  return Buffer.concat([bytes.subarray(0, at), form('Qqq'), bytes.subarray(at + form(word).length)]);
}

test('each page and variant keeps its bytes without an edit and around a changed word, also through LibreOffice', () => {
  expect(readdirSync(join(SHARED, 'pages')).sort()).toEqual(Object.keys(WORDS));
  const pages = Object.entries(WORDS).flatMap(([file, word]) =>
    Object.entries(variantsOf(sharedFile(`pages/${file}`), file.includes('utf8') ? 'utf8' : 'latin1')).map(
      ([variant, bytes]) => ({ name: `${file}, ${variant}`, word, bytes }),
    ),
  );
  const cases = [...pages, { name: 'every feature', word: 'word', bytes: utf8(RICH) }].flatMap(
    ({ name, word, bytes }) => {
      const body = new Body(pageToDocx(bytes, new Map([['a.png', pngFile(30, 20)]])));
      const untouched = body.bytes();
      body.retype(word, 'Qqq');
      return [
        { name, bytes, docx: untouched, expected: bytes },
        { name: `${name}, edited`, bytes, docx: body.bytes(), expected: replaced(bytes, word) },
      ];
    },
  );
  const saved = convertWithLibreOffice(
    cases.map(({ docx }) => docx),
    'docx',
  );
  cases.forEach(({ name, bytes, docx, expected }, index) => {
    for (const file of [docx, saved[index]]) {
      const { content, remarks } = patchPage(bytes, file);
      expect([name, Buffer.from(content).toString('latin1'), remarks]).toEqual([
        name,
        Buffer.from(expected).toString('latin1'),
        [],
      ]);
    }
  });
}, 300_000);

test('plain text keeps its bytes through LibreOffice', () => {
  const original = Buffer.from('  a\tb \r\n\r\n   \r\nGr\xfc\xdfe\n', 'latin1');
  const { content, remarks } = patchText(original, convertWithLibreOffice([textToDocx(original)], 'docx')[0]);
  expect([Buffer.from(content), remarks]).toEqual([original, []]);
});

test('every public document becomes a page that a second check-in leaves alone', () => {
  for (const name of readdirSync(join(SHARED, 'documents')).filter((file) => file.endsWith('.docx'))) {
    const docx = sharedFile(`documents/${name}`);
    const html = (original) => new TextDecoder().decode(patchPage(original, docx, name).content);
    const first = html(new Uint8Array());
    expect([first, html(utf8(first))]).toEqual([expect.not.stringMatching(/style=|class=|mso/), first]);
  }
});
