import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import webpack from 'webpack';
import config from '../webpack.config.js';

/** The sign-in view, and the view of a document with its log. */
const FIRST_SCREEN = ['old-browser', 'word', 'workspace'];
const FIRST_SCREEN_BUDGET = 280_000;

async function buildPane(): Promise<void> {
  const compiler = webpack(config);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (!stats || stats.hasErrors() || stats.hasWarnings()) throw new Error(stats?.toString('errors-warnings'));
  cpSync('assets', 'dist/pane/assets', { recursive: true, filter: (path) => !path.endsWith('.svg') });
  await buildServiceWorker(stats.hash);
  compressScripts();
  holdBudget(
    new Set(FIRST_SCREEN.flatMap((name) => stats.compilation.namedChunkGroups.get(name)?.getFiles() ?? `js/${name}`)),
  );
}

async function buildServiceWorker(release: string): Promise<void> {
  const scripts = readdirSync('dist/pane/js').filter((name) => name.endsWith('.js'));
  const files = [...scripts.map((name) => `js/${name}`), 'assets/icon-32.png', 'assets/icon-64.png'];
  writeFileSync('dist/pane/release.txt', release);
  await build({
    entryPoints: ['src/hosts/browser/service-worker.ts'],
    outdir: 'dist/pane',
    bundle: true,
    minify: true,
    define: { RELEASE: JSON.stringify(release), FILES: JSON.stringify(files) },
  });
}

function compressScripts(): void {
  for (const path of readdirSync('dist/pane/js')
    .filter((name) => name.endsWith('.js'))
    .map((name) => `dist/pane/js/${name}`)) {
    const script = readFileSync(path);
    writeFileSync(`${path}.gz`, gzipSync(script, { level: 9 }));
    writeFileSync(`${path}.br`, brotliCompressSync(script, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }));
  }
}

function holdBudget(files: Set<string>): void {
  const size = [...files].reduce((sum, file) => sum + readFileSync(`dist/pane/${file}.gz`).length, 0);
  mkdirSync('.cache', { recursive: true });
  writeFileSync('.cache/first-screen.txt', String(size));
  if (size > FIRST_SCREEN_BUDGET)
    throw new Error(`The first screen needs ${size} bytes of gzipped JavaScript; ${FIRST_SCREEN_BUDGET} are allowed.`);
}

async function buildForNode(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: object };
  const common = { bundle: true, packages: 'external', target: 'node20', logLevel: 'warning' } as const;
  const client = { ...common, entryPoints: ['src/wcm/index.ts'] };
  await build({
    ...common,
    // An installed command has only the dependencies, so any other package goes into it.
    packages: 'bundle',
    external: Object.keys(dependencies),
    entryPoints: { cli: 'src/cli/main.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    splitting: true,
    format: 'esm',
    platform: 'node',
    banner: { js: '#!/usr/bin/env node' },
  });
  await build({ ...client, outfile: 'dist/client.mjs', format: 'esm', platform: 'neutral' });
  await build({ ...client, outfile: 'dist/client.cjs', format: 'cjs', platform: 'node' });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.client.json'], {
    stdio: 'inherit',
  });
}

rmSync('dist', { recursive: true, force: true });
await buildForNode();
await buildPane();
