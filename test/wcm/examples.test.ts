import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { startSandbox } from '../../src/sandbox/server';

const code = [...readFileSync('docs/client.md', 'utf8').matchAll(/```js\r?\n(.*?)```/gs)]
  .map((match) => match[1])
  .join('');

test('the examples in docs/client.md compile as strict TypeScript against the built package', async () => {
  mkdirSync('.cache', { recursive: true });
  writeFileSync('.cache/examples.mts', code);
  const flags =
    '--ignoreConfig --noEmit --strict --noUncheckedIndexedAccess --skipLibCheck --module preserve --target es2023 --types node';
  const result = await promisify(execFile)(process.execPath, [
    'node_modules/typescript/bin/tsc',
    ...flags.split(' '),
    '.cache/examples.mts',
  ]).catch((error) => error);
  expect(result.stdout).toBe('');
});

test('they run against it and print what they say', async () => {
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map((match) => match[1]);
  const sandbox = await startSandbox();
  const env = { ...process.env, WCM_URL: sandbox.url, WCM_PASSWORD: 'editor' };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], { env }).finally(
    sandbox.close,
  );
  expect([stdout.trim().split('\n'), promised.length > 5, sandbox.logins.count().logins]).toEqual([promised, true, 0]);
});
