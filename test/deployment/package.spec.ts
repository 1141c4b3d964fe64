import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { clientFor } from '../support/accounts';
import { startProcess } from '../support/command';
import { mainJob } from '../support/main-job';
import { Pane } from '../support/pane';

const CONSUMER = `import { createClient, filters, WcmFault } from 'wcm-word-addin/client';
const wcm = createClient({ url: 'URL', user: 'editor', password: 'editor' });
const [row] = await wcm.filter({ filter: filters.contains('title', 'price'), attributeKeys: ['title'] });
// @ts-expect-error It was not asked for.
void row.version;
const title: string = row.title;
const fault = await wcm.release({ oids: ['7'] }).catch((error: unknown) => error);
console.log(title, String(fault instanceof WcmFault));`;

const SOURCES = {
  'npm pack'(folder) {
    execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, { stdio: 'pipe' });
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+file://${resolve('.')}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the demo runs the main job and the client imports with its types`, async ({ page }) => {
    test.setTimeout(900_000);
    const folder = mkdtempSync(join(tmpdir(), 'wcm-install-'));
    const cwd = join(folder, 'project');
    const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    run(
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      ...(name === 'npm pack' ? ['--engine-strict'] : []),
      source(folder),
    );
    const files = readdirSync(join(cwd, 'node_modules/wcm-word-addin'), { recursive: true }).filter(
      (file) => !file.startsWith('node_modules'),
    );
    expect([
      files.filter((file) => /test|spec|office\.js|\.map$/.test(file)),
      readdirSync(join(cwd, 'node_modules/@microsoft')).includes('office-js'),
    ]).toEqual([[], false]);

    const links = readFileSync('README.md', 'utf8').match(/docs\/[\w/.-]+\.(md|png)/g);
    expect(files).toEqual(expect.arrayContaining(links));

    const bin = join(cwd, 'node_modules/.bin/wcm-word-addin');
    const demo = await startProcess(bin, ['demo', '--port', '0'], { cwd });
    try {
      const url = `${demo.url}soap`;
      await mainJob({ pane: new Pane(page, demo.url), wcm: clientFor(url, 'editor'), host: 'Word' });
      writeFileSync(join(cwd, 'use.mts'), CONSUMER.replace('URL', url));
      run(
        process.execPath,
        resolve('node_modules/typescript/bin/tsc'),
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2022',
        'use.mts',
      );
      expect([run(process.execPath, 'use.mjs'), run(bin, 'manifest', '--url', 'https://wcm.company.example')]).toEqual([
        'Price list true\n',
        expect.stringContaining('<OfficeApp'),
      ]);
    } finally {
      await demo.close();
      rmSync(folder, { recursive: true });
    }
  });
}
