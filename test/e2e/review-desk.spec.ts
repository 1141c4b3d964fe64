import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';

test('a reviewer goes through the queue by keys, and a skipped object stays away', async ({ pane, as, page }) => {
  const oid = SAMPLE.aboutUs;
  const html = new TextDecoder('latin1').decode(await as('editor').getContent({ oid }));
  const content = new TextEncoder().encode(html.replace('Cologne', 'Bonn'));
  await as('editor').checkOut({ oid });
  await as('editor').checkIn({ oid, content, keepCheckOut: false, remark: '' });
  await as('editor').submit({ oids: [oid] });
  await pane.inBrowser(`?oid=${SAMPLE.submitted}`);
  await pane.signIn('reviewer');
  const desk = page.getByRole('group', { name: /^Review of/ });
  await expect(desk).toContainText('1 of 2');
  await expect(desk).toBeFocused();

  await page.keyboard.press('x');
  await expect(pane.field('Remark')).toBeFocused();
  await page.keyboard.type('rs');
  await expect(pane.field('Remark')).toHaveValue('rs');
  await page.keyboard.press('Escape');
  await expect(desk).toBeFocused();

  await page.keyboard.press('s');
  await expect(desk).toContainText('2 of 2');
  await expect(page.frameLocator('iframe').locator('del')).toContainText(['Cologne']);
  await expect(page.frameLocator('iframe').locator('ins')).toContainText(['Bonn']);
  await expect(pane.button('Skip')).toBeEnabled();
  await page.keyboard.press('r');
  await expect(pane.dialog.getByRole('button', { name: 'Release', exact: true })).toBeEnabled();
  await expect(pane.dialog.locator('ins')).toContainText(['Bonn']);
  await page.keyboard.press('Control+Enter');
  await expect(pane.status).toContainText('is released');
  await expect(page.getByRole('listitem').filter({ hasText: 'Skipped' })).toContainText(/From .+, /);
});

test('the release of a page that was never live shows that page', async ({ pane, as, page }) => {
  const content = Buffer.from('<h1>Brand new</h1>');
  const oid = await as('editor').create({ objectData: { topic: '1', objectType: 'HTML', title: 'New' }, content });
  await as('editor').submit({ oids: [oid] });
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn('reviewer');
  await expect(page.getByRole('group', { name: /^Review of/ })).toBeFocused();
  await page.keyboard.press('r');
  await expect(pane.dialog.frameLocator('iframe').getByText('Brand new')).toBeVisible();
});
