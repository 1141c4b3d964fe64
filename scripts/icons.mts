import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './find-browser';

const SIZES = { icon: [16, 32, 64, 80], 'check-in': [16, 32, 80], history: [16, 32, 80] };

const browser = await chromium.launch(launchOptions());
for (const [name, sizes] of Object.entries(SIZES)) {
  for (const size of sizes) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(
      `<style>body { margin: 0 } svg { display: block }</style>${readFileSync(`assets/${name}.svg`, 'utf8')}`,
    );
    await page.screenshot({ path: `assets/${name}-${size}.png`, omitBackground: true });
  }
}
await browser.close();
