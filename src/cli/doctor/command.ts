import { Command } from 'commander';
import type { FieldNames } from '../../wcm';
import {
  caOption,
  charsetOption,
  endpointOption,
  fieldOption,
  oldTlsOption,
  parseOid,
  rootOidOption,
} from '../server-options';
import { examine } from './examine';
import { formatReport } from './finding';
import { readPassword } from './password';

interface Options {
  wcm: string;
  user: string;
  wcmCa?: string;
  field?: FieldNames;
  rootOid: string;
  allowOldTls?: string[] | true;
  credentialsCharset?: 'iso-8859-1' | 'utf-8';
  tryIn?: string;
  json?: true;
}

async function run({ wcm: url, user, wcmCa, field, allowOldTls, json, ...options }: Options): Promise<void> {
  const allowOld = allowOldTls === true || /^(?!(off|false|no|0)$)./i.test(allowOldTls?.join() ?? '');
  const password = await readPassword(user);
  const stop = new AbortController();
  for (const signal of options.tryIn ? ['SIGINT', 'SIGTERM'] : [])
    process.once(signal, () => {
      console.error('Stopping, once the scratch objects are removed. Press Ctrl+C again to stop at once.');
      stop.abort();
    });
  const report = await examine({
    ...{ ...options, url, user, password, fieldNames: field, tls: { ca: wcmCa, allowOld } },
    announce: (title) => console.error(`Making scratch objects named “${title}” in topic ${options.tryIn ?? ''}.`),
    signal: stop.signal,
  });
  console.log(json ? JSON.stringify(report, null, 2) : formatReport(report));
  process.exitCode = report.usable ? 0 : 1;
}

export const doctorCommand = new Command('doctor')
  .description(
    'check a WCM server, read-only unless --try-in is given; the password comes from WCM_PASSWORD or a prompt',
  )
  .addOption(endpointOption())
  .requiredOption('--user <name>', 'the user to log in as')
  .addOption(rootOidOption())
  .addOption(caOption())
  .addOption(oldTlsOption())
  .addOption(charsetOption())
  .option('--try-in <topic>', 'also measures the server’s behaviour on scratch objects in this topic', parseOid)
  .addOption(fieldOption())
  .option('--json', 'print the report as JSON')
  .action(run);
