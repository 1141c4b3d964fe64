import { Command } from 'commander';
import { demoCommand } from './demo';
import { doctorCommand } from './doctor/command';
import { prepareEnvironment } from './environment';
import { manifestCommand } from './manifest';
import { packageVersion } from './package-files';
import { serveCommand } from './serve';

const program = new Command('wcm-word-addin')
  .description('A Word add-in for Livelink WCM Server')
  .version(packageVersion());
for (const command of [demoCommand, serveCommand, manifestCommand, doctorCommand]) program.addCommand(command);

try {
  prepareEnvironment(process.env);
  await program.parseAsync();
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
