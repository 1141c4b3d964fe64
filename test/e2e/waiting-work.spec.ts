import { createServer } from 'node:net';
import { SAMPLE } from '../support/accounts';
import { textOf } from '../support/docx';
import { expect, gatewayFor, test } from '../support/fixtures';
import { methodOf } from '../support/http';
import { Pane } from '../support/pane';

const oid = SAMPLE.priceList;
const cutOff = (context) => context.route(/\/(soap|config)/, (route) => route.abort());
const outboxOf = (pane: Pane) => pane.page.getByRole('list', { name: 'Outbox' });

async function queued(pane: Pane, action = 'Check in') {
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  await pane.page.waitForLoadState('networkidle');
  await cutOff(pane.page.context());
  word.type('Typed offline');
  await pane.act(action, { remark: 'From the train' });
  await expect(pane.status).toContainText('waits in the outbox');
  return word;
}

test('what is typed after an offline submit is called unsent, and has a Check in', async ({ pane, page, context }) => {
  const word = await queued(pane, 'Check in and submit');
  await pane.button('Save document').click();
  await expect.poll(() => word.saves).toEqual([['Prompt', 'Price list']]);
  await page.waitForTimeout(2500);
  word.type('Typed later');
  await page.evaluate(() => dispatchEvent(new Event('paragraphChanged')));
  await expect(pane.main).toContainText('What you have typed since is not in the waiting check-in');
  await context.unrouteAll();
  await expect(pane.main).toContainText('the reviewer sees an older text');
  await expect(pane.button('Check in')).toBeVisible();
});

test('text that was typed after an own check-in is not said to have had its check-out undone', async ({
  pane,
  page,
  context,
}) => {
  const word = await queued(pane);
  await context.unrouteAll();
  await expect(pane.status).toContainText('is checked in');
  await page.waitForTimeout(2500);
  word.type('Typed later');
  await page.evaluate(() => dispatchEvent(new Event('paragraphChanged')));
  await pane.act('Check in');
  await expect(pane.dialog).toContainText('nobody has changed its content');
  await expect(pane.dialog).not.toContainText('undone', { timeout: 1000 });
});

test('a line that breaks right after the check-out does not make it seem lost', async ({ pane, context }) => {
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await context.route(/\/soap/, (route) => (word.text.includes('bike') ? route.abort() : route.continue()));
  await pane.checkOut();
  word.type('Typed offline');
  await pane.act('Check in');
  await expect(pane.status).toContainText('waits in the outbox');
  await expect(pane.button('Check in')).toBeEnabled();
  await expect(pane.main).not.toContainText('no longer have', { timeout: 1000 });
});

test('a plain check-in says that it carries the waiting submit over', async ({ pane, context, as }) => {
  const word = await queued(pane, 'Check in and submit');
  word.type('Typed later');
  await pane.button('Check in').click();
  await expect(pane.dialog).toContainText('From the train');
  await expect(pane.dialog.getByRole('checkbox', { name: /as the waiting check-in would/ })).toBeChecked();
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('waits in the outbox');
  await context.unrouteAll();
  await expect(pane.main).toContainText('The changes wait for a reviewer');
  expect(textOf(await as('admin').getContent({ oid }))).toContain('Typed later');
});

test('uploads that fail leave the pane free, and show their cause', async ({ pane, context }) => {
  await queued(pane);
  await context.unrouteAll();
  await context.route(/\/soap/, (route) =>
    methodOf(route.request().postData() ?? '') === 'checkIn'
      ? route.fulfill({ status: 502, body: '<html>' })
      : route.continue(),
  );
  await pane.tab('My work').click();
  await expect(outboxOf(pane)).toContainText('Will be tried again. Last time:');
  await expect(pane.button('Send now')).toBeEnabled();
  await context.unrouteAll();
  await expect(outboxOf(pane)).toHaveCount(0);
});

test('after a changed password it asks for a sign-in, names the work at sign-out, and goes on', async ({
  pane,
  context,
  as,
}) => {
  await queued(pane);
  await pane.askToSignOut();
  await expect(pane.dialog).toContainText('Price list');
  await pane.confirm('Cancel');
  await context.unrouteAll();
  await context.route(/\/soap/, (route) => route.fulfill({ status: 401 }));
  await pane.status.getByRole('button', { name: 'Sign in again' }).click();
  await expect(pane.page.getByRole('main')).toContainText('A check-in of editor waits in this browser');
  await context.unrouteAll();
  await pane.signIn();
  await expect.poll(async () => textOf(await as('admin').getContent({ oid }))).toContain('Typed offline');
});

test('an entry for another website is counted and listed', async ({ pane, page }) => {
  await queued(pane);
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await done(indexedDB.open('wcm-word-addin')))
      .transaction('recovery', 'readwrite')
      .objectStore('recovery');
    const key = (await done(store.getAllKeys())).find((name) => /^outbox:.*editor$/.test(name));
    await done(store.put(await done(store.get(key)), key.replace('InternetSite', 'Intranet')));
  });
  await pane.tab('My work').click();
  await expect(outboxOf(pane)).toContainText('Goes out when you work in Intranet');
  await pane.askToSignOut();
  await expect(pane.dialog).toContainText('Price list (Intranet)');
});

test.describe('with service workers', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a pane whose gateway never answers opens, and queues a check-in', async ({ sandbox, page, as }) => {
    const gateway = await gatewayFor(sandbox.url);
    const pane = new Pane(page, gateway.url);
    const word = await pane.inWord(undefined, `?oid=${oid}`);
    await pane.signIn();
    await pane.checkOut();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await gateway.close();
    const port = Number(new URL(gateway.url).port);
    const sockets = [];
    const silent = createServer((socket) => sockets.push(socket.on('error', () => undefined))).listen(
      port,
      '127.0.0.1',
    );
    word.type('Typed offline');
    await pane.inWord(word);
    await pane.act('Check in and submit', { remark: 'From the train' });
    await expect(outboxOf(pane)).toContainText('From the train');
    for (const socket of sockets) socket.destroy();
    await new Promise((resolve) => silent.close(resolve));
    const again = await gatewayFor(sandbox.url, { port });
    await pane.signIn();
    await expect(pane.main).toContainText('The changes wait for a reviewer');
    expect(textOf(await as('admin').getContent({ oid }))).toContain('Typed offline');
    await again.close();
  });
});
