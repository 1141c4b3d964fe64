import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { homedir } from 'node:os';
import { join } from 'node:path';

if (process.platform !== 'win32' && process.platform !== 'darwin') {
  console.error('Desktop Word runs on Windows and Mac only. For Word on the web, see docs/sideloading.md.');
  process.exit(1);
}

// These two tools are too large to install for everyone.
const certificates = 'npx --yes office-addin-dev-certs@2';
const debugging = 'npx --yes office-addin-debugging@6';
const run = (command: string): unknown => execSync(command, { stdio: 'inherit' });

run(`${certificates} install`);
const certificate = join(homedir(), '.office-addin-dev-certs', 'localhost');
const command = process.env.WCM_URL ? ['serve', '--wcm', process.env.WCM_URL] : ['demo'];
const tls = ['--port', '3000', '--tls-cert', `${certificate}.crt`, '--tls-key', `${certificate}.key`];
const server = spawn(process.execPath, ['dist/cli.mjs', ...command, ...tls], { stdio: ['ignore', 'pipe', 'inherit'] });
server.stdout.pipe(process.stdout);
server.on('exit', (code) => {
  run(`${debugging} stop manifest.xml`);
  process.exit(code);
});
process.on('SIGINT', () => server.kill());

await once(server.stdout, 'data');
run(`${debugging} start manifest.xml desktop --app word --no-debug`);
console.log('Word has a WCM group on its Home tab now. Ctrl+C stops the server and removes the add-in.');
