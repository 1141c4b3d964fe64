import { execFileSync } from 'node:child_process';
import { expect, test } from '../support/fixtures';
import { convertWithLibreOffice } from '../support/libre-office';

test.use({ sandboxOptions: { demoSite: true }, deviceScaleFactor: 1.5, viewport: { width: 320, height: 640 } });

const dataUrl = (bytes) => `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`;

test('the pane beside a checked-out page', async ({ pane, page }) => {
  const word = await pane.inWord();
  await pane.signIn();
  await pane.open('Repairs and servicing');
  await pane.checkOut();
  word.replaceText('recieve', 'receive');
  await pane.button('Check in').click();
  await expect(pane.dialog.locator('ins')).toBeVisible();
  const shown = await page.screenshot({ animations: 'disabled' });
  const [input] = convertWithLibreOffice([word.export()], 'pdf');
  const drawn = execFileSync('pdftoppm', ['-png', '-r', '120', '-singlefile', '-'], { input });
  await page.setViewportSize({ width: 1000, height: 640 });
  await page.goto('about:blank');
  await page.setContent(`<body style="margin:0;display:flex;height:640px;overflow:hidden;background:#e6e6e6">
    <img src="${dataUrl(drawn)}" style="width:620px;align-self:start;margin:24px 29px 0 30px;box-shadow:0 1px 6px #999">
    <img src="${dataUrl(shown)}" width="320" style="border-left:1px solid #ccc">`);
  await page.screenshot({ path: 'docs/images/job.png' });
});
