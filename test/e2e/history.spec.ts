import { SAMPLE } from '../support/accounts';
import { textOf } from '../support/docx';
import { expect, test } from '../support/fixtures';
import { methodOf } from '../support/http';
import { recordCalls } from '../support/looking';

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
  await expect(pane.status).toContainText('is checked in');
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
