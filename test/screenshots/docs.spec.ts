import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';

test('the pictures in the docs', async ({ pane, page }) => {
  await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  await expect(pane.main).toContainText('Added the rain cover');
  await page.screenshot({ path: 'docs/images/document.png' });
});
