import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import webpack from 'webpack';
import config from '../webpack.config.js';

async function buildPane(): Promise<void> {
  const compiler = webpack(config);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (!stats || stats.hasErrors() || stats.hasWarnings()) throw new Error(stats?.toString('errors-warnings'));
  cpSync('assets', 'dist/pane/assets', { recursive: true });
}

async function buildForNode(): Promise<void> {
  const common = { bundle: true, packages: 'external', target: 'node20', logLevel: 'warning' } as const;
  await build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.mjs',
    format: 'esm',
    platform: 'node',
    banner: { js: '#!/usr/bin/env node' },
  });
  await build({
    ...common,
    entryPoints: ['src/wcm/index.ts'],
    outfile: 'dist/client.mjs',
    format: 'esm',
    platform: 'neutral',
  });
  await build({
    ...common,
    entryPoints: ['src/wcm/index.ts'],
    outfile: 'dist/client.cjs',
    format: 'cjs',
    platform: 'node',
  });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.client.json'], {
    stdio: 'inherit',
  });
}

rmSync('dist', { recursive: true, force: true });
await buildForNode();
await buildPane();
