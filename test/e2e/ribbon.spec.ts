import { expect, test } from '../support/fixtures';
import { currentWord, press } from '../support/ribbon';

test('the ribbon acts on the running pane, and a checked-out document opens it', async ({ pane, page }) => {
  const word = await pane.inWord(currentWord());
  await pane.signIn();
  await expect.poll(() => word.shellCalls.join()).toMatch(/Enabled Wcm.CheckIn false/);
  await press(page, 'checkIn');
  await expect(pane.status).toContainText('belongs to no object yet');
  await pane.open('Price list');
  await pane.checkOut();
  await expect.poll(() => word.shellCalls.join()).toMatch(/Enabled Wcm.CheckIn true/);
  await pane.open('About us');
  await press(page, 'showHistory');
  await expect(pane.tab('Versions')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('heading', { name: 'Price list' })).toBeVisible();
  await press(page, 'checkInAndSubmit');
  await expect(pane.dialog).toContainText('Check in and submitTo “Price list”');

  word.shellCalls = [];
  await pane.inWord(word);
  await expect.poll(() => word.shellCalls.join()).toMatch(/SetAppRuntimeState Visible/i);
  expect(word.shellCalls.join()).toMatch(/Start.* (Background|Load)/i);
  await press(page, 'checkIn');
  await pane.signIn();
  await pane.confirm('Check in');
  await pane.confirm('Discard check-out');
  await expect(pane.status).toContainText('discarded');
  await press(page, 'checkIn');
  await expect(pane.status).toContainText('belongs to no object');
});
