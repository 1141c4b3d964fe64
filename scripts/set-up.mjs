// @ts-check
// Plain JavaScript, since it runs before anything is installed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

/** @type {string} */
const stampFile = 'node_modules/.installed-lock';
/** @type {string} */
const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

/** @type {boolean} npm runs `prepare` at the end of its own install, which must not be undone. */
const justInstalled = process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/webpack');

if (!justInstalled && (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== lock)) {
  execSync('npm ci --include=dev --dry-run=false --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
  writeFileSync(stampFile, lock);
}
