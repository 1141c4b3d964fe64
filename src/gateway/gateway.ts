import type { AddressInfo } from 'node:net';
import fastifyStatic from '@fastify/static';
import Fastify from 'fastify';
import { forwardSoap } from './forward';
import type { PaneConfig } from './pane-config';

export interface GatewayOptions {
  wcmUrl: string;
  rootOid: string;
  host: string;
  port: number;
  /** The built pane. */
  paneFolder: string;
  tls?: { cert: Buffer; key: Buffer };
  sandboxAccounts?: PaneConfig['sandboxAccounts'];
}

export interface Gateway {
  url: string;
  close: () => Promise<void>;
}

export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const app = Fastify({ https: options.tls ?? null });
  const name = /\/Port\/([^/]+)/.exec(options.wcmUrl)?.[1] ?? 'WCM';
  const config: PaneConfig = {
    websites: [{ name, endpoint: 'soap', rootOid: options.rootOid }],
    sandboxAccounts: options.sandboxAccounts,
    fieldNames: {},
    recoveryCopies: true,
    staySignedIn: false,
  };
  await app.register(fastifyStatic, { root: options.paneFolder });
  await app.register(forwardSoap, { path: '/soap', endpoint: options.wcmUrl });
  app.get('/config.json', () => config);
  await app.listen({ host: options.host, port: options.port });
  const { port } = app.server.address() as AddressInfo;
  return { url: `${options.tls ? 'https://localhost' : 'http://127.0.0.1'}:${port}/`, close: () => app.close() };
}
