import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SAMPLE } from '../support/accounts';
import { startCommand } from '../support/command';
import { expect, gatewayFor, test } from '../support/fixtures';
import { startNginx } from '../support/nginx';
import { Pane } from '../support/pane';

test('uploads over the limit get 413 each time, and nginx keeps both replicas', async ({ sandbox }) => {
  const start = () => startCommand(['serve', '--port', '0', '--wcm', sandbox.url, '--max-content-mb', '30']);
  const replicas = await Promise.all([start(), start()]);
  const nginx = await startNginx(replicas);
  const body = Buffer.alloc(67_000_000, 'A');
  const statuses = [];
  for (let round = 0; round < 8; round++)
    statuses.push(
      (await fetch(`${nginx.url}/soap`, { method: 'POST', body })).status,
      (await fetch(`${nginx.url}/healthz`)).status,
    );
  const errors = nginx.errors();
  nginx.close();
  await Promise.all(replicas.map((replica) => replica.close()));
  expect([statuses, errors]).toEqual([Array(8).fill([413, 200]).flat(), '']);
});

/** The built pane as another release: each script has another name. */
function nextRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'wcm-release-'));
  cpSync('dist/pane', folder, { recursive: true, filter: (path) => !/\.(gz|br)$/.test(path) });
  const scripts = readdirSync(join(folder, 'js'));
  const hashes = new RegExp(
    [readFileSync(join(folder, 'release.txt')), ...scripts.join().match(/[\da-f]{8}(?=\.js)/g)].join('|'),
    'g',
  );
  const renamed = (text) => text.replace(hashes, (hash) => [...hash].reverse().join(''));
  for (const name of ['index.html', 'taskpane.html', 'release.txt', ...scripts.map((script) => `js/${script}`)]) {
    writeFileSync(join(folder, name), renamed(readFileSync(join(folder, name), 'utf8')));
    renameSync(join(folder, name), join(folder, renamed(name)));
  }
  return folder;
}

test('an upgrade of one replica at a time leaves no pane blank, and an open pane keeps its work', async ({
  sandbox,
  page,
  browser,
}) => {
  const paneFolder = nextRelease();
  const replicas = await Promise.all([gatewayFor(sandbox.url), gatewayFor(sandbox.url)]);
  const nginx = await startNginx(replicas);
  const upgrade = async (index) => {
    await replicas[index].close();
    replicas[index] = await gatewayFor(sandbox.url, { paneFolder, port: Number(new URL(replicas[index].url).port) });
  };
  const pane = new Pane(page, `${nginx.url}/`);
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  word.type('Typed before the upgrade');
  await upgrade(0);
  for (let load = 0; load < 6; load++) {
    const other = new Pane(await browser.newPage(), pane.url);
    await other.inBrowser();
    await other.signIn('editor2');
    await expect(other.field('Search')).toBeVisible();
    await other.page.close();
  }
  await upgrade(1);
  await page.evaluate(() => dispatchEvent(new Event('visibilitychange')));
  await expect(pane.main).toContainText('There is an update');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  nginx.close();
  await Promise.all(replicas.map((replica) => replica.close()));
  rmSync(paneFolder, { recursive: true });
});
