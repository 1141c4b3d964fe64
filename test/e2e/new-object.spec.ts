import { SAMPLE } from '../support/accounts';
import { docx, textOf } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';
import { becomes, read, region, stateOf } from '../support/looking';

test('a document goes from creation through rejection and correction to release', async ({ pane, as }) => {
  const word = await pane.inWord(new FakeWord(docx('Draft')));
  await pane.signIn();
  await pane.button('New object').click();
  await pane.field('Title').fill('Autumn news');
  await pane.dialog.getByRole('button', { name: 'Press' }).click();
  await pane.confirm('Create');
  await expect(pane.status).toContainText(/is created.*is checked out/);
  await expect(pane.main).toContainText('InternetSite › Press');
  word.type('Secnod line');
  await pane.act('Check in and submit');
  await expect(pane.status).toContainText('is submitted');

  await becomes(pane, 'reviewer');
  await region(pane, 'Waiting for my review').getByText('Autumn news').click();
  await pane.act('Reject', { remark: 'There is a typo' });
  await expect(pane.status).toContainText('is rejected');

  await becomes(pane, 'editor');
  await expect(region(pane, 'Rejected')).toContainText('Reviewer: There is a typo');
  await region(pane, 'Rejected').getByText('Autumn news').click();
  await pane.checkOut();
  word.replaceText('Secnod', 'Second');
  await pane.act('Check in and submit');
  await expect(pane.status).toContainText('is submitted');

  await becomes(pane, 'reviewer');
  await region(pane, 'Waiting for my review').getByText('Autumn news').click();
  await pane.act('Release');
  await expect(pane.status).toContainText('is released');
  expect([await stateOf(as('admin'), '18'), textOf(await as('admin').getContent({ oid: '18' }))]).toEqual([
    'released',
    'Draft\nSecond line',
  ]);
});

test('the open document becomes a web page, and editing goes on', async ({ pane, as }) => {
  await as('admin').change({ objectData: { objectId: SAMPLE.root, template: SAMPLE.template } });
  const word = await pane.inWord(new FakeWord(docx('One')));
  await pane.signIn();
  await pane.button('New object').click();
  await pane.field('Title').fill('Page');
  await pane.field('Save as').selectOption('Web page');
  await pane.confirm('Create');
  await expect(pane.status).toContainText('is checked out');
  expect(await read(as('admin'), '18', 'template')).toBe(SAMPLE.template);
  word.type('Two');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect(new TextDecoder().decode(await as('admin').getContent({ oid: '18' }))).toMatch(
    /<body>\n<p>One<\/p>\n<p>Two<\/p>/,
  );
});
