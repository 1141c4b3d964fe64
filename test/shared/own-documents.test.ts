import { blankDocx, pageToDocx, sampleDocx, textToDocx, withBinding } from '../../src/formats';
import { newErrors } from '../support/open-xml-sdk';
import { utf8 } from '../support/page-edits';

const PAGE = `<h1>Title</h1><blockquote>A quote</blockquote><pre>a\tb</pre>
<p><b><i><u><s><sub><code>All</code></sub></s></u></i></b> <a href="a.htm">link</a> <%= code %></p>
<ol start=3 type=a><li>One<ul><li>Two</ul></ol>
<table border=1><tr><th colspan=2>Head<tr><td rowspan=2>a<td>b<tr><td>c</table>
<table><tr><td><img src=spacer.gif width=1><td><table><tr><td>Inner</table></table>`;

test.each(
  Object.entries({
    'the sample of "Check this Word"': sampleDocx,
    'a blank document': blankDocx,
    'a marked document': () => withBinding(blankDocx(), '{"oid":"1"}'),
    'a page': () => pageToDocx(utf8(PAGE)),
    'a text': () => textToDocx(utf8('One\n\n\tTwo')),
  }),
)('Microsoft’s SDK finds no error in %s', async (_, make) => {
  expect(await newErrors(make(), [])).toEqual([]);
});
