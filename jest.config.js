// @ts-check

const common = {
  transform: { '\\.(ts|js)$': '@swc/jest' },
  // These packages come only as ES modules.
  transformIgnorePatterns: ['node_modules/(?!(parse5|entities|jose|image-dimensions)/)'],
  // Looking a global up in Jest's sandbox is slow enough to show in tight loops.
  sandboxInjectedGlobals: ['Math'],
  setupFiles: ['<rootDir>/test/support/seed-properties.ts'],
};

/** Each takes ten seconds or more. */
const SWEEPS = [
  'editing/model/model',
  'editing/life/life',
  'editing/check-in/(word-files|network)',
  'formats/page/properties',
  'gateway/(production|over-time)',
  'cli/.*',
  'scripts/browser-support',
].map((name) => `/test/${name}\\.test\\.ts$`);

/** @type {import('jest').Config} */
module.exports = {
  testTimeout: 60_000,
  projects: [
    {
      ...common,
      displayName: 'unit',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/shared/', ...SWEEPS],
    },
    { ...common, displayName: 'sweeps', roots: ['<rootDir>/test'], testRegex: SWEEPS },
    { ...common, displayName: 'shared', testMatch: ['<rootDir>/test/shared/**/*.test.ts'] },
  ],
};
