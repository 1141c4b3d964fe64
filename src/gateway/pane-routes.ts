import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { PaneConfig } from './pane-config';
import type { GatewaySettings } from './settings';

function cachingOf(path: string): string {
  if (/\.[\da-f]{20}\.js/.test(path)) return 'public, max-age=31536000, immutable';
  return /\.html/.test(path) ? 'no-store' : 'public, max-age=86400';
}

export async function paneRoutes(app: FastifyInstance, settings: GatewaySettings): Promise<void> {
  const { fieldNames = {}, recoveryCopies = true, secret, sandboxAccounts, basePath } = settings;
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
    sandboxAccounts,
  };
  await app.register(fastifyStatic, {
    root: settings.paneFolder,
    preCompressed: true,
    cacheControl: false,
    setHeaders: (response, path) => void response.setHeader('cache-control', cachingOf(path)),
  });
  app.get('/config.json', (_, reply) => reply.header('cache-control', 'no-store').send(config));
  // The page's addresses are relative, so it needs the slash.
  if (basePath)
    app.get('/', { prefixTrailingSlash: 'no-slash' }, (request, reply) =>
      reply.redirect(request.url.replace(/^[^?]*/, `${basePath}/`)),
    );
}
