import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import browsers from '../../browsers.json';

/** What the rule says of `code` in the place of the browser check, under the project's configuration. */
function findings(code, options?) {
  const rule = options ? ['--rule', JSON.stringify({ 'local/browser-support': ['error', options] })] : [];
  const file = ['--stdin', '--stdin-filename', 'src/hosts/browser/supported-browser.ts'];
  const { stdout } = spawnSync(
    process.execPath,
    ['node_modules/eslint/bin/eslint.js', ...file, ...rule, '-f', 'json'],
    {
      input: code,
      encoding: 'utf8',
    },
  );
  return JSON.parse(stdout)[0]
    .messages.filter(({ ruleId }) => ruleId === 'local/browser-support')
    .map(({ message }) => message);
}

test('built-in methods, statics and globals are held to the list, and our own names are not', () => {
  const code = `const list: readonly number[] = [1];
    list.toSorted(); list.with(0, 1); list.findLast(Boolean); list.map(String); new Uint8Array().toReversed();
    const { canParse } = URL; structuredClone(list); navigator.locks;
    ({ with: () => 1 }).with();`;
  const missing = findings(code, { browsers: { safari: { name: 'Safari', version: '15' } } });
  expect(missing).toEqual(
    [
      'Array.toSorted',
      'Array.with',
      'Array.findLast',
      'TypedArray.toReversed',
      'URL.canParse',
      'structuredClone',
      'Navigator.locks',
    ].map((name) => `${name} is missing in Safari 15.`),
  );
});

test('a check that lets older browsers pass is refused', () => {
  expect(findings('export const passes = Boolean([].toSorted);')).toContain('This check lets Safari before 17 pass.');
});

test('the manual states the list', () => {
  const manual = readFileSync('docs/deployment.md', 'utf8');
  for (const { name, version } of Object.values(browsers)) expect(manual).toContain(`${name} ${version}`);
});
