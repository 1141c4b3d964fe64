import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';
import { expect, gatewayFor, test } from '../support/fixtures';
import { mainJob } from '../support/main-job';
import { Pane } from '../support/pane';

test.describe('under a sub-path, without recovery copies', () => {
  test.use({ gatewayOptions: { basePath: '/apps/wcm', recoveryCopies: false } });
  test('the main job works, breaches no policy and stores no copy', async ({ pane, as, page }) => {
    const breaches = [];
    page.on(
      'console',
      (message) =>
        /Content Security Policy/.test(message.text()) &&
        !/telemetry/.test(message.text()) &&
        breaches.push(message.text()),
    );
    await mainJob({ pane, wcm: as('editor'), host: 'Word' });
    // The pane opens its database to look for check-ins that still wait, but must put nothing in.
    const { origins } = await page.context().storageState({ indexedDB: true });
    const databases = origins.flatMap((origin) => origin['indexedDB'] ?? []);
    expect(databases).toMatchObject([{ name: 'wcm-word-addin', stores: [{ records: [] }] }]);
    expect([breaches, await pane.field('Stay signed in').count()]).toEqual([[], 0]);
  });
});

test.describe('with a secret', () => {
  test.use({ gatewayOptions: { secret: 'a secret of at least thirty-two characters' } });
  test('a user stays signed in across windows and a change of password, until they sign out', async ({
    pane,
    page,
  }) => {
    const stored = () => page.evaluate(() => JSON.stringify(localStorage));
    await pane.inBrowser();
    await pane.field('Stay signed in').check();
    await pane.signIn('editor2');
    await expect(pane.row('Products')).toBeVisible();
    expect(await stored()).toMatch(/token/);
    expect(await stored()).not.toMatch(/grüße|ZWRpdG9y/);
    await pane.inBrowser();
    await pane.choose('Account: editor2', 'Change password');
    for (const name of ['New password', 'Repeat the new password']) await pane.field(name).fill('neu');
    await pane.confirm('Change password');
    await expect(pane.status).toContainText('password is changed');
    await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
    await pane.checkOut();
    await pane.signOut();
    await pane.inBrowser();
    await expect(pane.field('Password')).toBeVisible();
    expect(await stored()).not.toMatch(/token/);
  });
});

test('a user switches among websites, and a document signs in to its own', async ({ page, sandbox }) => {
  const other = await startSandbox();
  await clientFor(other.url, 'editor').change({ objectData: { objectId: SAMPLE.priceList, title: 'Staff prices' } });
  const websites = Object.entries({ Internet: sandbox, Intranet: other }).map(([name, { url }]) => ({
    name,
    url,
    rootOid: '1',
  }));
  const gateway = await gatewayFor('', { websites });
  const pane = new Pane(page, gateway.url);
  const word = await pane.inWord();
  await pane.signIn();
  await pane.choose('Account: editor', 'Switch to Intranet');
  await expect(page.getByRole('heading', { name: 'Intranet' })).toBeVisible();
  await pane.open('Staff prices');
  await pane.checkOut();
  await expect.poll(() => sandbox.logins.count().logins).toBe(0);
  await pane.inWord(word);
  await expect(pane.field('Website')).toHaveValue('Intranet');
  await page.close();
  await Promise.all([gateway.close(), other.close()]);
});

test('an error’s details show the request’s id', async ({ pane, page }) => {
  await pane.inBrowser();
  const refusal = page.waitForResponse((response) => response.status() === 401);
  await pane.signIn('editor', 'wrong');
  await page.getByText('Details').click();
  await expect(pane.alert).toContainText(`Request ID: ${(await refusal).headers()['x-request-id']}`);
});
