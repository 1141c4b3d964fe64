import type { IncomingHttpHeaders } from 'node:http';
import { pipeline, type Readable, Transform, type TransformCallback } from 'node:stream';
import replyFrom from '@fastify/reply-from';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Agent } from 'undici';
import { DEFAULTS, type GatewaySettings } from './settings';
import { limitSignIns, type SignInLimit } from './sign-in-limit';

const REQUEST_HEADERS = ['authorization', 'content-type', 'content-length', 'soapaction', 'accept-language'];
const REPLY_HEADERS = ['content-type', 'content-length', 'content-encoding'];
const MEGABYTE = 1024 * 1024;

function only(headers: IncomingHttpHeaders, names: string[]): IncomingHttpHeaders {
  return Object.fromEntries(names.filter((name) => name in headers).map((name) => [name, headers[name]]));
}

/** Panes can't rely on cookies, so the server's travel in a header. A load balancer's cookie goes along with the session's. */
function sessionHeader(setCookie: string | string[] = []): IncomingHttpHeaders {
  const cookies = [setCookie].flat().map((cookie) => cookie.replace(/;.*/, ''));
  return cookies.some((cookie) => cookie.startsWith('JSESSIONID=')) ? { 'x-wcm-session': cookies.join('; ') } : {};
}

/** Passes a stream on, a chunk at a time so that small requests get their turn, unless `inspect` gives an error for one of its chunks. */
function watched(stream: Readable, inspect: (chunk: Buffer) => Error | undefined): Readable {
  const transform = (chunk: Buffer, _: string, done: TransformCallback): void => {
    // A timer leaves the processor to others too, but ticks slowly on Windows.
    if (process.platform !== 'win32') setTimeout(done, 1, inspect(chunk), chunk);
    else setImmediate(done, inspect(chunk), chunk);
  };
  return pipeline(stream, new Transform({ transform }), () => undefined);
}

/** A body goes on as a stream, so that the gateway never holds an upload. */
function acceptStreams(app: FastifyInstance, maxContentMb: number): void {
  // Base64 with line breaks, and room for the rest of the message.
  const limit = (maxContentMb * 1.37 + 1) * MEGABYTE;
  const tooLarge = (): Error =>
    Object.assign(new Error(`Content is limited to ${maxContentMb} MB.`), { statusCode: 413 });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (request, stream, done) => {
    const stated = request.headers['content-length'];
    let size = 0;
    if (Number(stated) > limit) done(tooLarge());
    else
      done(
        null,
        Number(stated) < MEGABYTE
          ? stream
          : watched(stream, (chunk) => ((size += chunk.length) > limit ? tooLarge() : undefined)),
      );
  });
}

function forward(endpoint: string, signIns: SignInLimit, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  return reply.from(endpoint, {
    queryString: () => (request.method === 'GET' ? 'WSDL' : ''),
    rewriteRequestHeaders: () => ({
      ...only(request.headers, REQUEST_HEADERS),
      cookie: request.headers['x-wcm-session'] as string | undefined,
    }),
    // No Basic challenge, which would raise the browser's login box, and no redirect. An error page must not run as ours.
    rewriteHeaders: (headers) => ({
      ...only(headers, REPLY_HEADERS),
      ...sessionHeader(headers['set-cookie']),
      'cache-control': 'no-store',
      'content-security-policy': 'sandbox',
    }),
    onResponse(_, __, { statusCode, stream }) {
      if (statusCode === 401) signIns.countFailure(request);
      const noteLoginFault = (chunk: Buffer): undefined => {
        if (chunk.includes('.LoginException')) signIns.countFailure(request);
      };
      void reply.send(statusCode === 500 ? watched(stream, noteLoginFault) : stream);
    },
    onError(_, { error }) {
      const { statusCode, cause } = error as { statusCode?: number; cause?: { statusCode?: number } };
      // The rest of an upload will not be read, so its connection can't be used again.
      void reply.header('connection', 'close').type('text/plain');
      if (cause?.statusCode === 413) void reply.code(413).send('The content is too large.');
      else
        void reply
          .code(statusCode === 504 ? 504 : 502)
          .header('x-wcm-problem', statusCode === 504 ? 'timeout' : 'no-answer')
          .send('The WCM server did not answer.');
    },
  });
}

/** Streams SOAP to the configured endpoints, each on a route of its own. Nothing else in a request has a say in where it goes. */
export async function forwardSoap(
  app: FastifyInstance,
  { settings, agent }: { settings: GatewaySettings; agent: Agent },
): Promise<void> {
  const { websites, maxContentMb = DEFAULTS.maxContentMb, maxFailedSignIns = DEFAULTS.maxFailedSignIns } = settings;
  await app.register(replyFrom, { undici: agent, disableRequestLogging: true, retryMethods: [] });
  const signIns = await limitSignIns(app, maxFailedSignIns);
  acceptStreams(app, maxContentMb);
  const routes = [
    ['/soap', websites[0].url] as const,
    ...websites.map(({ name, url }) => [`/soap/${name}`, url] as const),
  ];
  for (const [url, endpoint] of routes) {
    app.route({
      method: ['GET', 'POST'],
      url,
      exposeHeadRoute: false,
      onRequest: signIns.refuseIfExceeded,
      handler: (request, reply) => forward(endpoint, signIns, request, reply),
    });
  }
}
