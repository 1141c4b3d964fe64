// @ts-check
import { createRequire } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import officeAddins from 'eslint-plugin-office-addins';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';
import { browserSupport } from './scripts/browser-support.mjs';

const browsers = createRequire(import.meta.url)('./browsers.json');

const officeRules = [
  'call-sync-after-load',
  'call-sync-before-read',
  'load-object-before-read',
  'no-context-sync-in-loop',
  'no-empty-load',
  'no-navigational-load',
];

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.{ts,mts}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/pane/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/hosts/word/**'],
    plugins: { 'office-addins': officeAddins },
    rules: Object.fromEntries(officeRules.map((rule) => [`office-addins/${rule}`, 'error'])),
  },
  {
    files: ['src/**'],
    ignores: ['src/hosts/word/**'],
    rules: { 'no-restricted-globals': ['error', 'Office', 'Word', 'OfficeExtension'] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/{cli,gateway,sandbox}/**'],
    plugins: { local: { rules: { 'browser-support': browserSupport } } },
    // The code asks for the optional ones before it uses them.
    rules: { 'local/browser-support': ['error', { browsers, optional: ['ReportingObserver'] }] },
  },
  {
    files: ['src/hosts/browser/supported-browser.ts'],
    rules: { 'local/browser-support': ['error', { browsers, isCheck: true }] },
  },
  { files: ['**/*.{js,cjs,mjs}'], rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' } },
);
