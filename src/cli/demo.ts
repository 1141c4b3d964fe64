import { randomBytes } from 'node:crypto';
import { Command, Option } from 'commander';
import { DIALECT_NAMES, type DialectName } from '../sandbox/dialect';
import { ACCOUNTS } from '../sandbox/seed/accounts';
import { WEBSITE } from '../sandbox/data/website';
import { listen, type ListenOptions, withListenOptions } from './listen';
import { setting, wholeNumber } from './values';

interface Options extends ListenOptions {
  data: string;
  dialect: DialectName;
  runLevel?: number;
}

async function run(options: Options): Promise<void> {
  const { data, dialect, runLevel } = options;
  // Loaded here, so that a production gateway doesn't carry it in memory.
  const { startSandbox } = await import('../sandbox/server');
  const sandbox = await startSandbox({ dataFolder: data, dialect, demoSite: true });
  const { store } = sandbox;
  if (runLevel !== undefined) store.transaction(() => (store.data.runlevel = runLevel));
  const sandboxAccounts = ACCOUNTS.map(({ name, password }) => ({ name, password }));
  const websites = [
    { name: WEBSITE, url: sandbox.url, rootOid: '1', liveUrl: new URL('/pages/prod/', sandbox.url).href },
  ] as const;
  const url = await listen(
    options,
    {
      websites: [...websites],
      host: '127.0.0.1',
      sandboxAccounts,
      secret: randomBytes(32).toString('base64'),
      logLevel: 'warn',
    },
    sandbox.close,
  ).catch(async (error: unknown) => {
    await sandbox.close();
    throw error;
  });
  const accounts = sandboxAccounts.map(({ name, password }) => `  ${name} / ${password}`);
  console.log(
    [`Open ${url}`, 'Accounts (user name / password):', ...accounts, `The sandbox's own endpoint: ${sandbox.url}`].join(
      '\n',
    ),
  );
}

export const demoCommand = withListenOptions(new Command('demo'))
  .description('run the gateway with the sandbox, a practice server, on loopback')
  .option('--data <dir>', 'the sandbox’s data folder', '.sandbox')
  .addOption(new Option('--dialect <name>', 'the sandbox’s field names').choices(DIALECT_NAMES).default('plain'))
  .addOption(setting('--run-level <n>', 'the website’s run level', 'WCM_RUN_LEVEL', wholeNumber(0, 10)))
  .action(run);
