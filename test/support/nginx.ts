import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { serve } from './http';

/** Debian's nginx with the configuration from the docs, on loopback and without TLS. */
export async function startNginx(replicas) {
  const folder = mkdtempSync(join(tmpdir(), 'wcm-nginx-'));
  const probe = await serve(() => {});
  await probe.close();
  const documented = /```nginx\r?\n(.*?)```/s.exec(readFileSync('docs/deployment.md', 'utf8'))[1];
  const hosts = replicas.map(({ url }) => new URL(url).host);
  const site = documented
    .replace(/10\.0\.0\.\d+:3000/g, () => hosts.shift())
    .replace('443 ssl', new URL(probe.url).host)
    .replace(/ssl_.*/g, '');
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path ${name};`)
    .join('');
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${paths} ${site} }`,
  );
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' });
  await expect
    .poll(() =>
      fetch(`${probe.url}/healthz`).then(
        ({ status }) => status,
        () => 0,
      ),
    )
    .toBe(200);
  return {
    url: probe.url,
    errors: () => readFileSync(join(folder, 'error.log'), 'utf8'),
    close: () => (nginx.kill(), rmSync(folder, { recursive: true })),
  };
}
