import { SAMPLE } from '../support/accounts';
import { docx } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';

const wordWith = (facts, file?) => Object.assign(new FakeWord(file), facts);

test('on Mac a PDF goes to the browser, and no lock is taken', async ({ pane, as, context }) => {
  await pane.inWord(wordWith({ platform: 'Mac' }), `?oid=${SAMPLE.catalogue}`);
  await pane.signIn();
  const [opened] = await Promise.all([context.waitForEvent('page'), pane.button('Check out').click()]);
  await expect(opened).toHaveURL(new RegExp(`oid=${SAMPLE.catalogue}`));
  await expect(pane.status).toContainText('Nothing was changed here');
  expect((await as('admin').get({ oid: SAMPLE.catalogue, attributeKeys: ['objectState'] })).objectState.name).toBe(
    'released',
  );
});

test('a file that is stored online suggests a new window, and a read-only one takes it', async ({ pane }) => {
  await pane.inWord(
    wordWith({ url: 'https://company.sharepoint.example/Notes.docx' }, docx('Notes')),
    `?oid=${SAMPLE.priceList}`,
  );
  await pane.signIn();
  await pane.button('Check out').click();
  await expect(pane.dialog).toContainText('Everyone who shares it');
  await expect(pane.dialog.getByRole('button').first()).toHaveText(/new window/);
  const word = await pane.inWord(wordWith({ readOnly: true }), `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.button('Check out').click();
  await expect.poll(() => [word.windows.length, word.text]).toEqual([1, '']);
});

test('a document that went online after the start is asked about, and a refused window ends as a download', async ({
  pane,
  page,
}) => {
  const word = await pane.inWord(new FakeWord(), `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  word.url = 'https://company.sharepoint.example/Blank.docx';
  word.misbehaviours.add('no new window');
  await pane.button('Check out').click();
  await expect(pane.dialog).toContainText('Everyone who shares it');
  await pane.confirm('Open in a new window');
  const [download] = await Promise.all([page.waitForEvent('download'), pane.button('Download instead').click()]);
  expect([download.suggestedFilename(), word.text]).toEqual([expect.stringMatching(/\.docx$/), '']);
  await expect(pane.status).toContainText('is checked out and downloaded');
});

test('without office.js, and in a browser that is too old, the pane says so', async ({ pane, page }) => {
  await page.route(/^https:/, (route) => route.abort());
  await page.goto(`${pane.url}taskpane.html`);
  await expect(pane.alert).toContainText('office.js, could not be loaded');
  await page.route('**/js/*', (route) => route.abort());
  await page.reload();
  await expect(page.getByText('too old for WCM')).toBeHidden();
  // Internet Explorer skips the rule that it doesn't know.
  const html = await (await fetch(`${pane.url}taskpane.html`)).text();
  await page.setContent(html.replace('@supports', '@unknown'));
  await expect(page.getByText('too old for WCM')).toBeVisible();
});

for (const platform of ['Windows', 'Mac', 'web']) {
  test(`Check this Word finds what the stand-in for ${platform} loses, without a server`, async ({
    pane,
    page,
    context,
  }) => {
    await context.route(/\/(soap|config)/, (route) => route.abort());
    const word = wordWith({ platform });
    if (platform === 'web') word.misbehaviours.add('insertion drops headers');
    await pane.inWord(word);
    await pane.button('Check this Word').click();
    await pane.confirm('Start');
    expect((await pane.field('Report').inputValue()).split('\n').slice(1)).toEqual([
      'export: works',
      'page: works',
      'habits: works (expected: lastStyle linkEscapes emptyFragment)',
      `document: ${platform === 'web' ? 'loses headersAndFooters' : 'works'} (expected: styles settings)`,
      ...'unchanged link picture blank settings window storage worker policy'
        .split(' ')
        .map((name) => `${name}: works`),
      platform === 'web'
        ? 'This Word can be used, but has trouble with: A Word file’s round trip.'
        : 'This Word is fit for the add-in.',
    ]);
    expect([word.text, word.windows.length]).toEqual(['', 1]);
    expect(word.settings).toEqual({});
    await expect(page.getByText('document settings')).toBeVisible();
  });
}

test('Check this Word leaves a document with text alone', async ({ pane }) => {
  const word = await pane.inWord(new FakeWord(docx('Mine')));
  await pane.button('Check this Word').click();
  await pane.confirm('Start');
  await expect(pane.alert).toContainText('blank document');
  expect(word.text).toBe('Mine');
});
