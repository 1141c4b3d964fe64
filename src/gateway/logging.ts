import { type FastifyInstance, type FastifyServerOptions, LogController } from 'fastify';

/** JSON lines on standard error. An error gives its code only: its other fields can hold pieces of a message. */
export function logging(level = 'silent'): Pick<FastifyServerOptions, 'logger' | 'logController'> {
  const err = ({ name, code }: { name: string; code?: string }): { type: string; message: string; stack: string } => ({
    type: name,
    message: code ?? '',
    stack: '',
  });
  return {
    logger: { level, stream: process.stderr, serializers: { err } },
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
  };
}

/** One line for each request. It has the route and not the address, in which a user could have typed anything. */
export function logRequests(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    void reply.header('x-request-id', request.id);
    const { method, ip } = request;
    const start = performance.now();
    reply.raw.once('close', () => {
      const status = reply.raw.writableFinished ? reply.statusCode : 'aborted';
      const line = { method, ip, route: request.routeOptions.url, status, ms: Math.round(performance.now() - start) };
      const isProbe = /(health|ready)z$/.test(line.route ?? '');
      request.log[isProbe ? 'debug' : 'info'](line, 'request');
    });
    done();
  });
}
