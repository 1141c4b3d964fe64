import { expect } from '@playwright/test';
import type { WcmClient } from '../../src/wcm';
import { docx, Parts, textOf, withLine, withPadding } from './docx';
import type { Pane } from './pane';

const CHECK_IN_REMARK = 'a < b & "c"\nGrüße 😀';
const SUBMIT_REMARK = '007';

interface Job {
  pane: Pane;
  wcm: WcmClient;
  host: 'Word' | 'file';
  user?: string;
  password?: string;
  topic?: string;
}

/** Sign in, find, check out, edit, check in, submit, log, versions, sign out. It works on a new object of its own. */
export async function mainJob({ pane, wcm, host, user = 'editor', password, topic = '1' }: Job) {
  const objectType = (await wcm.getObjectTypes()).find((type) => type.mimeType?.includes('wordprocessingml.document'));
  const title = `Grüße <&> ${host} ${Date.now()}`;
  const oid = await wcm.create({
    objectData: { topic, objectType, title },
    content: withPadding(docx('First line'), 1_300_000),
  });

  const word = host === 'Word' ? await pane.inWord() : await pane.inBrowser();
  await pane.signIn(user, password);
  await pane.open(title);
  await expect(pane.main).toContainText('Edited');
  await expect(pane.button('Check in')).toHaveCount(0);

  let file;
  if (word) {
    await pane.checkOut();
    expect(word.text).toBe('First line');
    word.type('An edit');
    // Large enough for several slices.
    word.parts = new Parts(withPadding(word.parts.bytes(), 1_300_000));
    word.slicesServed = 0;
  } else {
    file = await pane.download(() => pane.checkOut());
    expect(textOf(file.bytes)).toBe('First line');
    file.bytes = withLine(file.bytes, 'An edit');
  }
  await expect(pane.button('Check out')).toHaveCount(0);
  await pane.act('Check in', { remark: CHECK_IN_REMARK, file });
  await expect(pane.status).toContainText('is checked in');
  expect(textOf(await wcm.getContent({ oid }))).toMatch(/^First line\s+An edit$/);
  if (word) expect([word.slicesServed >= 3, word.openHandles]).toEqual([true, 0]);

  await pane.act('Submit', { remark: SUBMIT_REMARK });
  await expect(pane.status).toContainText('is submitted');
  const log = await wcm.getLastLogEntries({ oid, number: 2 });
  expect(log.map((entry) => entry.remark)).toEqual([SUBMIT_REMARK, CHECK_IN_REMARK]);

  await pane.tab('Log').click();
  const entries = pane.view.getByRole('tabpanel').getByRole('listitem');
  await expect(entries.nth(0)).toContainText(SUBMIT_REMARK);
  await expect(entries.nth(1)).toContainText(CHECK_IN_REMARK);
  await pane.tab('Versions').click();
  await expect(entries).toHaveCount((await wcm.getVersionList({ oid })).length);
  await expect(entries.first()).toContainText('0.1.0');

  await pane.signOut();
  await wcm.logout();
}
