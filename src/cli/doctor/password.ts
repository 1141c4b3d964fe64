import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** From the environment, or else one line of input, which is not shown. */
export async function readPassword(user: string): Promise<string> {
  if (process.env.WCM_PASSWORD !== undefined) return process.env.WCM_PASSWORD;
  const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: silent, terminal: process.stdin.isTTY });
  lines.on('SIGINT', () => lines.close());
  if (process.stdin.isTTY) process.stderr.write(`Password for ${user}: `);
  for await (const line of lines) {
    lines.close();
    if (process.stdin.isTTY) process.stderr.write('\n');
    return line;
  }
  throw new Error('No password was given. Set WCM_PASSWORD, or type it at the prompt.');
}
