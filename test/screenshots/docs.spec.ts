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
