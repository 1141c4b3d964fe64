import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

const LINGER_MS = 10_000;
const SWEEP_MS = 100;

/**
 * After a refusal, the rest of an upload is read and thrown away.
 * Closing at once would reset the connection, and a proxy would take this replica for dead.
 */
export function lingerAfterRefusals(app: FastifyInstance): void {
  app.addHook('onSend', ({ raw, method }, reply, payload, done) => {
    const { socket } = raw;
    if (method === 'POST' && reply.statusCode >= 400 && !raw.complete && !raw.destroyed) {
      raw.unpipe().resume();
      void reply.header('connection', 'close');
      socket.destroySoon = () => {
        socket.end();
        setTimeout(() => socket.destroy(), LINGER_MS).unref();
      };
    }
    done(null, payload);
  });
}

/** Some proxies add the client's port, which would make each connection another client. */
export function ignoreForwardedPorts(app: FastifyInstance): void {
  app.addHook('onRequest', ({ raw: { headers } }, _, done) => {
    const chain = headers['x-forwarded-for'];
    if (typeof chain === 'string')
      headers['x-forwarded-for'] = chain.replace(/\[([^\]]*)\](?::\d+)?|(\d+\.\d+\.\d+\.\d+):\d+/g, '$1$2');
    done();
  });
}

/** Gives the way to stop: idle connections close at once, and the others when they are done or the time is up. */
export function gracefulClose(app: FastifyInstance, seconds: number): () => Promise<void> {
  // By peer, since a TLS request's socket is not the one that was accepted.
  const peerOf = ({ remoteAddress = '', remotePort = 0 }: Socket): string => `${remoteAddress} ${remotePort}`;
  const sockets = new Map<Socket, string>();
  const requests = new Map<ServerResponse, { peer: string; method: string | undefined; start: number }>();
  app.server.on('connection', (socket: Socket) => {
    sockets.set(socket, peerOf(socket));
    socket.once('close', () => sockets.delete(socket));
  });
  app.server.prependListener('request', ({ socket, method }: IncomingMessage, response: ServerResponse) => {
    requests.set(response, { peer: peerOf(socket), method, start: Date.now() });
    response.once('close', () => requests.delete(response));
  });
  const report = (message: string): void => {
    const waitingFor = [...requests.values()].map(({ method, start }) => ({ method, ms: Date.now() - start }));
    if (waitingFor.length > 0) app.log.warn({ waitingFor, seconds }, message);
  };
  const closeIdle = (): void => {
    const busy = new Set([...requests.values()].map(({ peer }) => peer));
    for (const [socket, peer] of sockets) if (!busy.has(peer)) socket.destroy();
  };
  return async () => {
    report('stopping, and waiting for requests under way');
    const sweep = setInterval(closeIdle, SWEEP_MS);
    const deadline = setTimeout(() => {
      report('the time to stop is up, so these requests are cut off');
      requests.clear();
    }, seconds * 1000);
    await app.close();
    clearInterval(sweep);
    clearTimeout(deadline);
  };
}
