import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** A server on loopback that records its requests. */
export async function serve(handler) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    requests.push({ method: request.method, url: request.url, headers: request.headers, body });
    handler(request, response, body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

export const envelope = (body) =>
  `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/" xmlns:c="http://schemas.xmlsoap.org/soap/encoding/" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:s="http://www.w3.org/2001/XMLSchema" xmlns:v="http://gaussvip.com/"><e:Body>${body}</e:Body></e:Envelope>`;

export const faultReply = (exception) =>
  new Response(
    envelope(`<e:Fault><faultcode>v:Server.${exception}</faultcode><faultstring>On purpose</faultstring></e:Fault>`),
    { status: 500 },
  );

export const methodOf = (body) => /Body><tns:(\w+)/.exec(typeof body === 'string' ? body : '')?.[1];

/** A `fetch` for a server without a WSDL that gives one reply to every call. */
export const replying =
  (body, init = {}) =>
  async (_, request) =>
    request.method === 'GET' ? new Response('', { status: 404 }) : new Response(body, init);
