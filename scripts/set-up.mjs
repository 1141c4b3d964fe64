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
  // The flags overrule those of an npm command around this one, whose standard output a script may be reading.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --dry-run=false --global=false --prefix .';
  execSync(`npm ci ${flags}`, { stdio: ['inherit', 2, 2] });
  writeFileSync(stampFile, lock);
}
