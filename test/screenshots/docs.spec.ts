import { submitEachKindOfChange } from '../support/changed-page';
import { test } from '../support/fixtures';
import { tour } from '../support/tour';

const IN_THE_DOCS = [
  'document',
  'check-in-page',
  'conflict',
  'find',
  'selection',
  'work',
  'compare',
  'review',
  'outbox',
  'wide',
];

for (const [colorScheme, language, forcedColors] of [
  ['light', 'en', 'none'],
  ['dark', 'de', 'none'],
  ['dark', 'en', 'active'],
] as const) {
  const look = forcedColors === 'active' ? 'high-contrast' : `${colorScheme}-${language}`;
  test(`every view, ${look}`, async ({ pane, page, as }) => {
    test.setTimeout(240_000);
    await page.emulateMedia({ colorScheme, forcedColors, reducedMotion: 'reduce' });
    const shoot = async (name) => {
      await page.screenshot({
        path: `.cache/screenshots/${look}/${name}.png`,
        animations: 'disabled',
        fullPage: name === 'properties',
      });
      if (look === 'light-en' && IN_THE_DOCS.includes(name))
        await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
    };
    await tour(pane, as, shoot, language);
  });
}

for (const [width, colorScheme] of [
  [320, 'light'],
  [1280, 'dark'],
] as const)
  test(`each kind of change at ${width} px`, async ({ pane, page, as }) => {
    const { oid } = await submitEachKindOfChange(as);
    await page.setViewportSize({ width, height: 1300 });
    await page.emulateMedia({ colorScheme });
    await pane.inBrowser(`?oid=${oid}`);
    await pane.signIn('reviewer');
    await page.locator('ins').first().waitFor();
    await page.screenshot({ path: `.cache/screenshots/changes-${width}.png` });
    if (width === 320)
      await page.getByRole('region', { name: /^Changes since/ }).screenshot({ path: 'docs/images/changes.png' });
  });
