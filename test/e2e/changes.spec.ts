import { SAMPLE } from '../support/accounts';
import { storeAndSubmit, submitEachKindOfChange } from '../support/changed-page';
import { expect, test } from '../support/fixtures';
import { region } from '../support/looking';

test('a reviewer is shown each kind of change, the source, and what changed since their rejection', async ({
  pane,
  as,
}) => {
  const { oid, source } = await submitEachKindOfChange(as);
  await as('reviewer').reject({ oids: [oid], remark: 'July' });
  await storeAndSubmit(as('editor'), oid, source.replace('June', 'July'));
  await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn('reviewer');
  const changes = region(pane, 'Changes since the live version 2.0.0');
  for (const words of [
    'Row 2 “Cake”, column 4 “Price”: 8090',
    'notnow hidden',
    '3no longer raised',
    'Paragraph style “Order”: Body textHeading 2',
    'Link “Terms”: terms.htmlother.html',
    'Form (<form> /order, <form> https://other.example/): differs in a way that can’t be shown here',
    'Moved, now after “Terms”: Closed on Mondays.',
  ])
    await expect(changes).toContainText(words);
  await expect(changes).toContainText(`${await changes.getByRole('listitem').count()} changes`);
  await changes.getByText('Show the source').click();
  await expect(changes).toContainText('https://other.example/');
  await pane.field('My rejection').check();
  await expect(region(pane, 'Changes since the rejected version 2.1.0').getByRole('listitem')).toHaveText([/JuneJuly/]);
});

test('of a file that can’t be compared, both versions can be opened, and have their sizes', async ({ pane, as }) => {
  const old = await as('editor').getContent({ oid: SAMPLE.catalogue });
  await storeAndSubmit(as('editor'), SAMPLE.catalogue, Buffer.concat([old, Buffer.alloc(20_000, 32)]));
  await pane.inBrowser(`?oid=${SAMPLE.catalogue}`);
  await pane.signIn('reviewer');
  await expect(pane.button('Open 1.1.0 (20.6 kB)')).toBeVisible();
  const { bytes } = await pane.download(() => pane.button(`Open 1.0.0 (${old.length} bytes)`).click());
  expect(bytes).toEqual(new Uint8Array(old));
});

test('the check-in of such a file gives both sizes, or says that it is the same', async ({ pane, as }) => {
  const old = Buffer.from(await as('editor').getContent({ oid: SAMPLE.catalogue }));
  await pane.inBrowser(`?oid=${SAMPLE.catalogue}`);
  await pane.signIn();
  await pane.download(() => pane.button('Check out').click());
  await pane.button('Check in').click();
  for (const [at, [buffer, words]] of [
    [old, 'The file is the same as on the server.'],
    [
      Buffer.concat([old.subarray(0, -1), Buffer.from('x')]),
      `It has ${old.length} bytes, and that one has ${old.length} bytes.`,
    ],
    [Buffer.concat([old, Buffer.alloc(20_000, 32)]), `It has 20.6 kB, and that one has ${old.length} bytes.`],
  ].entries()) {
    await pane.dialog
      .locator('input[type=file]')
      .setInputFiles({ name: `${at}.pdf`, mimeType: 'application/pdf', buffer });
    await expect(pane.dialog).toContainText(words);
  }
});
