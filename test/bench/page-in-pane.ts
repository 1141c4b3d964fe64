import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clientFor } from '../support/accounts';
import { Parts } from '../support/docx';
import { Pane } from '../support/pane';
import { shows } from './measure';
import { prosePage } from './prose';

/** In MB, of the largest of this browser's page processes. */
function rendererMemory() {
  const lines = String(execFileSync('ps', ['-eo', 'rss=,args='])).split('\n');
  return Math.max(...lines.filter((line) => line.includes('--type=renderer')).map((line) => parseInt(line))) / 1024;
}

/** In the page's own time, from the last click or choice until it shows the text. */
async function timeOf(page, act, text) {
  await page.evaluate((wanted) => {
    new MutationObserver((_, observer) => {
      if (!document.body.textContent.includes(wanted)) return;
      window.took = performance.now() - window.acted;
      observer.disconnect();
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  }, text);
  const result = await act();
  await shows(page, text);
  await page.waitForTimeout(500);
  return [await page.evaluate('took'), result];
}

/** A page's check-out as a file, and the preview and the sending of its check-in with one word changed. */
export async function pageInPane(page, url, kilobytes, folder) {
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
    for (const type of ['click', 'change']) addEventListener(type, () => (window.acted = performance.now()), true);
    new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration)))).observe({ type: 'longtask' });`);
  let memory = 0;
  const sampling = kilobytes > 1024 && setInterval(() => (memory = Math.max(memory, rendererMemory())), 500);
  const [out, { name, bytes }] = await timeOf(
    page,
    () => pane.download(() => pane.button('Check out').click()),
    'is checked out',
  );
  const file = join(folder, name);
  writeFileSync(file, new Parts(bytes).edit('word/document.xml', 'number 7<', 'figure 7<').bytes());
  await pane.button('Check in').click();
  const choose = () => pane.dialog.locator('input[type=file]').setInputFiles(file);
  const [preview] = await timeOf(page, choose, 'figure');
  const [back] = await timeOf(page, () => pane.confirm('Check in'), 'is checked in');
  clearInterval(sampling);
  return { out, preview, back, memory, longest: await page.evaluate('longest') };
}
