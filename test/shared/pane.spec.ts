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
