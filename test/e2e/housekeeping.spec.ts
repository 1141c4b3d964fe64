import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';
import { read } from '../support/looking';
import { utf8 } from '../support/page-edits';

test('an object is noted on, copied, moved and deleted, with its references shown first', async ({ pane, as }) => {
  await as('editor').create({
    objectData: { topic: SAMPLE.products, objectType: 'HTML', title: 'Links' },
    content: utf8('<a href="catalogue.pdf">'),
  });
  await pane.inBrowser(`?oid=${SAMPLE.catalogue}`);
  await pane.signIn('admin');
  await pane.tab('Log').click();
  await pane.act('Add a note', { remark: 'Seen' });
  await expect(pane.page.getByRole('tabpanel').getByRole('listitem').first()).toContainText(/Note added.*Seen/);
  await pane.choose('More', 'Copy');
  await pane.confirm('Copy');
  await expect(pane.status).toContainText('This is the copy');
  await pane.choose('More', 'Move');
  await pane.confirm('InternetSite');
  await pane.confirm('Move');
  await expect(pane.status).toContainText('is moved');
  expect(await read(as('admin'), '19', 'topic')).toBe(SAMPLE.root);
  await pane.open('Workshop');
  await pane.choose('More', 'Delete');
  await expect(pane.dialog).toContainText('Other objects link to these: Workshop');
  await pane.confirm('Delete');
  await expect(pane.status).toContainText('is deleted');
  await pane.act('Confirm deletion');
  await expect(pane.status).toContainText(/removed for good.*Next to review/);
  await pane.page.goBack();
  await expect(pane.main).toContainText('does not exist any more');
});
