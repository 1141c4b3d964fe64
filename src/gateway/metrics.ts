import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { GatewaySettings } from './settings';

export interface Metrics {
  url: string;
  watch: (website: string, request: FastifyRequest, reply: FastifyReply) => void;
  close: () => void;
}

const START_OF_MESSAGE = 4096;
const METHOD = /<(?:[\w.-]+:)?Body[^>]*>\s*<(?:[\w.-]+:)?(\w+)[\s/>]/;

function causeOf({ raw, statusCode }: FastifyReply): string | undefined {
  if (!raw.writableFinished) return 'aborted';
  const causes: Partial<Record<number, string>> = { 401: 'sign-in', 500: 'fault', 502: 'no-answer', 504: 'timeout' };
  return statusCode < 300 ? undefined : (causes[statusCode] ?? 'refused');
}

/** Serves Prometheus metrics on a port of their own. No label comes from a request unchecked. */
export async function startMetrics({ host, port, methods }: NonNullable<GatewaySettings['metrics']>): Promise<Metrics> {
  const { Counter, Histogram, Registry } = await import('prom-client');
  const registry = new Registry();
  const common = { labelNames: ['website', 'method'], registers: [registry] };
  const requests = new Counter({ ...common, name: 'wcm_requests_total', help: 'SOAP requests' });
  const labelNames = [...common.labelNames, 'cause'];
  const errors = new Counter({ ...common, labelNames, name: 'wcm_errors_total', help: 'SOAP requests that failed' });
  const buckets = [0.05, 0.2, 1, 5, 30, 120];
  const time = new Histogram({ ...common, buckets, name: 'wcm_request_seconds', help: 'Time of a SOAP request' });
  const server = createServer(({ url }, response) => {
    if (url !== '/metrics') response.writeHead(404).end();
    else void registry.metrics().then((text) => response.setHeader('content-type', registry.contentType).end(text));
  });
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    throw new Error(`Can't serve metrics on ${host}, port ${port}. Check --metrics-host and --metrics-port.`, {
      cause,
    });
  });
  return {
    url: `http://${host.replace(/.*:.*/, '[$&]')}:${(server.address() as AddressInfo).port}/metrics`,
    close: () => server.close().closeAllConnections(),
    watch(website, request, reply) {
      let start = '';
      const started = performance.now();
      // Paused, or listening would start the flow before the body is passed on.
      request.raw.pause().on('data', (chunk: Buffer) => {
        if (start.length < START_OF_MESSAGE) start += chunk.toString('latin1', 0, START_OF_MESSAGE);
      });
      reply.raw.once('close', () => {
        const named = METHOD.exec(start)?.[1] ?? '';
        const labels = {
          website,
          method: request.method === 'GET' ? 'wsdl' : methods.includes(named) ? named : 'other',
        };
        const cause = causeOf(reply);
        requests.inc(labels);
        time.observe(labels, (performance.now() - started) / 1000);
        if (cause) errors.inc({ ...labels, cause });
      });
    },
  };
}
