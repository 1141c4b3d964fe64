import { Command } from 'commander';
import { fetch } from 'undici';
import { upstreamAgent } from '../../gateway/upstream';
import type { Fetch, FieldNames } from '../../wcm';
import { caOption, endpointOption, fieldOption, rootOidOption } from '../server-options';
import { examine } from './examine';
import { formatReport } from './finding';
import { readPassword } from './password';

interface Options {
  wcm: string;
  user: string;
  wcmCa?: string;
  field?: FieldNames;
  rootOid: string;
  json?: true;
}

async function run({ wcm: url, user, wcmCa, field, rootOid, json }: Options): Promise<void> {
  const dispatcher = upstreamAgent({ wcmCa });
  const trustingFetch = ((address: string, init: object) =>
    fetch(address, { ...init, dispatcher })) as unknown as Fetch;
  const report = await examine({
    url,
    user,
    password: await readPassword(user),
    fieldNames: field,
    rootOid,
    fetch: trustingFetch,
  });
  await dispatcher.destroy();
  console.log(json ? JSON.stringify(report, null, 2) : formatReport(report));
  process.exitCode = report.usable ? 0 : 1;
}

export const doctorCommand = new Command('doctor')
  .description('check a WCM server, read-only; the password comes from WCM_PASSWORD or a prompt')
  .addOption(endpointOption())
  .requiredOption('--user <name>', 'the user to log in as')
  .addOption(rootOidOption())
  .addOption(caOption())
  .addOption(fieldOption())
  .option('--json', 'print the report as JSON')
  .action(run);
