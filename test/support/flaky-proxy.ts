import { faultReply, methodOf, serve } from './http';

/** Stands in front of a server and spoils chosen calls, in the Axis peer's modes and with `hang`.
 * In the modes `late` and `late-504` the call reaches the server only at `release()`. */
export async function flakyProxy(target) {
  const failures = new Map();
  let release;
  const proxy = await serve(async (request, response, body) => {
    const method = methodOf(body.subarray(0, 1000).toString());
    const mode = failures.get(method) ?? '';
    failures.delete(method);
    if (mode === 'hang') return;
    if (mode === 'drop-request') return response.destroy();
    if (mode === 'html') return response.writeHead(502).end('<html><body>Bad Gateway<br></body></html>');
    if (mode === 'late-504') response.writeHead(504).end('<html><body>Gateway Timeout<br></body></html>');
    const passedOn = mode.startsWith('late') && (await new Promise((resolve) => (release = resolve)));
    const { authorization, cookie = '' } = request.headers;
    const reply = mode.endsWith('Exception')
      ? faultReply(mode)
      : await fetch(new URL(request.url, target), {
          method: request.method,
          headers: { authorization, cookie },
          body: body.length ? body : undefined,
        });
    const bytes = Buffer.from(await reply.arrayBuffer());
    if (passedOn) return passedOn();
    if (mode === 'drop-response') return response.destroy();
    response.writeHead(reply.status, { 'Set-Cookie': reply.headers.getSetCookie() }).end(bytes);
  });
  return {
    ...proxy,
    url: proxy.url + new URL(target).pathname,
    fail: (method, mode) => failures.set(method, mode),
    release: () => new Promise((done) => release(done)),
  };
}
