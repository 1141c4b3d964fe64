import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser';

const APT = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
const mayUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

for (const command of [...(mayUseApt ? [APT] : []), 'npx playwright install chromium']) {
  if (!findBrowser()) spawnSync(command, { shell: true, stdio: 'inherit' });
}
if (!findBrowser())
  throw new Error(
    'No Chromium was found and none could be installed. Install Chrome or Chromium, or set CHROMIUM_PATH.',
  );
