import { expect } from '@playwright/test';
import { de } from '../../src/pane/i18n/de';
import { en } from '../../src/pane/i18n/en';
import { passwordOf, SAMPLE } from './accounts';
import { docx } from './docx';
import { FakeWord } from './fake-word';
import type { Pane } from './pane';

/** Opens every view and dialog of the pane and calls `visit` on each. */
export async function tour(
  pane: Pane,
  as,
  visit: (name: string) => Promise<unknown>,
  language: 'en' | 'de' = 'en',
  platform: FakeWord['platform'] = 'Windows',
) {
  const { page } = pane;
  const words = { en, de }[language];
  const { actions, history, shell, session, common } = words;
  const see = async (name) => {
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await page.mouse.move(0, 0);
    await visit(name);
  };
  const dialog = async (name, open, prepare = async () => {}) => {
    await open();
    await expect(pane.dialog).toBeVisible();
    await prepare();
    await see(name);
    await page.keyboard.press('Escape');
    await expect(pane.dialog).toHaveCount(0);
  };
  const fromMenu = (menu, entry) => () => pane.choose(menu, entry);
  const enter = async (user, oid, word = new FakeWord()) => {
    await pane.inWord(
      Object.assign(word, { platform, language: language === 'de' ? 'de-DE' : 'en-US' }),
      `?oid=${oid}`,
    );
    await pane.field(session.userName).fill(user);
    await pane.field(session.password).fill(passwordOf(user));
    if (user === 'editor') await see('sign-in');
    else
      await dialog(
        'self-check',
        () => pane.button(words.selfCheck.title).click(),
        async () => {
          await pane.confirm(words.selfCheck.start);
          await expect(pane.field(words.selfCheck.report)).toBeVisible();
        },
      );
    await pane.button(session.signIn).click();
    await expect(page.getByRole('tabpanel')).toBeVisible();
    return word;
  };
  const open = async (oid) => {
    await pane.tab(shell.find).click();
    await pane.field(words.find.search).fill(oid);
    await pane.row((await as('admin').get({ oid })).title).click();
    await expect(page.getByRole('tabpanel')).toBeVisible();
  };
  const checkOut = async (answer = actions.checkOut) => {
    await pane.button(actions.checkOut).click();
    await expect(pane.dialog).toBeVisible();
    await see('replace');
    await pane.confirm(answer);
    await expect(pane.button(actions.checkIn)).toBeEnabled();
  };

  await as('editor').assignWorkflow({ oid: SAMPLE.warranty, workflowOid: SAMPLE.workflow, startTransition: 'Start' });
  const word = await enter('editor', SAMPLE.priceList, new FakeWord(docx('My notes')));
  await checkOut();
  await see('document');
  word.replaceText('2,950', '2,990');
  await dialog(
    'check-in-and-submit',
    () => pane.button(actions.checkInAndSubmit).click(),
    () => pane.field(words.staging.sendMail).check(),
  );
  await dialog('discard', () => pane.button(actions.undoCheckOut).click());
  await dialog('note', () => pane.button(actions.addRemark).click());
  await pane.button(words.common.dismiss).click();
  await pane.tab(history.versions).click();
  await expect(page.getByText('0.1.0')).toBeVisible();
  await see('versions');
  await dialog('compare', fromMenu(history.versionMenu.replace('{{version}}', '1.0.0'), history.compare), () =>
    expect(pane.dialog.locator('del')).toBeVisible(),
  );

  await as('admin').undoCheckOut({ oids: [SAMPLE.priceList] });
  await as('editor2').checkOut({ oid: SAMPLE.priceList });
  await dialog(
    'conflict',
    () => pane.act(actions.checkIn),
    () => expect(pane.button(words.choices.openTheirs)).toBeVisible(),
  );

  await open(SAMPLE.aboutUs);
  await pane.button(actions.more).click();
  await expect(page.getByRole('menu')).toBeVisible();
  await see('menu');
  await page.keyboard.press('Escape');
  await dialog('move', fromMenu(actions.more, actions.move), () =>
    pane.dialog.getByRole('navigation').getByRole('button').first().click(),
  );
  await dialog('assign', fromMenu(actions.more, actions.assignWorkflow));
  await dialog('delete', fromMenu(actions.more, actions.delete));
  await pane.tab(history.properties).click();
  await expect(page.getByRole('link', { name: 'https://partner.example/' })).toBeVisible();
  await see('properties');
  await checkOut(words.choices.replace);
  word.replaceText('Cologne', 'Bonn');
  word.parts.edit('word/document.xml', '<w:b/>', '<w:b/><w:color w:val="FF0000"/>');
  await dialog(
    'check-in-page',
    () => pane.button(actions.checkIn).click(),
    () => expect(pane.dialog.locator('ins')).toBeVisible(),
  );
  await pane.button(common.dismiss).click();
  await dialog(
    'insert-link',
    () => pane.button(words.picker.link).click(),
    () => expect(pane.dialog.getByRole('listitem').first()).toBeVisible(),
  );

  await open(SAMPLE.warranty);
  await expect(pane.button('Send to review')).toBeVisible();
  await see('workflow');
  await pane.tab(shell.work).click();
  await expect(page.getByText('Eintrittstermin')).toBeVisible();
  await see('work');
  await pane.tab(shell.find).click();
  await pane.field(words.find.search).fill('');
  await expect(page.getByRole('region', { name: words.find.recent })).toBeVisible();
  await see('find');
  await pane.button(words.find.filters).click();
  await pane.field(words.object.type).selectOption('PDF');
  await pane.button(words.review.select).click();
  await pane.field(words.review.all).check();
  await see('selection');
  await dialog('submit-selection', () => pane.button(actions.submit).click());
  await dialog('new', () => pane.button(words.create.title).click());
  const account = session.account.replace('{{user}}', 'editor');
  await dialog('password', fromMenu(account, session.changePassword));
  await dialog('substitute', fromMenu(account, session.substitute));

  await pane.button(words.find.reset).click();
  await open(SAMPLE.aboutUs);
  await page.route('**/soap', (route) => route.abort());
  await pane.act(actions.checkInAndSubmit);
  await expect(pane.button(common.dismiss)).toBeVisible();
  await pane.tab(shell.work).click();
  await expect(pane.button(words.outbox.send)).toBeVisible();
  await pane.button(common.dismiss).click();
  await see('outbox');
  await page.unroute('**/soap');
  await expect(pane.main).toContainText(words.outbox.needsYou);
  await pane.button(words.outbox.send).click();
  await pane.confirm(actions.checkInAndSubmit);
  await expect(pane.button(words.outbox.send)).toHaveCount(0);

  await enter('reviewer', SAMPLE.aboutUs);
  await expect(pane.main.locator('ins')).toBeVisible();
  await see('review');
  await page.route('**/soap', (route) =>
    route.request().postData()?.includes(':release>') ? route.abort() : route.fallback(),
  );
  await pane.act(actions.release);
  await pane.alert.getByText(words.errors.details).click();
  await see('error');

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.addInitScript((tag) => Object.defineProperty(navigator, 'language', { value: tag }), language);
  await pane.inBrowser(`?oid=${SAMPLE.aboutUs}`);
  await pane.field(session.password).fill('reviewer');
  await pane.button(session.signIn).click();
  await pane.tab(shell.work).click();
  await expect(pane.main.locator('ins')).toBeVisible();
  await see('wide');
}
