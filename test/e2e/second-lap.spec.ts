import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';
import { read, region, stateOf } from '../support/looking';

// Years before the computer's clock, so that only the server's can tell what is to come.
const START = new Date('2011-01-10T08:00Z');
const FEBRUARY = new Date('2011-02-01T08:00Z');
let now;
test.beforeEach(() => void (now = START));
test.use({ sandboxOptions: { now: () => now ?? START, clearsDateAtRejection: true, yearOneForNoDate: true } });
const oid = SAMPLE.aboutUs;

test('a page goes from check-out through a scheduled submit, a rejection and a correction to its release on the right date', async ({
  pane,
  sandbox,
}) => {
  const visit = async () => (await fetch(new URL('/pages/prod/company/about.html', sandbox.url))).text();
  const comeAs = async (user) => {
    const word = await pane.inWord(undefined, `?oid=${oid}`);
    await pane.signIn(user);
    return word;
  };
  let word = await comeAs('editor');
  await expect(pane.main).toContainText('Live: 1.0.0.');
  await pane.checkOut();
  word.replaceText('Cologne', 'Bon');
  await pane.button('Check in and submit').click();
  await pane.field('Release date').fill('2011-02-01T09:00');
  await pane.field('Remark').fill('We move in February');
  await pane.confirm('Check in and submit');
  await expect(pane.status).toContainText(
    'is submitted. Once released, this version goes live on Feb 1, 2011, 9:00 AM.',
  );

  await comeAs('reviewer');
  await pane.act('Reject', { remark: 'Bonn has two n' });
  await expect(pane.status).toContainText('is rejected');

  word = await comeAs('editor2');
  await expect(pane.main).toContainText('make the correction and submit again. Release date: Feb 1, 2011, 9:00 AM.');
  await pane.checkOut();
  word.replaceText('Bon', 'Bonn');
  await pane.act('Check in', { remark: 'Added the n' });
  await expect(pane.main).toContainText('Live: 1.0.0. Your change is not submitted yet.');
  await pane.tab('My work').click();
  await region(pane, 'My drafts').getByText('About us').click();
  await expect(pane.main.getByRole('button').first()).toHaveText('Submit');
  await pane.button('Submit').click();
  await expect(pane.field('Release date')).toHaveValue('2011-02-01T09:00');
  await pane.confirm('Submit');
  await expect(pane.status).toContainText('is submitted');

  await comeAs('reviewer');
  await expect(pane.main).toContainText(/We move in February.*Bonn has two n.*Added the n.*Submitted by Second editor/);
  await pane.button('Release').click();
  await expect(pane.dialog).toContainText(
    /Goes live on Feb 1, 2011, 9:00 AM.*since the live version 1.0.0.*CologneBonn/,
  );
  await pane.confirm('Release');
  await expect(pane.status).toContainText('is released. Goes live on Feb 1, 2011, 9:00 AM.');
  await pane.open('About us');
  await expect(pane.main).toContainText('Goes live on Feb 1, 2011, 9:00 AM. Visitors see 1.0.0 until then.');
  await pane.tab('My work').click();
  await expect(region(pane, 'Scheduled')).toContainText('About us');
  now = new Date(+FEBRUARY - 1000);
  expect(await visit()).toContain('Cologne');
  now = FEBRUARY;
  expect(await visit()).toContain('Bonn');
  await comeAs('editor');
  await expect(pane.main).toContainText('Live: 2.0.0.');
});

test('dropping a date is said and asked about, and the reviewer learns of it', async ({ pane, as }) => {
  await as('editor').change({ objectData: { objectId: oid, pendingReleaseDate: FEBRUARY } });
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  await pane.button('Submit').click();
  await pane.field('Release date').fill('');
  await expect(pane.dialog).toContainText('This is earlier than asked');
  await pane.confirm('Submit');
  await pane.confirm('Publish earlier');
  await expect(pane.status).toContainText('This version goes live as soon as it is released.');
  await expect(pane.page.getByRole('list', { name: 'Remarks' })).toContainText('dropped on purpose');
});

test('the e-mail of a cancelled rejection does not go out with the release', async ({ pane, sandbox }) => {
  await pane.inBrowser(`?oid=${SAMPLE.submitted}`);
  await pane.signIn('reviewer');
  await pane.button('Reject').click();
  await pane.field('Remark').fill('No');
  await pane.field('Send an e-mail').check();
  await pane.confirm('Cancel');
  await pane.act('Release');
  await expect(pane.status).toContainText('is released. This version goes live now.');
  expect(sandbox.store.data.outbox).toEqual([]);
});

test('a draft that the released pane stored opens whole, but its e-mail does not go with a release', async ({
  pane,
  page,
}) => {
  const value = { remark: 'Kept', releaseDate: '2011-03-01T10:00', sendMail: true, subject: 'S', text: 'T', cc: '' };
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await page.evaluate(
    ([keys, json]) => keys.forEach((key) => localStorage.setItem(`wcm//InternetSite/admin/draft/${key}`, json)),
    [[SAMPLE.priceList, SAMPLE.submitted], JSON.stringify({ formatVersion: 1, value })],
  );
  await pane.signIn('admin');
  await pane.button('Submit').click();
  await expect(pane.field('Release date')).toHaveValue('2011-03-01T10:00');
  await expect(pane.field('Subject')).toHaveValue('S');
  await pane.confirm('Cancel');
  await pane.open('Spring press release');
  await pane.button('Release').click();
  await expect(pane.field('Remark')).toHaveValue('Kept');
  await expect(pane.field('Send an e-mail')).not.toBeChecked();
});

test('a version that was submitted after the tick is not released', async ({ pane, as, page }) => {
  await as('editor').submit({ oids: [SAMPLE.care] });
  await pane.inBrowser();
  await pane.signIn('reviewer');
  await pane.tab('My work').click();
  await region(pane, 'Waiting for my review').getByRole('button', { name: 'Select' }).click();
  await pane.field('All on this page').check();
  await as('admin').reject({ oids: [SAMPLE.care] });
  await as('editor').submit({ oids: [SAMPLE.care] });
  await page.evaluate(() => dispatchEvent(new Event('visibilitychange')));
  await expect(pane.main).toContainText('no longer selected: Care instructions');
  await pane.act('Release');
  await expect(pane.status).toContainText('“Spring press release” is released');
  expect(await stateOf(as('admin'), SAMPLE.care)).toBe('submitted');
});

test('a release warns of an expiry that comes first, and a live page can be taken offline', async ({ pane, as }) => {
  await as('editor').change({ objectData: { objectId: oid, expireDate: new Date('2011-01-20T08:00Z') } });
  await as('editor').submit({ oids: [oid], pendingReleaseDate: FEBRUARY });
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn('reviewer');
  await pane.button('Release').click();
  await expect(pane.dialog).toContainText('This object expires on Jan 20, 2011, 9:00 AM, before it goes live.');
  await pane.confirm('Cancel');
  await pane.choose('More', 'Take offline');
  await pane.confirm('Take offline');
  await expect(pane.main).toContainText('Offline: visitors can’t open this object.');
  await pane.tab('My work').click();
  await expect(region(pane, 'Expires within 30 days')).toContainText('About us');
});

test('a restore shows what it changes, says that visitors don’t see it yet, and offers the submit', async ({
  pane,
  as,
}) => {
  await as('editor').submit({ oids: [SAMPLE.priceList] });
  await as('reviewer').release({ oids: [SAMPLE.priceList] });
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 1.0.0', 'Restore');
  await expect(pane.dialog.locator('ins')).toHaveText('2,900');
  await pane.confirm('Restore');
  await expect(pane.main).toContainText('Live: 2.0.0. Your change is not submitted yet.');
  await expect(pane.button('Submit')).toBeInViewport();
  expect(await read(as('admin'), SAMPLE.priceList, 'version')).toMatchObject({ major: 2, micro: 1 });
});

test('an editor puts a page back online without editing it', async ({ pane, sandbox }) => {
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn('admin');
  await expect(pane.main).toContainText('Live: 1.0.0.');
  await expect(async () => {
    await pane.button('More').press('Enter');
    await pane.page.getByRole('menuitem', { name: 'Take offline' }).click({ timeout: 2000 });
  }).toPass();
  await pane.confirm('Take offline');
  await pane.button('Put back online').click();
  await expect(pane.status).toContainText('is a draft again');
  await pane.act('Submit');
  await expect(pane.status).toContainText('is submitted');
  await pane.act('Release');
  await expect(pane.status).toContainText('is released');
  expect((await fetch(new URL('/pages/prod/company/about.html', sandbox.url))).status).toBe(200);
});

test('a release that another client has left without its date needs the reviewer’s yes', async ({ pane, as }) => {
  await as('editor').submit({ oids: [SAMPLE.priceList], pendingReleaseDate: FEBRUARY });
  await as('reviewer').release({ oids: [SAMPLE.priceList] });
  await as('editor').change({ objectData: { objectId: SAMPLE.priceList, subtitle: 'Corrected' } });
  await as('editor').submit({ oids: [SAMPLE.priceList] });
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn('reviewer');
  await pane.button('Release').click();
  await expect(pane.dialog).toContainText(/This version goes live now.*earlier than asked.*live version 1.0.0.*2,950/);
  await expect(pane.dialog.getByRole('button', { name: 'Release' })).toBeDisabled();
  await pane.field('Publish earlier than asked').check();
  await pane.confirm('Release');
  await expect(pane.status).toContainText('is released. This version goes live now.');
});
