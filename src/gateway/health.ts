import type { FastifyInstance } from 'fastify';
import type { GatewaySettings } from './settings';
import { Upstream } from './upstream';

const PROBE_TIMEOUT_MS = 3000;
const FRESH_FOR_MS = 1000;

/** What is wrong, if anything. Without a login the server can only ask for one, which shows that it is there. */
async function problemOf(upstream: Upstream): Promise<string | undefined> {
  try {
    const { statusCode = 0 } = (await upstream.get({}, AbortSignal.timeout(PROBE_TIMEOUT_MS))).resume();
    return [200, 401, 403, 405].includes(statusCode) ? undefined : `HTTP ${statusCode}`;
  } catch (error) {
    const { code = 'no answer' } = error as NodeJS.ErrnoException;
    return code === 'ABORT_ERR' ? 'timeout' : code;
  }
}

export function healthRoutes(
  app: FastifyInstance,
  { websites, version }: GatewaySettings,
  upstreams: Upstream[],
): void {
  let probe: Promise<(string | undefined)[]> | undefined;
  app.get('/healthz', (_, reply) => reply.header('cache-control', 'no-store').send({ alive: true, version }));
  app.get('/readyz', async (_, reply) => {
    // Shared, so that this open route can't be used to flood the servers.
    probe ??= Promise.all(upstreams.map(problemOf)).finally(() =>
      setTimeout(() => (probe = undefined), FRESH_FOR_MS).unref(),
    );
    const results = await probe;
    const ready = results.includes(undefined);
    const byName = websites.map(({ name }, index) => [name, results[index]] as const);
    const body = {
      ready,
      websites: Object.fromEntries(byName.map(([name, problem]) => [name, !problem])),
      problems: results.some(Boolean) ? Object.fromEntries(byName) : undefined,
    };
    return reply
      .code(ready ? 200 : 503)
      .header('cache-control', 'no-store')
      .send(body);
  });
}
