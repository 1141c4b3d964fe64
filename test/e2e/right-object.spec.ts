import { utimesSync, writeFileSync } from 'node:fs';
import { SAMPLE } from '../support/accounts';
import { textOf, withLine } from '../support/docx';
import { expect, test } from '../support/fixtures';

const oid = SAMPLE.priceList;
const JOB = 'Stellenangebot Zweiradmechanik';

test('a file that is chosen at another object is refused, and goes where it belongs', async ({ pane, as }) => {
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  const file = await pane.download(() => pane.checkOut());
  await pane.open(JOB);
  await pane.checkOut();
  await pane.act('Check in and submit', { file: { ...file, bytes: withLine(file.bytes, 'Mine') } });
  await expect(pane.alert).toContainText('belongs to another object, “Price list”');
  await pane.button('Check in to “Price list”').click();
  await expect(pane.status).toContainText('“Price list” is checked in');
  expect(textOf(await as('editor').getContent({ oid }))).toMatch(/Mine$/);
});

test('a file that is saved again after it was chosen is asked for again', async ({ pane, as }, info) => {
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  const { name, bytes } = await pane.download(() => pane.checkOut());
  const path = info.outputPath(name);
  const choose = () => pane.dialog.locator('input[type=file]').setInputFiles(path);
  writeFileSync(path, bytes);
  await pane.button('Check in').click();
  await choose();
  await expect(pane.dialog).toContainText(name);
  writeFileSync(path, withLine(bytes, 'Later'));
  utimesSync(path, new Date(), new Date(Date.now() + 5000));
  await pane.confirm('Check in');
  await expect(pane.dialog).toContainText('was saved again or moved after you chose it');
  await choose();
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect(textOf(await as('editor').getContent({ oid }))).toMatch(/Later$/);
});

test('an insertion that never answers ends after 30 seconds, and its late content is shown before a check-in', async ({
  pane,
  page,
  as,
}) => {
  await page.clock.install();
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  word.type('Mine');
  await pane.open(JOB);
  word.misbehaviours.add('insertion never answers');
  await pane.button('Check out').click();
  await pane.confirm('Replace');
  await expect(pane.status).toContainText('Inserting');
  await page.clock.fastForward(30_000);
  await expect(pane.alert).toContainText('Word did not answer within 30 seconds');
  await expect(pane.button('Open in a new window')).toBeVisible();
  expect((await as('editor').get({ oid: SAMPLE.rejected })).objectState.name).not.toBe('checked_out');

  word.settle();
  await pane.open('Price list');
  await pane.act('Check in');
  await expect(pane.dialog).toContainText(/Your document begins.*Zweiradmechanik.*version begins.*Price list/);
});

test('a check-in that the server finishes late is “not known yet”, and then done', async ({ pane, page }) => {
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  word.type('Mine');
  let held;
  await page.route('**/soap', (route) => {
    if (!route.request().postData()?.includes(':checkIn>')) return route.fallback();
    held = route.request();
    return route.fulfill({ status: 504, body: 'Gateway Timeout' });
  });
  await pane.act('Check in');
  await expect(pane.status).toContainText('Not known yet');
  await page.request.fetch(held);
  await expect(pane.status).toContainText('is checked in');
});
