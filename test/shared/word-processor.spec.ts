import { expect, test } from '@playwright/test';
import { textOf } from '../support/docx';
import { gatewayFor } from '../support/fixtures';
import { lossesOf, tracesIn } from '../support/judge';
import { LibreWord, Writer } from '../support/libre-word';
import { newErrors } from '../support/open-xml-sdk';
import { Pane } from '../support/pane';
import { addToPeer, TYPED_WORD } from '../support/public-files';
import { sharedFile, startPeer } from '../support/shared';

/** How the pane words each kind of loss. */
const WORDING = {
  text: /\btext\b/i,
  headersAndFooters: /headers and footers/i,
  notes: /footnotes/i,
  comments: /comments(?!, which readers)/i,
  pictures: /pictures/i,
  tables: /tables/i,
  contentControls: /content controls/i,
  pageSetup: /paper size|sections/i,
  workbook: /workbooks/i,
  customXml: /custom XML|sources/i,
  glossaryDocument: /building blocks/i,
  theme: /theme/i,
  variable: /variables/i,
  part: /\bparts?\b/i,
  setting: /settings?\b/i,
  style: /styles?\b/i,
  property: /propert/i,
};

let peer, gateway, writer: Writer;
test.beforeAll(async () => {
  writer = new Writer();
  peer = await startPeer();
  gateway = await gatewayFor(peer.url);
});
test.afterEach(() => writer.closeWindows());
test.afterAll(() => Promise.all([gateway.close(), peer.close(), writer.close()]));

/** Goes on after each question until the status says `outcome`. Gives what the questions said. */
async function goOnUntil(pane: Pane, outcome: RegExp, action) {
  const question = pane.dialog.filter({ hasText: /Word changed the document|Before you go on/ });
  const done = pane.status.filter({ hasText: outcome });
  const said = [];
  for (;;) {
    await expect(question.or(done).first()).toBeVisible();
    if (await done.isVisible()) return said;
    const text = await question.innerText();
    said.push(text);
    await question.getByRole('button', { name: new RegExp(`^(Go on here|${action})$`) }).click();
    await expect.poll(() => question.allInnerTexts()).not.toContain(text);
  }
}

for (const [path, route, apiVersion] of [
  ['documents/tables.docx', 'inserted', '1.7'],
  ['documents/hdr-header-footer.docx', 'inserted', '1.7'],
  ['documents/comments.docx', 'inserted', '1.7'],
  ['documents/strict-format.docx', 'inserted', '1.7'],
  ['documents-poi/headerPic.docx', 'in a new window', '1.3'],
  ['documents-poi/documentProtection_trackedChanges_no_password.docx', 'in a new window', '1.7'],
]) {
  test(`the main job with office.js, LibreOffice and Axis: ${path}, ${route}`, async ({ page }) => {
    const original = sharedFile(path);
    const oid = await addToPeer(peer, path, original);
    const pane = new Pane(page, gateway.url);
    let word = Object.assign(new LibreWord(writer), { apiVersion });
    await pane.inWord(word, `?oid=${oid}`);
    await pane.signIn();
    await pane.button('Check out').click();
    const said = await goOnUntil(pane, route === 'inserted' ? /is checked out/ : /new window/, 'Check out');
    if (route !== 'inserted') {
      await pane.signOut();
      word = Object.assign(new LibreWord(writer, word.windows[0]), { apiVersion });
      await pane.inWord(word);
      await pane.signIn();
    }
    await expect(pane.button('Check in')).toBeVisible();

    word.type(TYPED_WORD);
    await pane.act('Check in', { remark: 'An edit' });
    said.push(...(await goOnUntil(pane, /is checked in/, 'Check in')));
    const exported = word.lastExport;
    await pane.act('Submit', { remark: 'For review' });
    await goOnUntil(pane, /is submitted/, 'Submit');

    const entries = page.getByRole('tabpanel').getByRole('listitem');
    await pane.tab('Log').click();
    await expect(entries.nth(0)).toContainText('For review');
    await expect(entries.nth(1)).toContainText('An edit');
    await pane.tab('Versions').click();
    await expect(entries.first()).toContainText('0.1.0');
    await pane.signOut();

    const stored = new Uint8Array(await (await peer.control(`content/${oid}`)).arrayBuffer());
    // The object's title is in quotes, and names no loss.
    const told = said.join('\n').replaceAll(/“.*?”/g, '');
    expect({
      hasWord: textOf(stored).includes(TYPED_WORD),
      silent: lossesOf(original, stored, route === 'inserted').filter(({ kind }) => !WORDING[kind].test(told)),
      traces: tracesIn(stored),
      invalid: await newErrors(stored, [exported, original]),
      openHandles: word.openHandles,
    }).toEqual({ hasWord: true, silent: [], traces: [], invalid: [], openHandles: 0 });
  });
}

test('Check this Word finds what LibreOffice really loses', async ({ page }) => {
  const pane = new Pane(page, gateway.url);
  const word = await pane.inWord(new LibreWord(writer));
  await pane.button('Check this Word').click();
  await pane.confirm('Start');
  await expect(pane.field('Report')).toHaveValue(
    /export: works\npage: works\nhabits: works.*\ndocument: loses headersAndFooters\n/,
    {
      timeout: 60_000,
    },
  );
  expect(word.text).toBe('');
});
