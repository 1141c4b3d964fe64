import fc from 'fast-check';
import { parse } from 'parse5';
import { patchPage } from '../../../src/formats';
import { paragraph, run, textOf } from '../../support/docx';
import { edited, utf8 } from '../../support/page-edits';

// Each @ becomes a word that the page has only once.
const around = (content, ...tags) =>
  fc.tuple(fc.constantFrom(...tags), content).map(([tag, inner]) => tag.replace('…', () => inner));
const several = (part, maxLength = 3) =>
  fc.array(part, { minLength: 1, maxLength, size: 'max' }).map((parts) => parts.join(''));
const { page } = fc.letrec((tie) => ({
  inline: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      '@ ',
      '@ ',
      ' @\r\n  ',
      '@ &amp; gr&uuml;n 😀 ',
      '@<br>\n',
      '@ <!-- note --> ',
      '@ <%= "<b>" %> ',
      '@ <img src=a.gif alt="x"> ',
      '@ {VIPDATE} ',
    ),
    around(
      several(tie('inline'), 2),
      '<b>…</b>',
      '<EM>…</EM>',
      '<a href="../x y.htm" target=_blank>…</a>',
      '<font color=red>…</font>',
      '<sub>…</sub>',
    ),
  ),
  block: fc.oneof(
    { maxDepth: 3 },
    around(several(tie('inline')), '<p>…</p>\n', '<P class=a>…\n', '<h2 id=h>…</h2>', '<div>…</div>', '<pre>\n…</pre>'),
    fc.constantFrom(
      '<p>twin</p>',
      '<p class=b>twin</p>',
      '<hr>',
      '<script>a<b</script>',
      '<!-- between -->',
      '<p></p>',
    ),
    around(
      several(around(fc.oneof(tie('inline'), several(tie('block'), 2)), '<li>…</li>\n', '<LI>@ …')),
      '<ul>\n…</ul>',
      '<ol>…</ol>',
    ),
    around(
      several(
        around(
          several(
            around(
              fc.oneof(tie('inline'), tie('block'), fc.constant('')),
              '<td>…</td>',
              '<TH>…',
              '<td colspan=2>…',
              '<td rowspan=2>…',
            ),
          ),
          '<tr>…</tr>\n',
          '<tr>…',
        ),
      ),
      '<table>…</table>',
      '<table><tbody>…</tbody></table>',
    ),
    around(several(tie('block')), '<div class=w>…</div>', '<blockquote>…</blockquote>'),
  ),
  page: around(
    several(tie('block'), 5),
    '…',
    '<!DOCTYPE html>\n<html><head><title>T</title></head>\n<body onload="a()">\n…</body></html>\n',
  ),
}));
const numbered = page.map((html) => {
  let count = 0;
  return html.replace(/@/g, () => `w${++count}w`);
});

/** The numbered words as a browser reads them. */
function wordsIn(html) {
  const text = (node) => (node.nodeName === '#text' ? node.value : ` ${(node.childNodes ?? []).map(text).join('')} `);
  return text(parse(html)).match(/w\d+w|twin/g) ?? [];
}

test('any markup at all comes back as it was', () => {
  const scraps = [
    '<p>',
    '</p>',
    '<b>',
    '</b>',
    '<i>',
    '</i>',
    '<td>',
    '</td>',
    '<tr>',
    '</tr>',
    '<table>',
    '</table>',
    '<li>',
    '<ul>',
    '</ul>',
    '<pre>',
    '</pre>',
    '<h1>',
    '</h2>',
    '<div>',
    '</div>',
    '<caption>',
    '<form>',
    '</form>',
    '<x-y>',
    '</x-y>',
    '<a href=x>',
    '</a>',
    '<br>',
    '<hr>',
    '<!--',
    '-->',
    '<%',
    '%>',
    '<',
    '&',
    '&amp',
    '&#0;',
    '&#10;',
    '⟦',
    'a',
    'b c',
    ' ',
    '\r\n',
    '\t',
    '\0',
    '\u00a0',
    '😀',
    '<dd>',
    '<tbody>',
    '<blockquote>',
    '<script>',
    '</body>',
  ];
  fc.assert(
    fc.property(several(fc.constantFrom(...scraps), 30), (html) => {
      expect(edited(html)).toMatchObject({ html, remarks: [] });
    }),
    { numRuns: 600 },
  );
});

test('no edit gives the same bytes, even without the bookmarks, and changing a word changes only that word', () =>
  fc.assert(
    fc.property(numbered, fc.nat(), (html, choice) => {
      const words = html.match(/w\d+w/g) ?? [];
      const word = words[choice % words.length];
      expect(edited(html)).toMatchObject({ html, remarks: [] });
      const withoutBookmarks = edited(html, (body) => body.rewrite(/<w:bookmark[^>]*>/g, ''));
      expect(withoutBookmarks.html).toBe(html);
      if (word) expect(edited(html, (body) => body.retype(word, 'new')).html).toBe(html.replace(word, 'new'));
    }),
    { numRuns: 200 },
  ));

const EDITS = {
  remove: (body, word) => body.after(word, '<w:p/>') && body.cut(word),
  add: (body, word, _, fresh) => body.after(word, paragraph(fresh)),
  addBefore: (body, word, _, fresh) => body.before(word, paragraph(fresh)),
  addAlike: (body, word, _, fresh) =>
    body.after(word, `<w:p>${/<w:pPr>.*<\/w:pPr>/.exec(body.pieces[body.find(word)])?.[0] ?? ''}${run(fresh)}</w:p>`),
  move: (body, word, other) => body.find(word) !== body.find(other) && body.after(other, EDITS.remove(body, word)),
  embolden: (body, word, _, fresh) => body.change(word, /<\/w:p>$/, `${run(` ${fresh}`, '<w:b/>')}$&`),
  restyle: (body, word, _, fresh) =>
    body.change(
      word,
      /^<w:p>(<w:pPr>.*?<\/w:pPr>)?/,
      `<w:p><w:pPr><w:pStyle w:val="Heading4"/></w:pPr>${run(`${fresh} `)}`,
    ),
  indent: (body, word) =>
    (body.pieces[body.find(word)] = body.pieces[body.find(word)].replace(
      /ilvl w:val="(\d)"/,
      (_, level) => `ilvl w:val="${level === '0' ? 1 : 0}"`,
    )),
  addTable: (body, word, _, fresh) =>
    body.after(word, `<w:tbl><w:tr><w:tc>${paragraph(fresh)}</w:tc></w:tr></w:tbl><w:p/>`),
};

test('after any edits the page reads as the document does, and keeps what Word did not show', () =>
  fc.assert(
    fc.property(
      numbered,
      fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 }),
      (html, edits) => {
        const result = edited(html, (body) =>
          edits.forEach(([name, first, second], index) => {
            body.rewrite('', '');
            const words = body.pieces.join('').match(/w\d+w/g);
            if (words) EDITS[name](body, words[first % words.length], words[second % words.length], `w90${index}w`);
          }),
        );
        expect(wordsIn(result.html)).toEqual(textOf(result.docx).match(/w\d+w|twin/g) ?? []);
        const unseen = (text) => (text.match(/<!--.*?-->|<head>.*<\/head>|<body.*?>/g) ?? []).sort();
        expect(unseen(result.html)).toEqual(unseen(html));
        const again = new TextDecoder().decode(patchPage(utf8(result.html), result.docx).content);
        expect(wordsIn(again)).toEqual(wordsIn(result.html));
      },
    ),
    { numRuns: 300 },
  ));

const soup = several(
  fc.constantFrom(
    ...[
      '@ ',
      '@ ',
      '@ ',
      '@ ',
      '<p>',
      '</p>',
      '<p class=a>',
      '<div>',
      '</div>',
      '<h2 id=h>',
      '</h2>',
      '<ul>',
      '<ol start=3>',
      '<li>',
      '</ul>',
      '</ol>',
    ],
    ...[
      '<b>',
      '</b>',
      '<i>',
      '</i>',
      '<font color=red>',
      '</font>',
      '<a href=x>',
      '<a name=n>',
      '</a>',
      '<br>',
      '<hr>',
      '<!-- c -->',
    ],
    ...[
      '<table><tr><td>',
      '<td></td><td>',
      '<tr><td>',
      '</table>',
      '<% if (a<b) { %>',
      '<% } %>',
      '${a} ',
      '{{b}} ',
      '& ',
      '< ',
      '{ ',
    ],
  ),
  40,
).map((html) => {
  let count = 0;
  return `<p>@ </p>${html}`.replace(/@/g, () => `w${++count}w`);
});

/** For each numbered word, the colour, bold and link that a browser gives it. */
function looksIn(node, around = [], looks = {}) {
  for (const word of node.value?.match(/w\d+w/g) ?? []) looks[word] = [...new Set(around)].sort().join();
  const counts = /^(font|b|i)$/.test(node.nodeName) || node.attrs?.some(({ name }) => name === 'href');
  for (const child of node.childNodes ?? []) looksIn(child, counts ? [...around, node.nodeName] : around, looks);
  return looks;
}

test('in tag soup one word changes exactly, and any other edit is right or announced', () => {
  const outcomes = { right: 0, announced: 0 };
  fc.assert(
    fc.property(
      soup,
      fc.constantFrom('remove', 'add', 'addAlike', 'move'),
      fc.nat(),
      fc.nat(),
      (html, name, first, second) => {
        const words = textOf(edited(html).docx).match(/w\d+w/g);
        const [word, other] = [words[first % words.length], words[second % words.length]];
        expect(edited(html).html).toBe(html);
        expect(edited(html, (body) => body.retype(word, 'new')).html).toBe(html.replace(word, 'new'));

        const result = edited(html, (body) => EDITS[name](body, word, other, 'w900w'));
        const isAnnounced = result.remarks.some(({ code }) => code === 'proofFailed');
        outcomes[isAnnounced ? 'announced' : 'right']++;
        if (isAnnounced) return;
        const wanted = textOf(result.docx).match(/w\d+w/g) ?? [];
        expect(wordsIn(result.html).filter((shown) => [...words, 'w900w'].includes(shown))).toEqual(wanted);
        const [before, after] = [looksIn(parse(html)), looksIn(parse(result.html))];
        for (const kept of words.filter((old) => wanted.includes(old)))
          expect([kept, after[kept]]).toEqual([kept, before[kept]]);
        expect(result.html.split('<!-- c -->')).toHaveLength(html.split('<!-- c -->').length);
      },
    ),
    { numRuns: 400 },
  );
  expect(outcomes.right).toBeGreaterThan(9 * outcomes.announced);
});
