import { launchOptions } from '../../scripts/find-browser';
import { expect, test } from '../support/fixtures';
import { mainJob } from '../support/main-job';
import { WebPane } from '../support/web-pane';

const options = launchOptions();
test.use({
  viewport: { width: 1000, height: 800 },
  // The test's gateway is on this machine, which a user would be asked to allow.
  permissions: ['local-network-access'],
  launchOptions: {
    ...options,
    args: [
      ...options.args,
      // It replaces Playwright's list, which switches storage partitioning off.
      '--disable-features=Translate',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  },
});

test('the main job works on office.js’s code for the web, in nested frames', async ({ pane, page, as, sandbox }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(...(/(?<=hosted\/)word-.+/.exec(request.url()) ?? [])));
  await mainJob({ pane: new WebPane(page, pane.url), wcm: as('editor2'), host: 'Word', user: 'editor2' });
  expect(scripts).toEqual(['word-web-16.00.js']);
  expect(sandbox.logins.count()).toEqual({ logins: 0, licences: 0 });
});

test('under another site the storage is another, and the document and the ribbon still work', async ({
  pane: { url },
  page,
}) => {
  const pane = new WebPane(page, url);
  const word = await pane.inWord();
  await pane.signIn();
  await pane.open('Price list');
  await pane.checkOut();
  await pane.frame.evaluate(() => localStorage.setItem('trace', 'first site'));

  pane.site = 'https://word.cloud.microsoft';
  await pane.inWord(word);
  await pane.signIn();
  expect(await pane.frame.evaluate(() => localStorage.getItem('trace'))).toBeNull();
  await pane.frame.parentFrame().evaluate(() => window.clickRibbon('history'));
  await expect(pane.tab('Versions')).toHaveAttribute('aria-selected', 'true');
  word.type('An edit');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
});
