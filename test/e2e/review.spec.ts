import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';
import { stateOf } from '../support/looking';

const bytes = (text) => new TextEncoder().encode(text);
async function store(editor, oid, html) {
  await editor.checkOut({ oid });
  await editor.checkIn({ oid, content: bytes(html), keepCheckOut: false, remark: '' });
}

test('a reviewer sees the changes and releases in three clicks, and the next one follows', async ({
  pane,
  as,
  page,
}) => {
  const oid = SAMPLE.aboutUs;
  const html = new TextDecoder('latin1').decode(await as('editor').getContent({ oid }));
  await store(as('editor'), oid, html.replace('Cologne', 'Bonn').replace('partner.example', 'rival.example'));
  await as('editor').change({ objectData: { objectId: oid, subtitle: 'Who we are now' } });
  await as('editor').submit({ oids: [oid], remark: 'We have moved' });
  await pane.inBrowser();
  await pane.signIn('reviewer');
  await expect(pane.tab('My work')).toHaveAccessibleDescription('2 waiting');
  await pane.tab('My work').click();
  await pane.row('About us').click();
  const changes = page.getByRole('region', { name: 'Changes since the live version 1.0.0' });
  await expect(changes.locator('ins')).toContainText(['Who we are now', 'Bonn', 'https://rival.example/']);
  await expect(changes.locator('del')).toContainText(['Cologne', 'https://partner.example/']);
  await expect(pane.main).toContainText(/Submitted by .*We have moved/);
  await expect(page.frameLocator('iframe').locator('body')).toContainText('Bonn');
  await pane.act('Release');
  await expect(pane.status).toContainText('Next to review');
  const live = await page.getByRole('link', { name: 'Open the live page' }).getAttribute('href');
  expect(await (await fetch(live)).text()).toContain('Bonn');

  await pane.button('Reject').click();
  await expect(pane.dialog.getByRole('button', { name: 'Reject' })).toBeDisabled();
  await pane.field('Remark').fill('The date is wrong');
  await expect(pane.dialog.getByRole('button', { name: 'Reject' })).toBeEnabled();
  await page.keyboard.press('Control+Enter');
  await expect(pane.status).toContainText('Nothing else waits');
  await as('editor').checkOut({ oid: SAMPLE.submitted });
  await pane.inBrowser(`?oid=${SAMPLE.submitted}`);
  await pane.signIn();
  await expect(pane.main).toContainText(/Reason for the rejection.*The date is wrong/);
});

test('a preview shows pictures and Word files, runs no script and asks no address', async ({ pane, as, page }) => {
  const trap = `${pane.url}trap`;
  const asked = [];
  page.on('request', (request) => request.url().includes('trap') && asked.push(request.url()));
  await store(
    as('editor'),
    SAMPLE.aboutUs,
    `<html><head><meta http-equiv="refresh" content="0;url=${trap}"><link rel="stylesheet" href="${trap}"><base href="${trap}">
    <style>@import "${trap}"; p { background: url(${trap}) }</style></head><body background="${trap}" onload="document.write('ran')">
    <p>Harmless</p><script>document.write('ran')</script><img src="${trap}" srcset="${trap} 2x" onerror="document.write('ran')">
    <iframe src="${trap}"></iframe><object data="${trap}"></object><video poster="${trap}"></video><svg><image href="${trap}"/></svg>
    <a href="${trap}">Click</a><form action="${trap}"><button>Send</button></form></body></html>`,
  );
  await pane.inBrowser(`?oid=${SAMPLE.aboutUs}`);
  await pane.signIn();
  const frame = page.frameLocator('iframe');
  await frame.getByText('Click').click();
  await frame.getByText('Send').click();
  const text = await frame.locator('body').evaluate((body: HTMLElement) => {
    for (const note of body.querySelectorAll('[role=note]')) note.remove();
    return body.innerText;
  });
  expect(text).toMatch(/^\s*Harmless\s*Click\s*Send\s*$/);
  expect([asked, await page.locator('iframe').getAttribute('sandbox')]).toEqual([[], '']);
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 1.0.0', 'Preview');
  await expect
    .poll(() =>
      pane.dialog
        .frameLocator('iframe')
        .locator('img')
        .first()
        .evaluate((img: HTMLImageElement) => img.naturalWidth),
    )
    .toBeGreaterThan(0);
  await pane.confirm('Close');
  await pane.open('Price list');
  await expect(frame.locator('body')).toContainText('2,950');
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 0.1.0', 'Preview');
  await expect(pane.dialog.frameLocator('iframe').locator('body')).toContainText('2,900');
});

test('a picked link and picture get relative addresses, and nothing is uploaded again', async ({ pane, as }) => {
  const count = async () => (await as('admin').filter({ startOID: '1' })).length;
  const [before, picture] = [await count(), await as('admin').get({ oid: SAMPLE.picture })];
  await store(as('editor'), SAMPLE.aboutUs, '<html><body><p>Start</p></body></html>');
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.aboutUs}`);
  await pane.signIn();
  await pane.checkOut();
  for (const [button, title] of [
    ['Insert link', 'Price list'],
    ['Insert picture', picture.title],
  ]) {
    await pane.button(button).click();
    await pane.dialog.getByRole('searchbox').fill(title);
    const row = pane.dialog.getByRole('list', { name: button }).getByRole('button').filter({ hasText: title }).first();
    await expect(row.locator('img')).toHaveCount(button === 'Insert picture' ? 1 : 0);
    await row.click();
    await expect(pane.status).toContainText(`“${title}” is inserted`);
  }
  await pane.button('Check in').click();
  await pane.dialog.getByText('Preview after this check-in').click();
  await expect(pane.dialog.frameLocator('iframe').locator('img')).toHaveAttribute('src', /^data:/);
  await pane.field('Keep it checked out').check();
  await pane.confirm('Check in');
  await expect(pane.status).toContainText('is checked in');
  word.type('More');
  await pane.act('Check in');
  await expect(pane.button('Check out')).toBeEnabled();
  const { linksTo } = await as('admin').get({ oid: SAMPLE.aboutUs, attributeKeys: ['linksTo'] });
  expect(linksTo.map(({ url, objectId }) => [url.slice(0, 3), objectId])).toEqual([
    ['../', SAMPLE.priceList],
    [expect.not.stringMatching(/^htt|^\//), SAMPLE.picture],
  ]);
  expect(await count()).toBe(before);
});

test('a submit names its flaws, takes linked objects and unsaved properties along, and shows its e-mail', async ({
  pane,
  as,
  page,
}) => {
  const editor = as('editor');
  const { topic } = await editor.get({ oid: SAMPLE.aboutUs, attributeKeys: ['topic'] });
  const objectData = { objectType: 'HTML', title: 'Unfinished', deploymentHint: 'unfinished.html', topic };
  const linked = await editor.create({ objectData, content: bytes('<p id="here">x</p>') });
  await store(
    editor,
    SAMPLE.aboutUs,
    '<h1>Care</h1><h4>Oil</h4><p>See <a href="gone.html">a</a></p><p><a href="unfinished.html#there">b</a></p>',
  );
  await pane.inBrowser(`?oid=${SAMPLE.aboutUs}`);
  await pane.signIn();
  await pane.tab('Properties').click();
  await pane.field('Notify on submit').fill('not an address');
  await expect(pane.button('Save')).toBeDisabled();
  await pane.field('Notify on submit').fill('qa@company.example');
  await pane.button('Save').click();
  await expect(pane.status).toContainText('saved');
  await pane.field('Heading').fill('Typed, not saved');
  await pane.button('Submit').click();
  await expect(pane.dialog).toContainText(
    /skips a level.At “Oil”.*address gone.html.At “See a”.*anchor in unfinished.html#there/,
  );
  await page.getByLabel('Submit these along: Unfinished').check();
  await pane.field('Send an e-mail').check();
  await expect(pane.dialog).toContainText('To: qa@company.example');
  await expect(pane.field('Subject')).toHaveValue(/^Submitted: /);
  await pane.confirm('Submit');
  await pane.button('2 objects are submitted.').click();
  await expect(pane.status).toContainText('“Unfinished” is submitted');
  expect([await stateOf(editor, SAMPLE.aboutUs), await stateOf(editor, linked.objectId ?? linked)]).toEqual([
    'submitted',
    'submitted',
  ]);
  expect((await editor.get({ oid: SAMPLE.aboutUs, attributeKeys: ['subtitle'] })).subtitle).toBe('Typed, not saved');
  await pane.tab('My work').click();
  await expect(page.getByRole('region', { name: 'Submitted by me' })).toContainText('Unfinished');
});

test('an unchanged document is submitted unasked, and is then replaced unasked', async ({ pane, as }) => {
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  word.replaceText('2,950', '2,990');
  await pane.button('Check in').click();
  await expect(pane.dialog.locator('ins')).toHaveText('2,990');
  await pane.confirm('Cancel');
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 1.0.0', 'Compare');
  await expect(pane.field('Before').locator(':checked')).toHaveText('1.0.0 (live)');
  await pane.confirm('Close');
  word.replaceText('2,990', '2,950');
  await pane.act('Check in and submit');
  await expect(pane.status).toContainText('is submitted');
  expect(await stateOf(as('admin'), SAMPLE.priceList)).toBe('submitted');
  await pane.open('About us');
  await pane.checkOut();
});

test('Find takes words in any order and spelling, and a wide window keeps list, address and Back', async ({
  pane,
  as,
  page,
}) => {
  await as('editor').change({
    objectData: { objectId: SAMPLE.care, title: 'Gro\u0308ßen der Räder', keywords: ['Tabelle'] },
  });
  await page.setViewportSize({ width: 1280, height: 800 });
  await pane.inBrowser();
  await pane.signIn();
  await pane.field('Search').fill('tabelle raeder größen');
  const rows = page.getByRole('list', { name: 'Objects' }).getByRole('button');
  await expect(rows).toHaveText([/Räderin Products/]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(new RegExp(`oid=${SAMPLE.care}`));
  await pane.field('Search').fill('about');
  await pane.row('About us').click();
  await expect(page.getByRole('heading', { name: 'About us' })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('heading', { name: /Räder/ })).toBeVisible();
  await expect(pane.field('Search')).toBeVisible();
});

test('a restore says which properties go back, and an error stays with its object', async ({ pane, as, page }) => {
  await as('editor').change({ objectData: { objectId: SAMPLE.priceList, title: 'Prices 2027' } });
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 0.1.0', 'Restore');
  await expect(pane.dialog).toContainText('Title: Prices 2027Price list');
  await as('editor2').checkOut({ oid: SAMPLE.priceList });
  await pane.confirm('Restore');
  await expect(pane.button('Try again')).toBeVisible();
  await pane.open('About us');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('each released object is reported, also where two have one title', async ({ pane, as, page }) => {
  const create = () =>
    as('editor').create({ objectData: { topic: '1', objectType: 'HTML', title: 'Twin' }, content: bytes('<p>x') });
  await as('editor').submit({ oids: [await create(), await create()] });
  await pane.inBrowser();
  await pane.signIn('reviewer');
  await pane.tab('My work').click();
  await page.getByRole('region', { name: 'Waiting for my review' }).getByRole('button', { name: 'Select' }).click();
  await pane.field('All on this page').check();
  await pane.act('Release');
  await pane.status.getByRole('button', { name: /^\d+ objects are released/ }).click();
  await expect(pane.status.getByText('“Twin” is released')).toHaveCount(2);
});

test('with unsent edits, the first choice is a new window', async ({ pane }) => {
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  word.type('Unsent');
  await pane.open('About us');
  await pane.button('Check out').click();
  await expect(pane.dialog.getByRole('button').first()).toHaveText(/new window/);
});
