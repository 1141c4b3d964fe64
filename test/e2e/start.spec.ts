import { expect, test } from '../support/fixtures';

test.use({ sandboxOptions: { demoSite: true } });

const startView = (page) => page.getByRole('region', { name: 'Change your website in three steps' });

test('a role’s button signs in without storing a password, and leads to a queue', async ({ pane, page }) => {
  await pane.inBrowser();
  await expect(pane.main).toContainText('Edit your website’s pages and documents in Word');
  await page.getByRole('button', { name: 'Try as a reviewer' }).click();
  await expect(startView(page)).toContainText('npm run sideload');
  await pane.tab('My work').click();
  await expect(pane.row('City cargo bike')).toBeVisible();
  const stored = await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
  expect(stored).not.toMatch(/password/i);
  expect(stored).not.toContain(btoa('reviewer:reviewer'));
});

test('in Word, the start view leaves once an object was opened', async ({ pane, page }) => {
  await pane.inWord();
  await pane.signIn();
  await expect(startView(page)).toContainText('opens the text here in Word');
  await expect(startView(page)).not.toContainText('See it in Word');
  await pane.open('Accessories');
  await pane.inWord();
  await pane.signIn();
  await expect(pane.main).toContainText('Recently opened');
  await expect(startView(page)).toHaveCount(0);
});

test.describe('in front of a real server', () => {
  test.use({ gatewayOptions: { sandboxAccounts: undefined }, viewport: { width: 1280, height: 800 } });

  test('there are no roles to try, and the start view names the ribbon’s button', async ({ pane, page }) => {
    await pane.inBrowser();
    await expect(pane.field('User name')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Try as' })).toHaveCount(0);
    await pane.signIn();
    await expect(startView(page)).toContainText('Open WCM');
  });
});
