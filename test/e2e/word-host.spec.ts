import { BINDING_NAMESPACE } from '../../src/formats/docx/package/custom-xml';
import { SAMPLE } from '../support/accounts';
import { docx, Parts, textOf } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';

const oid = SAMPLE.priceList;

test('a failed insertion leaves Track Changes on, and one that works takes the file’s mode', async ({ pane }) => {
  const word = await pane.inWord(new FakeWord(docx('My notes')), `?oid=${oid}`);
  word.tracksChanges = true;
  word.misbehaviours.add('insertion fails');
  await pane.signIn();
  await pane.act('Check out');
  await expect(pane.alert).toBeVisible();
  expect([word.text, word.tracksChanges]).toEqual(['My notes', true]);
  await expect(pane.alert).not.toContainText('damaged');

  word.misbehaviours.clear();
  await pane.act('Check out');
  await expect(pane.status).toContainText('is checked out');
  expect(word.tracksChanges).toBe(false);
});

test('a slice that never comes ends in an error, and the next check-in works', async ({ pane, page, as }) => {
  await page.clock.install();
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  word.type('More');
  word.misbehaviours.add('slice never answers');
  await pane.act('Check in');
  await expect(async () => {
    await page.clock.fastForward(20_000);
    await expect(pane.alert).toContainText('Word did not hand over', { timeout: 500 });
  }).toPass();
  word.misbehaviours.clear();
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
  expect([textOf(await as('editor').getContent({ oid })), word.openHandles]).toEqual([word.text, 0]);
});

test('detaching deletes the embedded binding, and no other custom XML', async ({ pane }) => {
  const first = await pane.inWord(Object.assign(new FakeWord(), { apiVersion: '1.3' }), `?oid=${oid}`);
  await pane.signIn();
  await pane.button('Check out').click();
  await expect.poll(() => first.windows.length).toBe(1);
  const file = new Parts(first.windows[0]).addCustomXml(9, '<invoice xmlns="urn:invoice"/>').bytes();
  const word = await pane.inWord(new FakeWord(file));
  await pane.signIn();
  await expect(pane.button('Check in')).toBeVisible();
  expect(word.customXml(BINDING_NAMESPACE)).toHaveLength(1);
  await pane.choose('More', 'Detach this document');
  await pane.confirm('Detach this document');
  await expect(pane.status).toContainText('no longer belongs');
  expect([word.customXml(BINDING_NAMESPACE), word.customXml('urn:invoice').length]).toEqual([[], 1]);
});

for (const [platform, reported] of [
  ['Windows', 'PC'],
  ['Mac', 'Mac'],
  ['web', 'OfficeOnline'],
]) {
  test(`an edit arrives from Word for ${platform}`, async ({ pane, page, as }) => {
    const word = await pane.inWord(Object.assign(new FakeWord(), { platform }), `?oid=${oid}`);
    await pane.signIn();
    expect(await page.evaluate(() => Office.context.platform)).toBe(reported);
    await pane.checkOut();
    word.type('More');
    await pane.act('Check in');
    await expect(pane.status).toContainText('is checked in');
    expect(textOf(await as('editor').getContent({ oid }))).toBe(word.text);
  });
}
