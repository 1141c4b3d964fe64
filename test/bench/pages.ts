import { convertToHtml } from 'mammoth';
import { pageToDocx, patchPage } from '../../src/formats';
import { Body, utf8 } from '../support/page-edits';
import { ms, report, timed } from './measure';
import { prosePage } from './prose';

function roundTrip(kilobytes) {
  let html = '<html><body>';
  for (let index = 0; html.length < kilobytes * 1024; index++)
    html += `<h2>Part ${index}</h2>\n<p class=x>Gr&uuml;ße aus <b>Köln</b>, number ${index}. <a href="../a${index}.htm">More</a> is in the text.</p>\n<p>Same</p><ul><li>a<li>b</ul><table><tr><td>x<td>y${index}</table>\n`;
  const page = utf8(html);
  const body = new Body(pageToDocx(page));
  body.rewrite(/ text\./g, ' word.');
  const edited = body.bytes();
  return () => [pageToDocx(page), patchPage(page, edited)];
}

async function besideMammoth(kilobytes) {
  const page = prosePage(kilobytes);
  const body = new Body(pageToDocx(page));
  body.rewrite(/number 7</g, 'figure 7<');
  const edited = Buffer.from(body.bytes());
  const { ours, peer } = await timed({
    ours: () => patchPage(page, edited),
    peer: () => convertToHtml({ buffer: edited }),
  });
  report(`Patch and prove ${kilobytes} KB of prose`, `${ms(ours)}, mammoth ${ms(peer)}`, 'as fast', ours <= peer);
}

export async function benchPages() {
  await besideMammoth(100);
  await besideMammoth(1024);
  const { small, large } = await timed({ small: roundTrip(100), large: roundTrip(1024) }, 3);
  report(
    'A page out and in',
    `100 KB ${ms(small)}, 1 MB ${ms(large)}, ${(large / small).toFixed(1)} times as long`,
    'about 10, at most 15',
    large / small <= 15,
  );
}
