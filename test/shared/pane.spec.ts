import { expect, test } from '@playwright/test';
import { gatewayFor } from '../support/fixtures';
import { Pane } from '../support/pane';
import { startPeer } from '../support/shared';

let peer, gateway;
test.beforeAll(async () => {
  peer = await startPeer();
  gateway = await gatewayFor(peer.url);
});
test.beforeEach(() => peer.control('reset'));
test.afterAll(() => Promise.all([gateway.close(), peer.close()]));

test('a page on the Axis peer changes only where it was edited, in its own encoding', async ({ page }) => {
  const stored = async () => Buffer.from(await (await peer.control('content/3')).arrayBuffer()).toString('latin1');
  const before = await stored();
  const pane = new Pane(page, gateway.url);
  const word = await pane.inWord(undefined, '?oid=3');
  await pane.signIn();
  await pane.checkOut();
  expect(word.text).toBe('Über uns\nGrüße aus Köln.');
  word.replaceText('Köln', 'Düsseldorf für 5 € <script>');
  await pane.button('Check in').click();
  await expect(pane.dialog.locator('del')).toHaveText('Köln');
  await expect(pane.dialog.locator('ins')).toHaveText('Düsseldorf für 5 € <script>');
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect(await stored()).toBe(before.replace('Köln', 'Düsseldorf für 5 &#8364; &lt;script&gt;'));
});

test('the pane offers only what the Axis peer has, and no view fails', async ({ page }) => {
  const pane = new Pane(page, gateway.url);
  await pane.inBrowser('?oid=3');
  await pane.signIn();
  await pane.button('More').click();
  await expect(page.getByRole('menuitem')).toHaveText(['Open a copy', 'Check out as a file']);
  await page.keyboard.press('Escape');
  await pane.tab('Properties').click();
  await pane.field('Heading').fill('Neu');
  await pane.button('Save').click();
  await expect(pane.status).toContainText('are saved');
  await pane.tab('Find').click();
  await pane.button('Filters').click();
  await pane.field('Type').selectOption('PDF');
  await pane.button('Select').click();
  await pane.field('All on this page').check();
  await pane.act('Submit');
  await pane.status.getByRole('button', { name: '4 objects are submitted.' }).click();
  await expect(pane.status).toContainText('“007” is submitted');
  await expect(pane.field('Changed from')).toHaveCount(0);
  await pane.signOut();
  await pane.signIn('qa');
  await pane.tab('My work').click();
  await expect(page.getByRole('region', { name: 'Waiting for my review' })).toContainText('007');
  await expect(page.getByRole('region', { name: 'Rejected' })).toHaveCount(0);
  await expect(page.getByText(/workflow/i).or(pane.alert)).toHaveCount(0);
  await pane.open('007');
  await pane.act('Release');
  await expect(pane.status).toContainText('is released');
});
