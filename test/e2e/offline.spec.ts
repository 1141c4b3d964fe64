import { SAMPLE } from '../support/accounts';
import { textOf } from '../support/docx';
import { expect, gatewayFor, test } from '../support/fixtures';
import { Pane } from '../support/pane';

const oid = SAMPLE.priceList;
const remarksOf = async (client, action) =>
  (await client.getLastLogEntries({ oid })).filter((entry) => entry.action === action).map(({ remark }) => remark);

async function checkedOut(pane: Pane) {
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  await pane.page.waitForLoadState('networkidle');
  return word;
}
const cutOff = (context) => context.route(/\/(soap|js\/|config)/, (route) => route.abort());

test('offline, a check-in waits, a later one replaces it, and two panes send it once', async ({
  pane,
  as,
  context,
}) => {
  const before = await remarksOf(as('admin'), 'checkIn');
  const word = await checkedOut(pane);
  const second = new Pane(await context.newPage(), pane.url);
  await second.inBrowser();
  await second.signIn();
  await expect(second.field('Search')).toBeVisible();
  await second.page.waitForLoadState('networkidle');
  await cutOff(context);
  for (const [action, remark] of [
    ['Check in', 'First'],
    ['Check in and submit', 'Second'],
  ]) {
    word.type(remark);
    await pane.act(action, { remark });
    await expect(pane.status).toContainText('waits in the outbox');
    await pane.button('Dismiss').click();
  }
  await pane.tab('My work').click();
  await expect(pane.page.getByRole('list', { name: 'Outbox' }).getByRole('listitem')).toHaveText([/submit.*Second/]);
  await expect(pane.page.getByRole('list', { name: 'Recovery copies' })).toContainText('Only here');
  await context.unrouteAll();
  await expect.poll(async () => (await remarksOf(as('admin'), 'submit'))[0]).toBe('Second');
  await expect(pane.page.getByRole('list', { name: 'Outbox' })).toHaveCount(0);
  expect([await remarksOf(as('admin'), 'checkIn'), textOf(await as('admin').getContent({ oid }))]).toEqual([
    ['Second', ...before],
    word.text,
  ]);
  await pane.tab('Document').click();
  await expect(pane.main).toContainText('The changes wait for a reviewer');
  await expect(pane.main).not.toContainText(/outdated|no longer have/);
});

test('a waiting check-in that needs an answer overwrites nothing, and can be cancelled', async ({
  pane,
  as,
  context,
}) => {
  const word = await checkedOut(pane);
  await cutOff(context);
  word.type('Mine');
  await pane.act('Check in');
  await expect(pane.status).toContainText('waits in the outbox');
  await as('admin').undoCheckOut({ oids: [oid] });
  await context.unrouteAll();
  await expect(pane.status).toContainText('needs your answer');
  await pane.tab('My work').click();
  await pane.button('Send now').click();
  await expect(pane.dialog).toContainText(/check.* out again/i);
  await pane.confirm('Cancel');
  await pane.act('Don’t send');
  await expect(pane.page.getByRole('list', { name: 'Outbox' })).toHaveCount(0);
  await expect(pane.page.getByRole('list', { name: 'Recovery copies' })).toContainText('Only here');
  expect(textOf(await as('admin').getContent({ oid }))).not.toContain('Mine');
});

test('a view whose code failed to load comes back with the connection', async ({ pane, context, page }) => {
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  await expect(pane.tab('Properties')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await context.setOffline(true);
  await pane.tab('Properties').click();
  await expect(page.getByRole('tabpanel')).toContainText('could not be loaded');
  await context.setOffline(false);
  await expect(pane.field('Title')).toHaveValue('Price list');
});

test.describe('with service workers', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the pane opens without the gateway, shows the outbox, and sends it after the next sign-in', async ({
    sandbox,
    as,
    page,
  }) => {
    let gateway = await gatewayFor(sandbox.url);
    const pane = new Pane(page, gateway.url);
    const word = await checkedOut(pane);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await gateway.close();
    word.type('Typed offline');
    await pane.act('Check in', { remark: 'From the train' });
    await expect(pane.status).toContainText('waits in the outbox');
    await pane.inWord(word);
    await expect(page.getByRole('list', { name: 'Outbox' })).toContainText('From the train');
    await page.getByRole('list', { name: 'Recovery copies' }).getByRole('button').first().click();
    await expect.poll(() => word.windows.map(textOf)).toEqual([word.text]);
    const kept = await page.evaluate(async () =>
      (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url),
    );
    expect(kept.filter((url) => !/\.(js|html|png)$/.test(url))).toEqual([]);
    gateway = await gatewayFor(sandbox.url, {
      port: Number(new URL(gateway.url).port),
      officeJsUrl: 'https://new.example/office.js',
    });
    await expect(pane.field('User name')).toHaveValue('editor');
    await pane.signIn();
    await expect(pane.status).toContainText('is checked in');
    expect(textOf(await as('admin').getContent({ oid }))).toContain('Typed offline');
    // The gateway's page of now, not the kept one.
    expect(await (await page.reload()).text()).toContain('new.example');
    await gateway.close();
  });
});
