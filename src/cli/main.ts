import { Command } from 'commander';
import { demoCommand } from './demo';
import { doctorCommand } from './doctor/command';
import { manifestCommand } from './manifest';
import { packageVersion } from './package-files';
import { serveCommand } from './serve';

// An empty variable means that it is not set, as templates of environment files have it.
for (const [name, value] of Object.entries(process.env))
  if (value === '' && /^WCM_(?!PASSWORD)/.test(name)) Reflect.deleteProperty(process.env, name);

const program = new Command('wcm-word-addin')
  .description('A Word add-in for Livelink WCM Server')
  .version(packageVersion());
for (const command of [demoCommand, serveCommand, manifestCommand, doctorCommand]) program.addCommand(command);

await program.parseAsync().catch((error: unknown) => {
  console.error((error as Error).message);
  process.exit(1);
});
