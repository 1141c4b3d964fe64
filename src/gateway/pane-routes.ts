import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { escapeAttribute } from '../xml/escape';
import type { PaneConfig } from './pane-config';
import { DEFAULTS, type GatewaySettings } from './settings';

function cachingOf(path: string): string {
  if (/\.[\da-f]{8,}\.js/.test(path)) return 'public, max-age=31536000, immutable';
  return /\.(html|txt)|service-worker/.test(path) ? 'no-store' : 'public, max-age=86400';
}

function setHeaders(response: { setHeader: (name: string, value: string) => unknown }, path: string): void {
  response.setHeader('cache-control', cachingOf(path));
  response.setHeader('vary', 'Accept-Encoding');
  // Word on the web fetches it from its own page.
  if (path.endsWith('shortcuts.json')) response.setHeader('access-control-allow-origin', '*');
}

export async function paneRoutes(app: FastifyInstance, settings: GatewaySettings): Promise<void> {
  const { fieldNames = {}, recoveryCopies = true, secret, sandboxAccounts, basePath, officeJsUrl } = settings;
  const paneFile = (name: string): Promise<string> => readFile(join(settings.paneFolder, name), 'utf8');
  const websites = settings.websites.map(({ name, rootOid, liveUrl }, index) => ({
    liveUrl,
    name,
    rootOid,
    endpoint: index === 0 ? 'soap' : `soap/${name}`,
  }));
  const config: PaneConfig = {
    websites: websites as PaneConfig['websites'],
    fieldNames,
    credentialsCharset: settings.credentialsCharset,
    recoveryCopies,
    staySignedIn: secret !== undefined,
    timeoutSeconds: settings.timeoutSeconds ?? DEFAULTS.timeoutSeconds,
    maxContentMb: settings.maxContentMb ?? DEFAULTS.maxContentMb,
    release: await paneFile('release.txt').catch(() => undefined),
    sandboxAccounts,
  };
  if (officeJsUrl) {
    const page = (await paneFile('taskpane.html')).replace(DEFAULTS.officeJsUrl, () => escapeAttribute(officeJsUrl));
    app.get('/taskpane.html', (_, reply) => reply.header('cache-control', 'no-store').type('text/html').send(page));
  }
  await app.register(fastifyStatic, {
    root: settings.paneFolder,
    preCompressed: true,
    cacheControl: false,
    setHeaders,
  });
  app.get('/config.json', (_, reply) => reply.header('cache-control', 'no-store').send(config));
  // The page's addresses are relative, so it needs the slash.
  if (basePath)
    app.get('/', { prefixTrailingSlash: 'no-slash' }, (request, reply) =>
      reply.redirect(request.url.replace(/^[^?]*/, `${basePath}/`)),
    );
}
