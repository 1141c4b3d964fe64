// @ts-check

/** @type {import('@stryker-mutator/core').PartialStrykerOptions} */
export default {
  mutate: [
    'src/editing/check-in/{check-in,job,queue,outbox,send,steps,attempt,decide,after-check-in,read}.ts',
    'src/editing/document/{transitions,binding,remembering,outbox-binding}.ts',
    'src/editing/server/{guard,locks,create,reach}.ts',
  ],
  testRunner: 'jest',
  jest: { configFile: 'test/mutants/jest.config.js', enableFindRelatedTests: false },
  coverageAnalysis: 'perTest',
  disableTypeChecks: false,
  ignorePatterns: ['/*', '!/src', '!/test', '!/package.json', '!/jest.config.js'],
  tempDirName: '.cache/stryker',
  cleanTempDir: 'always',
  concurrency: 1,
  maxTestRunnerReuse: 200,
  timeoutMS: 15_000,
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: '.cache/mutants.html' },
  jsonReporter: { fileName: '.cache/mutants.json' },
  thresholds: { break: 90 },
};
