import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { startGateway } from '../gateway/gateway';
import { ACCOUNTS } from '../sandbox/seed/accounts';
import { startSandbox } from '../sandbox/server';
import { doctorCommand } from './doctor/command';

interface Options {
  port: string;
  data: string;
  wcm: string;
  rootOid: string;
  tlsCert?: string;
  tlsKey?: string;
}

const paneFolder = fileURLToPath(new URL('pane', import.meta.url));

function common({ port, tlsCert, tlsKey }: Options): {
  host: string;
  port: number;
  paneFolder: string;
  tls?: { cert: Buffer; key: Buffer };
} {
  return {
    host: '127.0.0.1',
    port: Number(port),
    paneFolder,
    tls: tlsCert && tlsKey ? { cert: readFileSync(tlsCert), key: readFileSync(tlsKey) } : undefined,
  };
}

const program = new Command('wcm-word-addin');
const listening = (name: string): Command =>
  program
    .command(name)
    .option('--port <n>', 'port; 0 takes a free one', '3000')
    .option('--tls-cert <file>')
    .option('--tls-key <file>');

listening('demo')
  .option('--data <dir>', 'data folder', '.sandbox')
  .action(async (options: Options) => {
    const sandbox = await startSandbox({ dataFolder: options.data });
    const gateway = await startGateway({
      ...common(options),
      wcmUrl: sandbox.url,
      rootOid: '1',
      sandboxAccounts: ACCOUNTS.map(({ name, password }) => ({ name, password })),
    });
    console.log(`Open ${gateway.url}\n${ACCOUNTS.map(({ name, password }) => `  ${name} / ${password}`).join('\n')}`);
  });

listening('serve')
  .requiredOption('--wcm <url>', 'endpoint')
  .option('--root-oid <oid>', 'root topic', '1')
  .action(async (options: Options) => {
    console.log(
      `Open ${(await startGateway({ ...common(options), wcmUrl: options.wcm, rootOid: options.rootOid })).url}`,
    );
  });

program.addCommand(doctorCommand);

await program.parseAsync().catch((error: unknown) => {
  console.error((error as Error).message);
  process.exit(1);
});
