import type { FastifyInstance } from 'fastify';
import type { GatewaySettings } from './settings';
import { Upstream } from './upstream';

const PROBE_TIMEOUT_MS = 3000;
const FRESH_FOR_MS = 1000;

/** Without a login the server can only refuse, which shows that it is there. */
async function answers(upstream: Upstream): Promise<boolean> {
  try {
    const { statusCode = 0 } = (await upstream.get({}, AbortSignal.timeout(PROBE_TIMEOUT_MS))).resume();
    return ![502, 503, 504].includes(statusCode);
  } catch {
    return false;
  }
}

export function healthRoutes(app: FastifyInstance, { websites }: GatewaySettings, upstreams: Upstream[]): void {
  let probe: Promise<boolean[]> | undefined;
  app.get('/healthz', (_, reply) => reply.header('cache-control', 'no-store').send({ alive: true }));
  app.get('/readyz', async (_, reply) => {
    // Shared, so that this open route can't be used to flood the servers.
    probe ??= Promise.all(upstreams.map(answers)).finally(() =>
      setTimeout(() => (probe = undefined), FRESH_FOR_MS).unref(),
    );
    const results = await probe;
    const ready = results.includes(true);
    const body = { ready, websites: Object.fromEntries(websites.map(({ name }, index) => [name, results[index]])) };
    return reply
      .code(ready ? 200 : 503)
      .header('cache-control', 'no-store')
      .send(body);
  });
}
