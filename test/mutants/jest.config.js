const [{ transformIgnorePatterns }] = require('../../jest.config').projects;

module.exports = {
  rootDir: '../..',
  roots: ['<rootDir>/test/mutants'],
  testMatch: ['<rootDir>/test/mutants/quick-tests.ts'],
  testEnvironment: `${__dirname}/environment.js`,
  transform: { '\\.(ts|js)$': `${__dirname}/transform.js` },
  transformIgnorePatterns,
  testTimeout: 5000,
};
