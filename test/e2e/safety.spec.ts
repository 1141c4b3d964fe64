import { SAMPLE } from '../support/accounts';
import { docx, paragraph, partsWith, textOf, withPadding } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';

const oid = SAMPLE.priceList;
const stateOf = async (wcm, id = oid) => (await wcm.get({ oid: id })).objectState.name;
const checkIns = async (wcm) =>
  (await wcm.getLastLogEntries({ oid })).filter(({ action }) => action === 'checkIn').length - 1;

async function editing(pane) {
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  word.type('Mine');
  return word;
}

test('a failing slice, a short export and a corrupt one upload nothing and close the handle; then getOoxml stands in', async ({
  pane,
  as,
}) => {
  const word = await editing(pane);
  for (const misbehaviour of ['slice fails', 'export is short', 'export is corrupt']) {
    word.misbehaviours = new Set([misbehaviour]);
    await pane.act('Check in');
    await expect(pane.alert).toContainText('nothing was sent');
    expect([word.openHandles, await checkIns(as('editor'))]).toEqual([0, 0]);
    await pane.button('Dismiss').click();
  }
  word.misbehaviours = new Set(['no getFileAsync']);
  await pane.act('Check in');
  await expect(pane.status).toContainText('read another way');
  expect(textOf(await as('editor').getContent({ oid }))).toBe(word.text);
});

test('a failed insertion leaves the document intact or recoverable, and no lock; one that worked counts', async ({
  pane,
  as,
}) => {
  const word = await pane.inWord(new FakeWord(docx('My notes')), `?oid=${oid}`);
  await pane.signIn();
  word.misbehaviours = new Set(['insertion fails']);
  await pane.act('Check out');
  await expect(pane.alert).toContainText('Your document lost nothing');
  expect([word.text, await stateOf(as('editor'))]).toEqual(['My notes', 'edited']);

  word.misbehaviours = new Set(['insertion fails halfway']);
  await pane.act('Check out');
  await pane.button('Open the former document').click();
  await expect.poll(() => word.windows.map(textOf)).toEqual(['My notes']);
  expect(await stateOf(as('editor'))).toBe('edited');

  word.misbehaviours = new Set(['insertion works but reports failure']);
  await pane.checkOut();
  expect(word.text.match(/Price list/g)).toHaveLength(1);
});

test('what the insertion lost is named, and the intact file’s pane finds its object', async ({ pane, as }) => {
  const content = partsWith(paragraph('Body'), { section: '<w:headerReference w:type="default" r:id="header"/>' })
    .addWordPart('header', 'hdr', paragraph('Head'))
    .bytes();
  const created = await as('editor').create({
    objectData: { topic: '1', objectType: 'DOCX', title: 'Letter' },
    content,
  });
  const word = await pane.inWord(undefined, `?oid=${created}`);
  word.misbehaviours.add('insertion drops headers');
  await pane.signIn();
  await pane.button('Check out').click();
  await expect(pane.dialog).toContainText('Headers and footers');
  await pane.confirm('Open in a new window');
  await expect(pane.status).toContainText('opens in a new window');

  (await pane.inWord(new FakeWord(word.windows[0]))).type('More');
  await pane.signIn();
  await pane.act('Check in');
  await expect(pane.status).toContainText('“Letter” is checked in');
  expect(Buffer.from(await as('editor').getContent({ oid: created })).includes('word/header.xml')).toBe(true);
});

test('a large file opens in a new window and comes back whole', async ({ pane, as }) => {
  const created = await as('editor').create({
    objectData: { topic: '1', objectType: 'DOCX', title: 'Large' },
    content: withPadding(docx('Text'), 5_000_000),
  });
  const word = await pane.inWord(undefined, `?oid=${created}`);
  await pane.signIn();
  await pane.checkOut();
  (await pane.inWord(new FakeWord(word.windows[0]))).type('More');
  await pane.signIn();
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect(textOf(await as('editor').getContent({ oid: created }))).toBe('Text\nMore');
  await pane.tab('My work').click();
  await pane.page.getByRole('list', { name: 'Recovery copies' }).getByText('Large').click();
  await expect.poll(() => pane.word.windows.map(textOf)).toEqual(['Text\nMore']);
});

test('with the gateway gone, a copy is kept that can be listed, reopened and deleted, and the check-in goes out after a reload', async ({
  pane,
  as,
  page,
}) => {
  const word = await editing(pane);
  await page.route(/\/(soap|js\/)/, (route) => route.abort());
  await pane.act('Check in', { remark: 'Typed once' });
  await expect(pane.status).toContainText('waits in the outbox');
  await pane.tab('My work').click();
  const copies = page.getByRole('region', { name: 'Recovery copies' });
  await copies.getByRole('button', { name: /Price list.*Only here/ }).click();
  await expect.poll(() => word.windows.map(textOf)).toEqual([word.text]);
  await pane.act('Delete');
  await expect(copies.getByRole('listitem')).toHaveCount(0);

  await pane.inWord(word);
  await pane.signIn();
  await expect(pane.status).toContainText('is checked in');
  expect(await checkIns(as('editor'))).toBe(1);
});

test('recovery copies belong to one user', async ({ pane }) => {
  await editing(pane);
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  await pane.signOut();
  await pane.signIn('editor2');
  await pane.tab('My work').click();
  await expect(pane.main).toContainText('A copy is kept here before each upload');
});

test('when the password no longer works, it asks to sign in again and keeps the remark', async ({ pane, as }) => {
  await editing(pane);
  await as('editor').changePassword({ newPassword: 'another' });
  await pane.act('Check in', { remark: 'Typed once' });
  await pane.status.getByRole('button', { name: 'Sign in again' }).click();
  await pane.signIn('editor', 'another');
  await pane.button('Check in').click();
  await expect(pane.field('Remark')).toHaveValue('Typed once');
  await pane.dialog.getByRole('button', { name: 'Check in', exact: true }).dblclick();
  await expect(pane.status).toContainText('is checked in');
  expect(await checkIns(as('admin'))).toBe(1);
});

test('with storage blocked everything else works, and the pane says so', async ({ pane, page, as }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
  });
  const word = await editing(pane);
  await expect(pane.main).toContainText('There are no recovery copies');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect(textOf(await as('editor').getContent({ oid }))).toBe(word.text);
});

test('a binding that Word does not save is reported, and holds while the pane is open', async ({ pane }) => {
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  word.misbehaviours.add('settings are not saved');
  await pane.signIn();
  await pane.checkOut();
  await expect(pane.status).toContainText('could not save which object');
  word.type('Mine');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
});

test('an outdated copy says so, names who changed the object, and can be detached', async ({ pane, as }) => {
  const word = await editing(pane);
  await as('admin').undoCheckOut({ oids: [oid] });
  await as('editor2').checkOut({ oid });
  await as('editor2').checkIn({ oid, content: docx('Theirs') });
  await pane.inWord(word.saveAs());
  await pane.signIn();
  await expect(pane.main).toContainText('This document is outdated');
  await pane.button('Check in').click();
  await expect(pane.dialog).toContainText(/To “Price list”.* › .*\.docx/);
  await pane.confirm('Check in');
  await expect(pane.dialog).toContainText(/Second editor changed “Price list” on .*\d:\d\d/);
  await pane.confirm('Cancel');
  await pane.act('Detach this document');
  await expect(pane.status).toContainText('no longer belongs');
  expect(textOf(await as('editor').getContent({ oid }))).toBe('Theirs');
});

test('a failed submit after a check-in is said so, and Try again repeats only the submit', async ({
  pane,
  as,
  page,
}) => {
  await editing(pane);
  await page.route('**/soap', (route) =>
    route.request().postData()?.includes(':submit>') ? route.abort() : route.fallback(),
  );
  await pane.act('Check in and submit');
  await expect(pane.alert).toContainText('is checked in, but the submit did not go through');
  await page.unroute('**/soap');
  await pane.button('Try again').click();
  await expect(pane.status).toContainText('is submitted');
  expect(await checkIns(as('editor'))).toBe(1);
});

test('after sign-in my check-outs are shown, to resume or release', async ({ pane, as, page }) => {
  for (const held of [SAMPLE.care, oid]) await as('editor').checkOut({ oid: held });
  const word = await pane.inWord();
  await pane.signIn();
  const rows = page.getByRole('region', { name: 'Checked out by me' }).getByRole('listitem');
  await rows.filter({ hasText: 'Care instructions' }).getByRole('button', { name: 'Discard check-out' }).click();
  await pane.confirm('Discard check-out');
  await expect(rows).toHaveCount(1);
  await pane.button('Resume').click();
  await expect(pane.button('Check in and submit')).toBeVisible();
  expect([word.text, await stateOf(as('editor'), SAMPLE.care)]).toEqual([
    expect.stringContaining('Rain cover'),
    'edited',
  ]);
});

test('the file host names what is wrong with a file', async ({ pane }) => {
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  await pane.act('Check in', { file: { name: 'a.docx', bytes: new Uint8Array() } });
  await expect(pane.alert).toContainText('The file is empty');
  await pane.act('Check in', { file: { name: 'a.pdf', bytes: Buffer.from('%PDF-1.4') } });
  await expect(pane.alert).toContainText('not a Word document');
});
