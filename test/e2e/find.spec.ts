import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';
import { methodOf } from '../support/http';
import { recordCalls, stateOf } from '../support/looking';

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
  await pane.button('2 objects are submitted.').click();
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
  await expect(rows).toHaveCount(25);
  await rows.last().evaluate((row) => row.scrollIntoView());
  await expect(rows).toHaveCount(50);
  expect(calls.map(methodOf)).toEqual(['filter', 'filter']);
  const row = rows.nth(30).getByRole('button');
  await row.click();
  await pane.tab('Find').click();
  await expect(row).toBeInViewport();
  await expect(row).toHaveAttribute('aria-current', 'true');
  await pane.button('Filters').click();
  await pane.field('Changed until').fill('2020-01-03');
  await pane.field('Author').fill('editor');
  await pane.field('State').selectOption('Edited');
  await pane.field('Order').selectOption('Newest');
  await expect(rows).toHaveText([/Leaflet 2/, /Leaflet 1/, /Leaflet 0/]);
});

test('a double click acts once, and a new object starts in that topic', async ({ pane, page }) => {
  await pane.inBrowser();
  await pane.signIn();
  await pane.row('Products').dblclick();
  await expect(page.getByRole('navigation', { name: 'Path' })).toContainText('Products');
  await expect(pane.field('Search')).toBeVisible();
  await pane.button('New object').click();
  await expect(pane.dialog.getByRole('navigation', { name: 'Path' })).toContainText('Products');
  await pane.field('Title').dispatchEvent('keydown', { key: 'Escape', isComposing: true });
  await expect(pane.dialog).toBeVisible();
});

test('a PDF is found by its address and replaced', async ({ pane, as }) => {
  const { URL: address } = await as('admin').get({ oid: SAMPLE.catalogue, attributeKeys: ['URL'] });
  await pane.inBrowser();
  await pane.signIn();
  await pane.field('Search').fill(address.replace(/.*\/pages\/edit\//, 'https://www.example.org/'));
  await pane.row('Catalogue').click();
  await pane.button('Replace file').click();
  const buffer = Buffer.from('%PDF-1.4\nNew prices\n%%EOF');
  await pane.dialog.locator('[type=file]').setInputFiles({ name: 'new.pdf', mimeType: 'application/pdf', buffer });
  await pane.confirm('Replace file');
  await expect(pane.status).toContainText('checked in');
  expect(Buffer.from(await as('admin').getContent({ oid: SAMPLE.catalogue }))).toEqual(buffer);
});
