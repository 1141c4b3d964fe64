import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { buffer } from 'node:stream/consumers';

/**
 * Stands in front of a server as IIS or a load balancer would. `before` may answer by itself and give true;
 * `after` may change the reply, given as { status, headers, body }.
 */
export async function frontEnd(target, { before = () => false, after = (reply) => reply, tls } = {}) {
  const requests = [];
  async function handle(request, response) {
    const body = await buffer(request);
    const seen = {
      url: request.url,
      headers: request.headers,
      method: /Body><tns:(\w+)/.exec(body.toString())?.[1],
      body,
    };
    requests.push(seen);
    if (await before(seen, response)) return;
    const { authorization = '', cookie = '' } = seen.headers;
    const upstream = await fetch(new URL(request.url, target), {
      method: request.method,
      headers: { authorization, cookie },
      body: body.length ? body : undefined,
    });
    const headers = { 'content-type': 'text/xml; charset=utf-8', 'set-cookie': upstream.headers.getSetCookie() };
    const reply = await after({ status: upstream.status, headers, body: await upstream.text() }, seen, response);
    if (reply) response.writeHead(reply.status, reply.headers).end(reply.body);
  }
  const server = tls ? createTlsServer(tls, handle) : createServer(handle);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}${new URL(target).pathname}`;
  return { url, requests, server, close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()) };
}
