import { once } from 'node:events';
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { finished, type Readable, Transform, type TransformCallback } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { withCookies } from '../soap/cookies';
import { isStale } from '../soap/node-http';
import { OTHER_VIEWS } from '../wcm/views';
import type { Metrics } from './metrics';
import { DEFAULTS, type GatewaySettings } from './settings';
import { limitSignIns, type SignInLimit } from './sign-in-limit';
import { Upstream } from './upstream';

const REQUEST_HEADERS = ['authorization', 'content-type', 'content-length', 'soapaction', 'accept-language'];
const REPLY_HEADERS = ['content-type', 'content-length', 'content-encoding'];
const MEGABYTE = 1024 * 1024;

function only(headers: IncomingHttpHeaders, names: string[]): IncomingHttpHeaders {
  return Object.fromEntries(names.filter((name) => name in headers).map((name) => [name, headers[name]]));
}

/** Panes can't rely on cookies, so the server's travel in a header. The browser's own never reach the server. */
function headersFor({ headers }: FastifyRequest): IncomingHttpHeaders {
  const cookie = headers['x-wcm-session'] as string | undefined;
  return { ...only(headers, REQUEST_HEADERS), ...(cookie && { cookie }) };
}

/** No Basic challenge, which would raise the browser's login box, and no redirect. An error page must not run as ours. */
function headersOf({ headers }: IncomingMessage, request: FastifyRequest): IncomingHttpHeaders {
  const set = headers['set-cookie'];
  return {
    ...only(headers, REPLY_HEADERS),
    ...(set && { 'x-wcm-session': withCookies(headersFor(request).cookie, set) }),
    ...(/charset="?utf-8/i.test(headers['www-authenticate'] ?? '') && { 'x-wcm-challenge': 'charset=utf-8' }),
    // A proxy in front would replace `Date` with its own time.
    ...(headers.date && { 'x-wcm-date': headers.date }),
    ...(request.method === 'GET' && { 'x-wcm-imports': '?imports' }),
    'cache-control': 'no-store',
    'content-security-policy': 'sandbox',
  };
}

/** Passes a stream on, a chunk at a time so that small requests get their turn, unless `inspect` gives an error for one of its chunks. */
function watched(stream: Readable, inspect: (chunk: Buffer) => Error | undefined): Readable {
  const transform = (chunk: Buffer, _: string, done: TransformCallback): void => {
    // A timer leaves the processor to others too, but ticks slowly on Windows.
    if (process.platform !== 'win32') setTimeout(done, 1, inspect(chunk), chunk);
    else setImmediate(done, inspect(chunk), chunk);
  };
  // Not a pipeline, which would destroy an upload before it can be refused.
  const passed = new Transform({ transform });
  finished(stream, (error) => error && passed.destroy(error));
  return stream.pipe(passed);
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

function fail(reply: FastifyReply, error: unknown): FastifyReply {
  const { statusCode, code } = error as { statusCode?: number; code?: string };
  // The rest of an upload will not be read, so its connection can't be used again.
  void reply.header('connection', 'close').type('text/plain');
  if (statusCode === 413) return reply.code(413).send('The content is too large.');
  if (isStale(error)) void reply.header('x-wcm-stale', '1');
  const problem = code === 'ETIMEDOUT' ? 'timeout' : 'no-answer';
  reply.log.warn({ problem, code }, 'the WCM server did not answer');
  return reply
    .code(problem === 'timeout' ? 504 : 502)
    .header('x-wcm-problem', problem)
    .send('The WCM server did not answer.');
}

async function forward(
  upstream: Upstream,
  signIns: SignInLimit,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const headers = headersFor(request);
  if (request.method === 'GET' && request.url.endsWith('?imports')) {
    const documents = await upstream.imports(headers);
    if (!documents) signIns.countFailure(request);
    const listed = documents?.map((document) => Buffer.from(document).toString('base64'));
    return reply
      .code(listed ? 200 : 502)
      .header('cache-control', 'no-store')
      .send(listed);
  }
  const view = OTHER_VIEWS.find((name) => request.url.endsWith(`?view=${name}`));
  const gone = new AbortController();
  reply.raw.once('close', () => reply.raw.writableFinished || gone.abort());
  const answer = await (request.method === 'GET'
    ? upstream.get(headers, gone.signal)
    : upstream.post(headers, request.body as Readable | undefined, gone.signal, view));
  const { statusCode = 502 } = answer;
  // Until the first byte, a server that falls silent can still be reported as such.
  if (!answer.complete) await once(answer, 'readable');
  answer.once('error', ({ code }: NodeJS.ErrnoException) => {
    if (!gone.signal.aborted)
      request.log.warn({ problem: code === 'ETIMEDOUT' ? 'timeout' : 'no-answer', code }, 'the reply broke off');
  });
  const replyHeaders = headersOf(answer, request);
  if (statusCode === 200 && request.method === 'POST') signIns.noteSuccess(request, replyHeaders['x-wcm-session']);
  if (statusCode === 401) signIns.countFailure(request);
  const noteLoginFault = (chunk: Buffer): undefined => {
    if (chunk.includes('.LoginException')) signIns.countFailure(request);
  };
  return reply
    .code(statusCode)
    .headers(replyHeaders)
    .send(statusCode === 500 ? watched(answer, noteLoginFault) : answer);
}

/** Streams SOAP to the configured endpoints, each on a route of its own. A request can choose the website's view, and nothing else about where it goes. */
export async function forwardSoap(
  app: FastifyInstance,
  { settings, upstreams, metrics }: { settings: GatewaySettings; upstreams: Upstream[]; metrics?: Metrics },
): Promise<void> {
  const { maxContentMb = DEFAULTS.maxContentMb, maxFailedSignIns = DEFAULTS.maxFailedSignIns } = settings;
  const signIns = await limitSignIns(app, maxFailedSignIns);
  acceptStreams(app, maxContentMb);
  const routes = upstreams.flatMap((upstream, index) =>
    [...(index === 0 ? ['/soap'] : []), `/soap/${upstream.website.name}`].map((url) => ({ url, upstream })),
  );
  for (const { url, upstream } of routes) {
    app.route({
      method: ['GET', 'POST'],
      url,
      exposeHeadRoute: false,
      onRequest(request, reply) {
        metrics?.watch(upstream.website.name, request, reply);
        return signIns.refuseIfExceeded(request, reply);
      },
      handler: (request, reply) =>
        forward(upstream, signIns, request, reply).catch((error: unknown) => fail(reply, error)),
    });
  }
}
