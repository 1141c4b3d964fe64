import { expect, type Page } from '@playwright/test';
import { FakeWord } from './fake-word';

/** A Word that has the shared runtime, whichever manifest is installed. */
export const currentWord = (facts: Partial<FakeWord> = {}) =>
  Object.assign(new FakeWord(), { sets: { SharedRuntime: '1.1', RibbonApi: '1.1' } }, facts);

/** Raises Word's event for a ribbon button. office.js finds the function, and tells Word how it went. */
export async function press(page: Page, name: string) {
  expect(await page.evaluate((it) => window.clickRibbon(it), name), name).toBe(0);
}
