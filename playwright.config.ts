import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/find-browser';

/** An editor's and a reviewer's main jobs. */
const QUICK = /(new-object|history|ribbon)\.spec/;

export default defineConfig({
  testMatch: '*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: 'list',
  workers: 2,
  use: {
    viewport: { width: 320, height: 720 },
    // The tests of working offline allow them.
    serviceWorkers: 'block',
    locale: 'en-US',
    timezoneId: 'Europe/Berlin',
    actionTimeout: 30_000,
    launchOptions: launchOptions(),
  },
  projects: [
    { name: 'e2e', testDir: 'test/e2e', testMatch: QUICK, fullyParallel: true },
    { name: 'e2e-sweeps', testDir: 'test/e2e', testIgnore: QUICK, fullyParallel: true },
    { name: 'interop', testDir: 'test/interop', workers: 1 },
    { name: 'shared', testDir: 'test/shared', workers: 1 },
    { name: 'deployment', testDir: 'test/deployment', workers: 1 },
    { name: 'screenshots', testDir: 'test/screenshots', fullyParallel: true },
  ],
});
