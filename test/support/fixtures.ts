import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { startGateway } from '../../src/gateway/gateway';
import { ACCOUNTS } from '../../src/sandbox/seed/accounts';
import { type Sandbox, startSandbox } from '../../src/sandbox/server';
import type { WcmClient } from '../../src/wcm';
import { clientFor } from './accounts';
import { Pane } from './pane';

export const gatewayFor = (wcmUrl, options = {}) =>
  startGateway({
    websites: [
      { name: 'InternetSite', url: wcmUrl, rootOid: '1', liveUrl: wcmUrl.replace(/\/wcm\/.*/, '/pages/prod/') },
    ],
    host: '127.0.0.1',
    port: 0,
    paneFolder: join(__dirname, '../../dist/pane'),
    ...options,
  });

/** Each test gets its own sandbox and gateway, and fails on any uncaught error in the page. */
export const test = base.extend<{
  sandboxOptions: object;
  gatewayOptions: object;
  sandbox: Sandbox;
  pane: Pane;
  as: (user: string) => WcmClient;
}>({
  sandboxOptions: [{}, { option: true }],
  gatewayOptions: [{}, { option: true }],
  async sandbox({ sandboxOptions }, use) {
    const sandbox = await startSandbox(sandboxOptions);
    await use(sandbox);
    await sandbox.close();
  },
  async as({ sandbox }, use) {
    const clients = {};
    await use((user) => (clients[user] ??= clientFor(sandbox.url, user)));
  },
  async pane({ page, sandbox, gatewayOptions }, use) {
    const gateway = await gatewayFor(sandbox.url, {
      sandboxAccounts: ACCOUNTS.map(({ name, password }) => ({ name, password })),
      ...gatewayOptions,
    });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(new Pane(page, gateway.url));
    await page.context().close();
    await gateway.close();
    expect(errors).toEqual([]);
  },
});

export { expect };
