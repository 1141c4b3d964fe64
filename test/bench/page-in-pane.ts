import { execFileSync } from 'node:child_process';
import { clientFor } from '../support/accounts';
import { Parts } from '../support/docx';
import { Pane } from '../support/pane';
import { prosePage } from './prose';

/** In MB, of the largest of this browser's page processes. */
function rendererMemory() {
  const lines = String(execFileSync('ps', ['-eo', 'rss=,args='])).split('\n');
  return Math.max(...lines.filter((line) => line.includes('--type=renderer')).map((line) => parseInt(line))) / 1024;
}

/** A page's check-out as a file, and its check-in with one word changed, each from the click to the result. */
export async function pageInPane(page, url, kilobytes) {
  const wcm = clientFor(`${url}soap`, 'editor');
  const oid = await wcm.create({
    objectData: { topic: '1', objectType: 'HTML', title: 'Prose' },
    content: prosePage(kilobytes),
  });
  await wcm.logout();
  const pane = new Pane(page, url);
  page.setDefaultTimeout(300_000);
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  await pane.button('Check out').waitFor();
  await page.waitForLoadState('networkidle');
  await page.evaluate(`window.longest = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration)))).observe({ type: 'longtask' });`);
  let memory = 0;
  const sampling = kilobytes > 1024 && setInterval(() => (memory = Math.max(memory, rendererMemory())), 500);
  const start = performance.now();
  const { name, bytes } = await pane.download(() => pane.button('Check out').click());
  await pane.status.getByText('is checked out').waitFor();
  const out = performance.now() - start;
  const edited = new Parts(bytes).edit('word/document.xml', 'number 7<', 'figure 7<').bytes();
  const again = performance.now();
  await pane.act('Check in', { file: { name, bytes: edited } });
  await pane.status.getByText('is checked in').waitFor();
  clearInterval(sampling);
  return { out, back: performance.now() - again, memory, longest: await page.evaluate('longest') };
}
