import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { startSandbox } from '../../src/sandbox/server';

test('the examples in docs/client.md run against the built package and print what they say', async () => {
  const code = [...readFileSync('docs/client.md', 'utf8').matchAll(/```js\r?\n(.*?)```/gs)]
    .map((match) => match[1])
    .join('');
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map((match) => match[1]);
  const sandbox = await startSandbox();
  const env = { ...process.env, WCM_URL: sandbox.url, WCM_PASSWORD: 'editor' };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], { env }).finally(
    sandbox.close,
  );
  expect([stdout.trim().split('\n'), promised.length > 5, sandbox.logins.count().logins]).toEqual([promised, true, 0]);
});
