import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const CLI = join(__dirname, '../../dist/cli.mjs');

/** Starts a server and waits for the URL that it prints. */
export async function startProcess(command, args, options = {}) {
  const child = spawn(command, args, options);
  const exited = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      const printed = /(https?:\/\/\S+)\s/.exec(output);
      if (printed) resolve(printed[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', (chunk) => (output += chunk.toString().replaceAll('://', ': ')));
    void exited.then(() => reject(new Error(`It ended before it listened: ${output}`)));
  });
  return { url, child, exited, output: () => output, close: () => (child.kill(), exited) };
}

export const startCommand = (args, env = {}) =>
  startProcess(process.execPath, [CLI, ...args], { env: { ...process.env, WCM_URL: undefined, ...env } });

export async function runCommand(args, env = {}, input = '') {
  const child = spawn(process.execPath, [CLI, ...args], { env: { ...process.env, WCM_URL: undefined, ...env } });
  const result = { stdout: '', stderr: '', code: 0 };
  child.stdout.on('data', (chunk) => (result.stdout += chunk));
  child.stderr.on('data', (chunk) => (result.stderr += chunk));
  child.stdin.end(input);
  [result.code] = await once(child, 'close');
  return result;
}
