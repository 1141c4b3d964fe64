import { SAMPLE } from '../support/accounts';
import { docx, textOf } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';
import { methodOf } from '../support/http';
import { utf8 } from '../support/page-edits';

const read = async (wcm, oid, key) => (await wcm.get({ oid, attributeKeys: [key] }))[key];
const stateOf = async (wcm, oid) => (await read(wcm, oid, 'objectState')).name;
const region = (pane, name) => pane.page.getByRole('region', { name, exact: true });

async function becomes(pane, user) {
  await pane.signOut();
  await pane.signIn(user);
  await pane.tab('My work').click();
}

function recordCalls(page) {
  const calls = [];
  page.on(
    'request',
    (request) => request.method() === 'POST' && request.url().endsWith('/soap') && calls.push(request.postData()),
  );
  return calls;
}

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

test('an object goes through the two-step review, and another leaves it', async ({ pane, as }) => {
  await pane.inBrowser(`?oid=${SAMPLE.care}`);
  await pane.signIn();
  await pane.choose('More', 'Assign a workflow');
  await expect(pane.dialog).toContainText('A reviewer checks');
  await pane.confirm('Assign a workflow');
  await expect(pane.page.getByRole('group', { name: 'Workflow' })).toContainText('Writing');
  await expect(pane.button('Submit')).toHaveCount(0);
  for (const [user, transition] of [
    ['editor', 'Send to review'],
    ['reviewer', 'Approve'],
    ['admin', 'Publish'],
  ]) {
    await becomes(pane, user);
    await region(pane, 'My workflow tasks').getByText('Care instructions').click();
    await pane.act(transition);
    await expect(pane.status).toContainText('is forwarded');
  }
  expect(await stateOf(as('admin'), SAMPLE.care)).toBe('released');
  await as('editor').assignWorkflow({ oid: SAMPLE.warranty, workflowOid: SAMPLE.workflow, startTransition: 'Start' });
  await pane.open('Warranty terms');
  await pane.act('Remove workflow');
  await expect(pane.status).toContainText('has left its workflow');
});

test('the manual’s example: list all PDFs, select some, submit them with an e-mail', async ({
  pane,
  as,
  sandbox,
  page,
}) => {
  await pane.inBrowser();
  await pane.signIn();
  await pane.button('Filters').click();
  await pane.field('Type').selectOption('PDF');
  await expect(page.getByRole('list', { name: 'Objects' }).getByRole('listitem')).toHaveText([
    /Care/,
    /Catalogue/,
    /Warranty/,
  ]);
  await pane.button('Select').click();
  for (const name of ['Care instructions', 'Warranty terms']) await page.getByRole('checkbox', { name }).check();
  await pane.button('Submit').click();
  await pane.field('Send an e-mail').check();
  await pane.field('Subject').fill('Two PDFs');
  await pane.confirm('Submit');
  await expect(pane.status).toContainText(/Care instructions” is submitted.*Warranty terms” is submitted/);
  expect([await stateOf(as('admin'), SAMPLE.care), sandbox.store.data.outbox]).toMatchObject([
    'submitted',
    [{ subject: 'Two PDFs', oids: [SAMPLE.care, SAMPLE.warranty] }],
  ]);
});

test('a topic with 5,000 children costs one request a page, and filters run on the server', async ({
  pane,
  sandbox,
  page,
}) => {
  sandbox.store.transaction(() => {
    const { objects } = sandbox.store.data;
    for (let index = 0; index < 5000; index++) {
      const copy = (objects[1000 + index] = { ...structuredClone(objects[SAMPLE.care]), oid: String(1000 + index) });
      Object.assign(copy.revisions[0], { modifiedDate: new Date(2020, 0, 1 + index) }).attributes.title =
        `Leaflet ${index}`;
    }
  });
  await pane.inBrowser();
  await pane.signIn();
  await expect(pane.row('Products')).toBeVisible();
  const calls = recordCalls(page);
  const rows = page.getByRole('list', { name: 'Objects' }).getByRole('listitem');
  await pane.row('Products').click();
  await pane.button('Next').click();
  await expect(rows.first()).toContainText('Leaflet 23');
  expect([await rows.count(), calls.map(methodOf)]).toEqual([25, ['filter', 'filter']]);
  await pane.button('Filters').click();
  await pane.field('Changed until').fill('2020-01-03');
  await pane.field('Author').fill('editor');
  await pane.field('State').selectOption('Edited');
  await pane.field('Order').selectOption('Newest');
  await expect(rows).toHaveText([/Leaflet 2/, /Leaflet 1/, /Leaflet 0/]);
});

test('versions are listed with their authors, compared, opened and restored', async ({ pane, as, page }) => {
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await expect(page.locator('iframe')).toBeVisible();
  await pane.tab('Versions').click();
  await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveText([
    /1\.0\.1Current.*Editor.*rain cover/,
    /1\.0\.0Released.*Administrator.*Approved/,
    /0\.1\.0/,
    /0\.0\.1/,
  ]);
  await pane.choose('Actions for version 1.0.0', 'Compare');
  await expect(pane.dialog.locator('del')).toHaveText('2,900');
  await pane.confirm('Close');
  await pane.choose('Actions for version 1.0.0', 'Open a copy');
  await expect.poll(() => word.windows.map(textOf)).toEqual([expect.stringContaining('2,900')]);
  await expect(pane.status).toContainText('was opened');
  await pane.choose('Actions for version 1.0.0', 'Restore');
  await pane.confirm('Restore');
  await expect(pane.status).toContainText('is restored');
  expect(textOf(await as('editor').getContent({ oid: SAMPLE.priceList }))).toContain('2,900');
});

test('only changed properties are sent, at once or with the check-in', async ({ pane, as, page }) => {
  const oid = SAMPLE.priceList;
  await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.tab('Properties').click();
  const calls = recordCalls(page);
  await pane.field('Keywords').fill('bikes\nprices, net');
  await pane.field('Language').selectOption('German (Germany)');
  await pane.button('Save').click();
  await expect(pane.status).toContainText('are saved');
  expect(calls.find((call) => methodOf(call) === 'change')).not.toMatch(/title|department/);
  await pane.checkOut();
  await pane.field('Department').fill('Finance');
  await pane.button('Check in').click();
  await expect(pane.dialog).toContainText('saved too: Department');
  await pane.field('Keep it checked out').check();
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('are saved');
  await expect(pane.button('Check in')).toBeEnabled();
  expect(
    await as('editor').get({ oid, attributeKeys: ['keywords', 'department', 'locale', 'objectState'] }),
  ).toMatchObject({
    keywords: ['bikes', 'prices, net'],
    department: 'Finance',
    locale: { language: 'de', country: 'DE' },
    objectState: { name: 'checked_out' },
  });
});

test('an object is noted on, copied, moved and deleted, with its references shown first', async ({ pane, as }) => {
  await as('editor').create({
    objectData: { topic: SAMPLE.products, objectType: 'HTML', title: 'Links' },
    content: utf8('<a href="catalogue.pdf">'),
  });
  await pane.inBrowser(`?oid=${SAMPLE.catalogue}`);
  await pane.signIn('admin');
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
