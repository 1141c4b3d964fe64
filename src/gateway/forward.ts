import type { IncomingHttpHeaders } from 'node:http';
import replyFrom from '@fastify/reply-from';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

const REQUEST_HEADERS = ['authorization', 'content-type', 'content-length', 'soapaction', 'accept-language'];
const REPLY_HEADERS = ['content-type', 'content-length', 'content-encoding'];

function only(headers: IncomingHttpHeaders, names: string[]): IncomingHttpHeaders {
  return Object.fromEntries(names.filter((name) => name in headers).map((name) => [name, headers[name]]));
}

/** Panes can't rely on cookies, so the server's travel in a header. A load balancer's cookie goes along with the session's. */
function sessionHeader(setCookie: string | string[] = []): IncomingHttpHeaders {
  const cookies = [setCookie].flat().map((cookie) => cookie.replace(/;.*/, ''));
  return cookies.some((cookie) => cookie.startsWith('JSESSIONID=')) ? { 'x-wcm-session': cookies.join('; ') } : {};
}

/** Streams SOAP to one endpoint. Nothing in a request has a say in where it goes. */
export async function forwardSoap(
  app: FastifyInstance,
  { path, endpoint }: { path: string; endpoint: string },
): Promise<void> {
  await app.register(replyFrom, {
    disableRequestLogging: true,
    retryMethods: [],
    maxRetriesOn503: 0,
    destroyAgent: true,
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_, stream, done) => {
    done(null, stream);
  });

  const forward = (request: FastifyRequest, reply: FastifyReply): FastifyReply =>
    reply.from(endpoint, {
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
      onError(_, { error }) {
        const timedOut = (error as { statusCode?: number }).statusCode === 504;
        void reply
          .code(timedOut ? 504 : 502)
          .header('x-wcm-problem', timedOut ? 'timeout' : 'no-answer')
          .type('text/plain')
          .send('The WCM server did not answer.');
      },
    });
  app.route({ method: ['GET', 'POST'], url: path, exposeHeadRoute: false, handler: forward });
}
