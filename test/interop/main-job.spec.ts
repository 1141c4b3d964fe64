import { test } from '@playwright/test';
import { createClient } from '../../src/wcm';
import { startCommand } from '../support/command';
import { mainJob } from '../support/main-job';
import { Pane } from '../support/pane';

const {
  WCM_URL: url,
  WCM_USER: user = 'editor2',
  WCM_PASSWORD: password = 'grüße:2',
  WCM_TOPIC: topic = '1',
} = process.env;

for (const host of ['Word', 'file'] as const) {
  test(`the main job works through the gateway against WCM_URL, on the ${host} host`, async ({ page }) => {
    if (!url) throw new Error('Set WCM_URL to the endpoint of a test server; see docs/development.md.');
    const gateway = await startCommand(['serve', '--wcm', url, '--port', '0']);
    try {
      await mainJob({
        pane: new Pane(page, gateway.url),
        wcm: createClient({ url, user, password }),
        host,
        user,
        password,
        topic,
      });
    } finally {
      await gateway.close();
    }
  });
}
