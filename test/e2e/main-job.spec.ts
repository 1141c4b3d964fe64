import { SAMPLE } from '../support/accounts';
import { docx, textOf } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';
import { mainJob } from '../support/main-job';

for (const host of ['Word', 'file'] as const) {
  test(`the main job works on the ${host} host and leaves no login behind`, async ({ pane, as, sandbox }) => {
    await mainJob({ pane, wcm: as('editor2'), host, user: 'editor2' });
    expect(sandbox.logins.count()).toEqual({ logins: 0, licences: 0 });
  });
}

test('a wrong password is named, and the sandbox says what it is', async ({ pane }) => {
  await pane.inBrowser();
  await expect(pane.main).toContainText('This is the sandbox');
  await pane.signIn('editor', 'wrong');
  await expect(pane.alert).toContainText('user name or password is wrong');
});

test('a document is found by browsing and by OID, with its facts', async ({ pane, as }) => {
  await as('editor2').checkOut({ oid: SAMPLE.priceList });
  await pane.inBrowser();
  await pane.signIn();
  await pane.row('Products').click();
  await pane.row('Price list').click();
  await pane.page.getByText('Type and OID').click();
  for (const fact of ['InternetSite › Products', 'Word document', 'Checked out', '1.0.2', 'Second editor'])
    await expect(pane.main).toContainText(fact);
  for (const action of ['Check out', 'Check in', 'Submit', 'Discard check-out'])
    await expect(pane.button(action)).toHaveCount(0);
  await pane.open('Catalogue', SAMPLE.catalogue);
});

test('a document that is not empty is replaced only after a yes', async ({ pane, as }) => {
  const word = await pane.inWord(new FakeWord(docx('My notes')), `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.button('Check out').click();
  await pane.confirm('Cancel');
  await expect(pane.button('Check out')).toBeEnabled();
  expect([word.text, (await as('editor').get({ oid: SAMPLE.priceList })).objectState.name]).toEqual([
    'My notes',
    'edited',
  ]);
  await pane.act('Check out');
  await expect(pane.status).toContainText('is checked out');
  expect(word.text).toContain('Rain cover');
});

test('an object without content starts blank, is remembered after reopening, and is checked in and submitted in one step', async ({
  pane,
  as,
  sandbox,
}) => {
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.withoutContent}`);
  await pane.signIn();
  await pane.checkOut();
  expect([word.text, word.settings['Office.AutoShowTaskpaneWithDocument']]).toEqual(['', 'true']);
  word.type('A good year');

  await pane.inWord(word.saveAs());
  await pane.signIn();
  await pane.button('Check in and submit').click();
  await pane.field('Remark').fill('First draft');
  await pane.field('Release date').fill('2099-01-31T08:30');
  await pane.field('Send an e-mail').check();
  await pane.field('Subject').fill('Please read');
  await pane.field('Text').fill('By Friday');
  await pane.field('Cc').fill('press@company.example');
  await pane.confirm('Check in and submit');
  await expect(pane.status).toContainText('is submitted');
  const oid = SAMPLE.withoutContent;
  expect(textOf(await as('editor').getContent({ oid }))).toBe('A good year');
  expect(await as('editor').get({ oid, attributeKeys: ['pendingReleaseDate'] })).toEqual({
    pendingReleaseDate: new Date('2099-01-31T07:30Z'),
  });
  expect(sandbox.store.data.outbox).toMatchObject([
    { subject: 'Please read', text: 'By Friday', cc: 'press@company.example' },
  ]);
});

test('a check-in can keep the check-out, which can then be discarded', async ({ pane, as }) => {
  const oid = SAMPLE.priceList;
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  word.type('Kept');
  await pane.button('Check in').click();
  await pane.field('Keep it checked out').check();
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('is checked in');
  word.type('Discarded');
  await pane.act('Discard check-out');
  await expect(pane.status).toContainText('is discarded');
  expect(textOf(await as('editor').getContent({ oid }))).toMatch(/Kept$/);
  expect((await as('editor').get({ oid })).objectState.name).toBe('edited');
});

test('a dropped file is checked in', async ({ pane, as, page }) => {
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  await pane.button('Check in').click();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'Dropped.docx'));
      return transfer;
    },
    [...docx('Dropped')],
  );
  await page.getByText('Drop the file here.').dispatchEvent('drop', { dataTransfer });
  await pane.confirm('Check in');
  await expect(pane.dialog).toContainText('will lack them or have them changed: Styles.');
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect(textOf(await as('editor').getContent({ oid: SAMPLE.priceList }))).toBe('Dropped');
});

test('the log is paged, newest first', async ({ pane, as, page }) => {
  for (let number = 1; number <= 25; number++)
    await as('editor').addRemark({ oid: SAMPLE.care, remark: `Remark ${number}` });
  await pane.inBrowser(`?oid=${SAMPLE.care}`);
  await pane.signIn();
  await pane.tab('Log').click();
  const entries = page.getByRole('tabpanel').getByRole('listitem');
  await expect(entries).toHaveCount(20);
  await expect(entries.first()).toContainText('Remark 25');
  await pane.button('Show older entries').click();
  await expect(entries).toHaveCount(26);
});

test('a failure shows the most specific message, what to do, and the chain behind Details', async ({
  pane,
  sandbox,
  page,
}) => {
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  sandbox.store.transaction(() => (sandbox.store.data.runlevel = 8));
  await pane.button('Check out').click();
  await expect(pane.alert).toContainText('needs run level 10');
  await expect(pane.alert).toContainText('Try again later');
  await expect(page.getByText('The sandbox could not carry out')).toBeHidden();
  await page.getByText('Details').click();
  await expect(page.getByText('The sandbox could not carry out')).toBeVisible();
});

test('closing the pane frees the licence', async ({ pane, sandbox, page }) => {
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  expect(sandbox.logins.count()).toEqual({ logins: 1, licences: 1 });
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => sandbox.logins.count()).toEqual({ logins: 0, licences: 0 });
});
