import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { Server as TlsServer } from 'node:tls';
import { gracefulClose, ignoreForwardedPorts, lingerAfterRefusals } from './connections';
import { forwardSoap } from './forward';
import { healthRoutes } from './health';
import { logging, logRequests } from './logging';
import { startMetrics } from './metrics';
import { paneRoutes } from './pane-routes';
import { securityHeaders } from './security-headers';
import { DEFAULTS, type GatewaySettings } from './settings';
import { signInTokens } from './tokens';
import { Upstream } from './upstream';
import Fastify, { type FastifyInstance } from 'fastify';

export interface Gateway {
  url: string;
  metricsUrl: string | undefined;
  /** For the connections from now on. */
  useCertificate: (tls: NonNullable<GatewaySettings['tls']>) => void;
  log: FastifyInstance['log'];
  /** Lets requests that are under way finish, up to a deadline. */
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
  const close = gracefulClose(app, settings.shutdownSeconds ?? DEFAULTS.shutdownSeconds);
  const metrics = settings.metrics && (await startMetrics(settings.metrics));
  app.log.info({ version: settings.version }, 'starting');
  ignoreForwardedPorts(app);
  lingerAfterRefusals(app);
  logRequests(app);
  securityHeaders(app, settings);
  await app.register(
    async (scope) => {
      signInTokens(scope, settings);
      healthRoutes(scope, settings, upstreams);
      await paneRoutes(scope, settings);
      await scope.register(forwardSoap, { settings, upstreams, metrics });
    },
    { prefix: basePath },
  );
  await app.listen({ host, port: settings.port }).catch((error: unknown) => {
    metrics?.close();
    throw error;
  });
  const { port } = app.server.address() as AddressInfo;
  const isLocal = /^(0\.0\.0\.0|::1?|127\.0\.0\.1)$/.test(host);
  const shownHost = !isLocal ? host.replace(/.*:.*/, '[$&]') : tls || host === '::1' ? 'localhost' : '127.0.0.1';
  return {
    url: `${tls ? 'https' : 'http'}://${shownHost}:${port}${basePath}/`,
    metricsUrl: metrics?.url,
    log: app.log,
    useCertificate: (next) => {
      if (app.server instanceof TlsServer) app.server.setSecureContext(next);
    },
    async close() {
      await close();
      metrics?.close();
      for (const upstream of upstreams) upstream.close();
    },
  };
}
