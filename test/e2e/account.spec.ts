import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';
import { read } from '../support/looking';

test('a user works as a substitute, stops, and changes the password', async ({ pane, as, sandbox }) => {
  await pane.inBrowser();
  await pane.signIn('editor2');
  await pane.choose('Account: editor2', 'Work as a substitute');
  await pane.field('User name').fill('editor');
  await pane.confirm('Work as a substitute');
  await expect(pane.page.getByRole('banner')).toContainText('Standing in for editor');
  await pane.open('Care instructions');
  await pane.checkOut();
  await expect(pane.button('Check in')).toBeVisible();
  await pane.choose('Account: editor2', 'Stop substituting');
  await expect(pane.page.getByRole('banner')).not.toContainText('Standing in');
  await expect.poll(() => sandbox.logins.count()).toEqual({ logins: 1, licences: 0 });
  await pane.choose('Account: editor2', 'Change password');
  for (const name of ['New password', 'Repeat the new password']) await pane.field(name).fill('neu');
  await pane.confirm('Change password');
  await expect(pane.status).toContainText('password is changed');
  await pane.open('Catalogue');
  expect((await read(as('admin'), SAMPLE.care, 'modifiedBy')).name).toBe('editor');
});
