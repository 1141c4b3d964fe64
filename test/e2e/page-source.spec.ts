import { expect, test } from '../support/fixtures';

test('a page’s check-in shows its source, and a failed proof needs a yes of its own', async ({ pane, as }) => {
  const content = Buffer.from('<b><table><tr><td>one two</td></tr></table></b>');
  const oid = await as('editor').create({ objectData: { topic: '1', objectType: 'HTML', title: 'Page' }, content });
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  word.replaceText('two', 'three');
  word.parts.edit('word/document.xml', '<w:b/>', '');
  await pane.button('Check in').click();
  await pane.dialog.getByText('Show the source').click();
  await expect(pane.dialog).toContainText('<td>one three</td>');
  await pane.confirm('Check in');
  await expect(pane.dialog).toContainText(
    /Before you go on.*would differ from your document.*Before.*one two.*After.*one three/,
  );
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('is checked in');
});
