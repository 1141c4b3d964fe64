import type { Page } from '@playwright/test';

/** The controls and texts in the top right 34 by 32 px, which Word for Mac covers with its own menu. */
export const underWordsMenu = (page: Page) =>
  page.evaluate(() => {
    const found = new Set<string>();
    for (let x = innerWidth - 33; x < innerWidth; x += 4)
      for (let y = 1; y < 32; y += 3) {
        const hit = document
          .elementFromPoint(x, y)
          ?.closest('button, a, input, select, textarea, h1, h2, p, span, [role=alert], [role=dialog], [role=menu]');
        if (hit) found.add(hit.getAttribute('aria-label') ?? hit.textContent.slice(0, 40));
      }
    return [...found];
  });
