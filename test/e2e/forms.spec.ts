import { SAMPLE } from '../support/accounts';
import { docx, textOf } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';
import { read } from '../support/looking';

const NEW = '18';
const BAD_DATE = 'Enter a complete date';

async function openProperties(pane) {
  await pane.inBrowser(`?oid=${SAMPLE.care}`);
  await pane.signIn();
  await pane.tab('Properties').click();
}

async function typeDate(pane, keys) {
  await pane.field('Expiry date').click({ position: { x: 16, y: 14 } });
  await pane.page.keyboard.type(keys);
}

test('31 June is not saved as no expiry date, and can be corrected', async ({ pane, as }) => {
  await as('admin').change({ objectData: { objectId: SAMPLE.care, expireDate: new Date('2037-06-30T07:00Z') } });
  await openProperties(pane);
  await typeDate(pane, '0631');
  await expect(pane.main).toContainText(BAD_DATE);
  await expect(pane.button('Save')).toBeDisabled();
  // The other parts of the date are still there.
  await typeDate(pane, '07');
  await pane.button('Save').click();
  await expect(pane.status).toContainText('saved');
  expect(await read(as('admin'), SAMPLE.care, 'expireDate')).toEqual(new Date('2037-07-31T07:00Z'));
});

test('half a date in an empty field blocks saving until it is cleared, also when the form is reopened', async ({
  pane,
}) => {
  await openProperties(pane);
  await pane.field('Heading').fill('New');
  await typeDate(pane, '06');
  await expect(pane.button('Save')).toBeDisabled();
  await typeDate(pane, '');
  await pane.page.keyboard.press('Backspace');
  await expect(pane.button('Save')).toBeEnabled();

  await typeDate(pane, '06');
  await pane.button('Clear the field').click();
  await pane.field('Heading').click();
  await expect(pane.button('Save')).toBeEnabled();

  await typeDate(pane, '06');
  await pane.tab('Log').click();
  await pane.tab('Properties').click();
  await pane.field('Expiry date').focus();
  await pane.field('Heading').click();
  await expect(pane.main).toContainText(BAD_DATE);
  await expect(pane.button('Save')).toBeDisabled();
  await pane.button('Clear the field').click();
  await expect(pane.button('Save')).toBeEnabled();
});

test('odd years, a skipped hour and bad numbers stay on the screen and are not saved', async ({ pane, as }) => {
  await as('admin').change({ objectData: { objectId: SAMPLE.care, objectCategory: 'Offer', validDays: 7 } });
  await openProperties(pane);
  for (const text of ['0027-06-01T09:00', '20277-06-01T09:00', '2037-03-29T02:30']) {
    await pane.field('Expiry date').fill(text);
    await expect(pane.main).toContainText(BAD_DATE);
    await expect(pane.field('Expiry date')).toHaveValue(text);
    await expect(pane.button('Save')).toBeDisabled();
  }
  await pane.button('Undo my changes').click();
  await pane.field('Valid days').fill('1.5');
  await expect(pane.main).toContainText('takes only whole numbers');
  await pane.field('Valid days').fill('');
  await pane.field('Valid days').pressSequentially('1e');
  await expect(pane.main).toContainText('This is not a number');
  await expect(pane.button('Save')).toBeDisabled();
  await pane.page.keyboard.type('2');
  await pane.button('Save').click();
  await expect(pane.status).toContainText('saved');
  expect(await read(as('admin'), SAMPLE.care, 'validDays')).toBe(100);
});

test('a new page gets a file name and a template, and Properties changes both', async ({ pane, as }) => {
  await pane.inWord(new FakeWord(docx('One')));
  await pane.signIn();
  await pane.button('New object').click();
  await pane.field('Title').fill('Grüße aus Köln');
  await pane.field('Save as').selectOption('Web page');
  await pane.dialog.getByRole('button', { name: 'Company' }).click();
  await expect(pane.dialog).toContainText('gruesse-aus-koeln.html');
  await pane.field('File name').fill('a/b');
  await expect(pane.dialog).toContainText('can’t be a file name');
  await pane.field('File name').fill('About');
  await expect(pane.dialog).toContainText('“About.html” is already in use');
  await expect(pane.button('Create')).toBeDisabled();
  await pane.field('File name').fill('hello');
  await pane.field('Template').selectOption('Standard page');
  await pane.confirm('Create');
  await expect(pane.status).toContainText('is checked out');
  const stored = () => as('admin').get({ oid: NEW, attributeKeys: ['deploymentHint', 'template'] });
  expect(await stored()).toEqual({ deploymentHint: 'hello.html', template: SAMPLE.template });

  await pane.tab('Properties').click();
  await pane.field('File name').fill('greetings.html');
  await pane.field('Template').selectOption('None');
  await pane.act('Check in');
  await expect.poll(stored).toEqual({ deploymentHint: 'greetings.html', template: null });
});

test('a new topic shows up at once, and leaves the open document alone', async ({ pane, as }) => {
  const word = await pane.inWord(new FakeWord(docx('Mine')));
  await pane.signIn('admin');
  await pane.button('New object').click();
  await pane.field('Kind of object').selectOption('Topic');
  await pane.field('Title').fill('Events');
  await pane.confirm('Create');
  await expect(pane.status).toContainText('is created');
  expect(await read(as('admin'), NEW, 'pathname')).toBe('/events/index.html');
  expect([textOf(word.export()), word.settings['wcm.binding']]).toEqual(['Mine', undefined]);
  await pane.button('New object').click();
  await expect(pane.field('Save as')).toBeVisible();
  await expect(pane.dialog.getByRole('button', { name: 'Events' })).toBeVisible();
});
