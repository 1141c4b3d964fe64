import axe from 'axe-core';
import { SAMPLE } from '../support/accounts';
import { FakeWord } from '../support/fake-word';
import { expect, test } from '../support/fixtures';
import { underWordsMenu } from '../support/corner';
import { tour } from '../support/tour';

test.setTimeout(240_000);

for (const [theme, colorScheme, forcedColors, language, width] of [
  ['light', 'light', 'none', 'en', 320],
  ['dark', 'dark', 'none', 'de', 320],
  ['high contrast', 'dark', 'active', 'en', 320],
  ['light', 'light', 'none', 'de', 1280],
  ['dark', 'dark', 'none', 'en', 1280],
  ['high contrast', 'dark', 'active', 'de', 1280],
] as const) {
  test(`axe finds nothing on any view: ${theme}, ${language}, ${width} px`, async ({ pane, as, page }) => {
    await page.emulateMedia({ colorScheme, forcedColors, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 720 });
    const check = async (name) => {
      if (await page.evaluate('!window.axe')) await page.evaluate(axe.source);
      const found = await page.evaluate(async () => {
        for (const animation of document.getAnimations())
          if (animation.effect.getTiming().iterations !== Infinity) animation.finish();
        return (await window.axe.run({ resultTypes: ['violations'] })).violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, any }) => `${id}: ${html.slice(0, 150)} ${any[0]?.message}`),
        );
      });
      expect.soft(found, name).toEqual([]);
    };
    await tour(pane, as, check, language);
  });
}

test('in German nothing overflows at 270 px or lies under Word’s menu, and markup in titles and remarks stays text everywhere', async ({
  pane,
  as,
  page,
  sandbox,
}) => {
  const markup = '<img src=x onerror=alert(1)>';
  sandbox.store.transaction(() => {
    for (const { revisions, log } of Object.values(sandbox.store.data.objects)) {
      for (const { attributes } of revisions)
        attributes.title += ` ${markup} Donaudampfschifffahrtsgesellschaftskapitänspatent`;
      for (const entry of log) entry.remark = `${entry.remark ?? ''} ${markup}`;
    }
  });
  const showing = [];
  await page.setViewportSize({ width: 270, height: 720 });
  await tour(
    pane,
    as,
    async (name) => {
      const outside = await page.evaluate(() =>
        [...document.querySelectorAll('body *')]
          .filter(
            (element) =>
              element.checkVisibility() && !element.closest('[aria-live], select, svg') && element.clientWidth > 1,
          )
          .filter(
            (element) =>
              element.getBoundingClientRect().right > innerWidth + 0.5 ||
              (element.matches('button') && element.scrollWidth > element.clientWidth + 1),
          )
          .map((element) => element.outerHTML.slice(0, 60) + element.textContent.slice(0, 40)),
      );
      expect.soft([outside, await page.locator('img[src=x]').count()], name).toEqual([[], 0]);
      if (name !== 'wide') expect.soft(await underWordsMenu(page), name).toEqual([]);
      if ((await page.locator('body').innerText()).includes(markup)) showing.push(name);
    },
    'de',
    'Mac',
  );
  expect([showing.length > 20, await page.locator('html').getAttribute('lang')]).toEqual([true, 'de']);
  await expect(pane.main).toContainText(/\d\d\.\d\d\.\d{4}, \d\d:\d\d/);
});

test('the main job and the menus work by keyboard, and the focus comes back', async ({ pane, page }) => {
  const word = await pane.inWord(new FakeWord(), `?oid=${SAMPLE.priceList}`);
  await expect(pane.field('User name')).toBeFocused();
  await page.keyboard.type('editor');
  await page.keyboard.press('Tab');
  await page.keyboard.type('editor\n');
  await expect(page.getByRole('heading', { name: 'Price list' })).toBeFocused();
  const press = async (key, focused) => (await page.keyboard.press(key), expect(focused).toBeFocused());
  await press('Tab', pane.button('Submit'));
  await press('Tab', pane.button('More'));
  await press('Enter', page.getByRole('menuitem').first());
  await press('ArrowUp', page.getByRole('menuitem').last());
  await press('Escape', pane.button('More'));
  await press('Tab', pane.button('Check out'));
  await press('Enter', pane.status);
  word.type('Typed');
  await pane.tab('Log').focus();
  await press('ArrowRight', pane.tab('Versions'));
  await pane.button('Check in').focus();
  await press('Enter', pane.field('Remark'));
  await press('Escape', pane.button('Check in'));
  await pane.choose('More', 'Detach this document');
  await expect(pane.dialog).toBeVisible();
  await press('Escape', pane.button('More'));
});

test('the ribbon’s buttons open the check-in and the history', async ({ pane }) => {
  const word = await pane.inWord(undefined, `?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.checkOut();
  await pane.inWord(word, '?view=check-in');
  await pane.signIn();
  await expect(pane.dialog).toContainText('To “Price list”');
  await pane.inWord(word, '?view=history');
  await pane.signIn();
  await expect(pane.tab('Versions')).toHaveAttribute('aria-selected', 'true');
});

test('the header stays in view behind a dialog on a scrolled page', async ({ pane, page }) => {
  await page.setViewportSize({ width: 320, height: 400 });
  await pane.inBrowser(`?oid=${SAMPLE.priceList}`);
  await pane.signIn();
  await pane.tab('Log').click();
  await pane.button('Add a note').click();
  await expect(pane.dialog).toBeVisible();
  expect(
    await page.evaluate(() => [scrollY > 0, document.querySelector('[role=banner]').getBoundingClientRect().top]),
  ).toEqual([true, 0]);
});
