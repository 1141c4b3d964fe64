import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';

test('side by side, each column scrolls by itself and the tab’s title follows the object', async ({ pane, page }) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await expect(page).toHaveTitle('Price list – WCM for Word');
  await expect(pane.tab('Versions')).toBeInViewport();
  await expect(page.locator('iframe')).toBeVisible();
  const heading = page.getByRole('heading', { name: 'Price list' });
  await heading.hover();
  await page.mouse.wheel(0, 2000);
  await expect(heading).not.toBeInViewport();
  await expect(pane.field('Search')).toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(pane.button('Account: editor')).toHaveText('editor');
  await pane.signOut();
  await expect(page).toHaveTitle('WCM for Word');
});

test('a confirmation leaves by itself, but not from under the pointer, and a next step stays', async ({
  pane,
  page,
}) => {
  await page.clock.install();
  await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  await page.mouse.move(0, 0);
  await page.clock.runFor(20_000);
  await expect(pane.status).toContainText('is checked out');
  await pane.act('Add a note', { remark: 'Seen' });
  await pane.status.getByText('Price list').hover();
  await page.clock.runFor(20_000);
  await expect(pane.status).toContainText('Price list');
  await pane.tab('Log').click();
  await page.clock.runFor(20_000);
  await expect(pane.status).toBeEmpty();
});
