import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { forwardSoap } from './forward';
import { healthRoutes } from './health';
import { logging, logRequests } from './logging';
import { paneRoutes } from './pane-routes';
import { securityHeaders } from './security-headers';
import type { GatewaySettings } from './settings';
import { signInTokens } from './tokens';
import { Upstream } from './upstream';
import Fastify, { type FastifyInstance } from 'fastify';

export interface Gateway {
  url: string;
  /** Lets requests that are under way finish. */
  close: () => Promise<void>;
}

/** Time for the largest upload on a slow line. */
const REQUEST_TIMEOUT_MS = 45 * 60_000;

export async function startGateway(settings: GatewaySettings): Promise<Gateway> {
  const { basePath = '', tls, host } = settings;
  const app = Fastify({
    https: tls ?? null,
    trustProxy: settings.trustedProxies ?? false,
    requestTimeout: REQUEST_TIMEOUT_MS,
    genReqId: () => randomUUID(),
    ...logging(settings.logLevel),
  }) as unknown as FastifyInstance;
  const upstreams = settings.websites.map((website) => new Upstream(website, settings));
  logRequests(app);
  securityHeaders(app, settings);
  await app.register(
    async (scope) => {
      signInTokens(scope, settings);
      healthRoutes(scope, settings, upstreams);
      await paneRoutes(scope, settings);
      await scope.register(forwardSoap, { settings, upstreams });
    },
    { prefix: basePath },
  );
  await app.listen({ host, port: settings.port });
  const { port } = app.server.address() as AddressInfo;
  const isLocal = /^(0\.0\.0\.0|::1?|127\.0\.0\.1)$/.test(host);
  const shownHost = !isLocal ? host.replace(/.*:.*/, '[$&]') : tls || host === '::1' ? 'localhost' : '127.0.0.1';
  return {
    url: `${tls ? 'https' : 'http'}://${shownHost}:${port}${basePath}/`,
    async close() {
      // A connection that was busy would otherwise be kept alive after its reply.
      const sweep = setInterval(() => app.server.closeIdleConnections(), 100);
      await app.close();
      clearInterval(sweep);
      for (const upstream of upstreams) upstream.close();
    },
  };
}
