import { readFileSync } from 'node:fs';
import { SAMPLE } from '../support/accounts';
import { underWordsMenu } from '../support/corner';
import { expect, test } from '../support/fixtures';
import { currentWord, press } from '../support/ribbon';

const oid = SAMPLE.priceList;
const AUTO_OPEN = 'Office.AutoShowTaskpaneWithDocument';
const shown = (word) => word.shellCalls.filter((call) => /SetAppRuntimeState Visible/i.test(call)).length;
const startup = (word) => word.shellCalls.findLast((call) => /Start/.test(call));

async function checkedOut(pane, word = currentWord()) {
  await pane.inWord(word, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  return word;
}

const EFFECTS = {
  'Wcm.CheckIn': (pane) => expect(pane.dialog).toContainText('Check inTo “Price list”'),
  'Wcm.CheckInAndSubmit': (pane) => expect(pane.dialog).toContainText('Check in and submitTo “Price list”'),
  'Wcm.History': (pane) => expect(pane.tab('Versions')).toHaveAttribute('aria-selected', 'true'),
};

for (const file of ['manifest.xml', 'manifest-classic.xml', 'test/samples/manifest-1.0.xml'])
  test(`every ribbon button of ${file} does its job`, async ({ pane, page }) => {
    const xml = readFileSync(file, 'utf8');
    const word = await checkedOut(pane, currentWord({ manifest: xml.includes('<Runtime') ? 'default' : 'classic' }));
    const [, ...buttons] = xml.matchAll(/<Control [^>]*id="([^"]+)".*?<Action (.*?)<\/Action>/gs);
    expect(buttons.length).toBeGreaterThan(1);
    for (const [, id, action] of buttons) {
      const name = /<FunctionName>(\w+)/.exec(action)?.[1];
      if (name) await press(page, name);
      else {
        const address = new RegExp(`id="${/resid="([^"]+)/.exec(action)[1]}" DefaultValue="([^"]+)`).exec(xml)[1];
        await pane.inWord(word, new URL(address).search);
        await pane.signIn();
      }
      await EFFECTS[id](pane);
      if (await pane.dialog.count()) await pane.confirm('Cancel');
    }
  });

test('a document opens its pane only while it is checked out, without the classic setting', async ({ pane }) => {
  const word = await checkedOut(pane, currentWord({ settings: { [AUTO_OPEN]: 'true' } }));
  await expect.poll(() => startup(word)).toMatch(/Background/i);
  expect(word.settings).not.toHaveProperty([AUTO_OPEN]);
  word.type('An edit');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  await expect.poll(() => startup(word)).toMatch(/Inactive/i);

  word.shellCalls = [];
  await pane.inWord(word);
  await pane.signIn();
  await expect(pane.button('Check out')).toBeVisible();
  expect(shown(word)).toBe(0);
});

test('under the classic manifest the setting follows the check-out', async ({ pane }) => {
  const word = await checkedOut(pane, currentWord({ manifest: 'classic' }));
  expect(word.settings[AUTO_OPEN]).toBe('true');
  word.type('An edit');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect(word.settings).not.toHaveProperty([AUTO_OPEN]);
});

test('a closed pane is shown for an error, each time, and for a question, but not for good news', async ({
  pane,
  as,
  sandbox,
}) => {
  const word = await pane.inWord(currentWord(), `?oid=${oid}`);
  await pane.signIn();
  await expect(pane.button('Check out')).toBeVisible();
  sandbox.store.transaction(() => (sandbox.store.data.runlevel = 8));
  await pane.button('Check out').click();
  await expect.poll(() => shown(word)).toBe(1);
  await pane.button('Try again').click();
  await expect.poll(() => shown(word)).toBe(2);
  sandbox.store.transaction(() => (sandbox.store.data.runlevel = 10));
  await pane.checkOut();
  word.type('An edit');
  await as('admin').undoCheckOut({ oids: [oid] });
  await as('editor2').checkOut({ oid });
  expect(shown(word)).toBe(2);
  await pane.act('Check in');
  await expect.poll(() => shown(word)).toBe(3);
  await expect(pane.dialog).toBeVisible();
});

test('Word’s menu covers nothing of a pane that could not start', async ({ pane, page }) => {
  await page.setViewportSize({ width: 270, height: 720 });
  await page.route(/^https:/, (route) => route.abort());
  await page.goto(`${pane.url}taskpane.html`);
  await expect(pane.alert).toBeVisible();
  expect(await underWordsMenu(page)).toEqual([]);
});

for (const host of ['inWord', 'inBrowser'])
  test(`a browser that is too old is told so, ${host}`, async ({ pane, page }) => {
    await page.addInitScript(() => delete URL.canParse);
    await pane[host]();
    await page.waitForLoadState('networkidle');
    await expect(page.getByText(/Safari 17/).first()).toBeVisible();
    await expect(pane.field('User name')).toHaveCount(0);
  });

test('a browser that can’t even read the pane’s scripts is told so too', async ({ pane, page }) => {
  await page.addInitScript(() => delete URL.canParse);
  await page.route(/\/js\/(?!old-browser)/, (route) => route.abort());
  await pane.inBrowser();
  await expect(page.getByText(/Safari 17/).first()).toBeVisible();
});
