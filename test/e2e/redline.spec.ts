import { SAMPLE } from '../support/accounts';
import { Parts } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';
import { paragraphsAfter } from '../support/redline';

const textAfter = (decision, redline) =>
  paragraphsAfter(decision, redline)
    .map(([text]) => text)
    .join('\n');

test('in Word, the edits of the open document open as tracked changes in a window without an object', async ({
  pane,
}) => {
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  word.replaceText('2,950', '2,990');
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 1.0.0', 'Compare');
  await pane.confirm('Open with tracked changes');
  await expect.poll(() => word.windows.length).toBe(1);
  const [redline] = word.windows;
  expect(textAfter('Reject', redline)).toMatch(/2,900 euros\n.*3,600 euros$/);
  expect(textAfter('Accept', redline)).toBe(word.text);
  expect(new Parts(redline).text('word/header.xml')).toContain('“Price list”: 1.0.0 → open document');
  expect(new Parts(redline).names(/customXml|webextension/)).toEqual([]);
  expect(word.text).toContain('2,990');
});

test('a window that Word refuses is reported', async ({ pane }) => {
  const word = new FakeWord();
  word.misbehaviours.add('no new window');
  await pane.inWord(word, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 0.1.0', 'Compare');
  await pane.confirm('Open with tracked changes');
  await expect(pane.button('Try again')).toBeVisible();
});

test('a browser downloads the redline of two versions of a page, which names what it leaves out', async ({
  pane,
  as,
}) => {
  const [oid, editor] = [SAMPLE.aboutUs, as('editor')];
  const html = Buffer.from(await editor.getContent({ oid })).toString('latin1');
  const edited = html
    .replace('Cologne', 'Bonn')
    .replace('partner.example', 'rival.example')
    .replace('</body>', '<script>count()</script>$&');
  await editor.checkOut({ oid });
  await editor.checkIn({ oid, content: Buffer.from(edited, 'latin1'), keepCheckOut: false, remark: '' });
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  await pane.tab('Versions').click();
  await pane.choose('Actions for version 1.0.0', 'Compare');
  const { name, bytes } = await pane.download(() => pane.confirm('Download with tracked changes'));
  expect(name).toMatch(/^Comparison of About us \(1\.0\.0 to [\d.]+\)\.docx$/);
  expect(textAfter('Reject', bytes)).toContain('Cologne');
  expect(textAfter('Accept', bytes)).toBe(textAfter('Reject', bytes).replace('Cologne', 'Bonn'));
  const parts = new Parts(bytes);
  expect(parts.text('word/header.xml')).toContain('2 differences can’t be shown fully');
  expect(parts.text('word/comments.xml')).toMatch(/Before: https:..partner.example.*After: https:..rival.example/);
  expect(parts.text('word/comments.xml')).toContain('Script or server-side code');
});
