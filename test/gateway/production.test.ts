import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { Agent, fetch as fetchWith } from 'undici';
import { startGateway } from '../../src/gateway/gateway';
import { loopbackCertificate } from '../support/certificates';
import { runCommand, startCommand } from '../support/command';
import { faultReply, serve } from '../support/http';

const SECRET = 'a secret of at least thirty-two characters';
const LOGIN = `Basic ${btoa('editor:hunter2')}`;
let upstream, reply, running;
beforeEach(async () => {
  running = [];
  reply = (response) => response.end('<reply/>');
  upstream = await serve((_, response) => reply(response));
});
afterEach(() => Promise.all([upstream, ...running].map((server) => server.close())));

const endpoint = (name = 'Site') => `${upstream.url}/wcm/WebService/Port/${name}/edit`;
async function start(flags = [], env = {}, wcm = endpoint()) {
  running.push(await startCommand(['serve', '--wcm', wcm, '--port', '0', ...flags], env));
  return running.at(-1);
}
const post = (gateway, { path = 'soap', body = '<call/>', authorization = LOGIN, headers = {} } = {}) =>
  fetch(gateway.url + path, {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { authorization, 'content-type': 'text/xml', ...headers },
  });

test('under a sub-path, scripts are compressed and cached, the page is not, and Word on the web may frame it', async () => {
  const { url } = await start(['--base-path', 'apps/wcm/']);
  const page = await fetch(`${url}taskpane.html`);
  const script = await fetch(url + /src="(js[^"]*)/.exec(await page.text())[1], {
    headers: { 'accept-encoding': 'gzip' },
  });
  expect([page.headers.get('cache-control'), page.headers.get('x-frame-options')]).toEqual(['no-store', null]);
  expect(page.headers.get('content-security-policy')).toMatch(
    /script-src 'self' https:\/\/appsforoffice[^;']*;.*frame-ancestors .*\*\.officeapps\.live\.com/,
  );
  expect([script.headers.get('content-encoding'), script.headers.get('cache-control')]).toEqual([
    'gzip',
    expect.stringContaining('immutable'),
  ]);
  const bare = await fetch(`${url.slice(0, -1)}?oid=7`);
  expect([bare.status, bare.url, (await fetch(new URL('/taskpane.html', url))).status]).toEqual([
    200,
    `${url}?oid=7`,
    404,
  ]);
});

test('each named website has its route, and the pane does not learn the servers’ addresses', async () => {
  const gateway = await start(['--wcm', `Büro=${endpoint('Intra')}`, '--root-oid', 'Büro=42']);
  const config = await (await fetch(`${gateway.url}config.json`)).json();
  expect(config).toEqual({
    websites: [
      { name: 'Site', endpoint: 'soap', rootOid: '1' },
      { name: 'Büro', endpoint: 'soap/Büro', rootOid: '42' },
    ],
    fieldNames: {},
    recoveryCopies: true,
    staySignedIn: false,
    maxContentMb: 100,
    timeoutSeconds: 120,
    release: expect.any(String),
  });
  const statuses = [];
  for (const path of ['soap/Büro', 'soap/Site', 'soap/Other', 'token'])
    statuses.push((await post(gateway, { path })).status);
  expect([statuses, upstream.requests.map(({ url }) => url.split('/')[4])]).toEqual([
    [200, 200, 404, 404],
    ['Intra', 'Site'],
  ]);
});

test('it speaks TLS itself, and trusts a WCM server only by its CA', async () => {
  const { cert, key, certFile, keyFile, folder } = await loopbackCertificate();
  const server = createServer({ cert, key }, (_, response) => response.end('<reply/>')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const wcm = `https://127.0.0.1:${server.address().port}/`;
  const dispatcher = new Agent({ connect: { ca: cert } });
  const trusting = await start(['--wcm-ca', certFile, '--tls-cert', certFile, '--tls-key', keyFile], {}, wcm);
  const statuses = [
    (await fetchWith(`${trusting.url}soap`, { dispatcher })).status,
    (await post(await start([], {}, wcm))).status,
  ];
  await dispatcher.close();
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
  expect(statuses).toEqual([200, 502]);
});

test('readiness follows the server, and health does not', async () => {
  const [up, down] = [await start(), await start()];
  const probe = (gateway) =>
    Promise.all(['healthz', 'readyz'].map(async (route) => (await fetch(gateway.url + route)).status));
  expect(await probe(up)).toEqual([200, 200]);
  reply = (response) => response.destroy();
  expect(await probe(down)).toEqual([200, 503]);
});

test('the log is JSON with the request’s id, and has no credentials or content', async () => {
  const gateway = await start();
  reply = (response) => response.socket.end('garbled confidential');
  const response = await post(gateway, {
    path: 'soap?password=hunter2',
    body: 'confidential',
    headers: { 'x-wcm-session': 'JSESSIONID=cookie1' },
  });
  await fetch(`${gateway.url}hunter2`);
  await gateway.close();
  const lines = gateway
    .output()
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ requestId: response.headers.get('x-request-id'), route: '/soap', status: 502 }),
  );
  expect(gateway.output()).not.toMatch(/hunter2|ZWRpdG9y|confidential|cookie1/);
});

test('size and time are limited', async () => {
  const gateway = await start(['--max-content-mb', '1', '--timeout', '1']);
  const refused = await new Promise((resolve) =>
    request(
      `${gateway.url}soap`,
      { method: 'POST', headers: { 'content-type': 'text/xml', 'content-length': 3e6 } },
      resolve,
    )
      .on('error', () => {})
      .flushHeaders(),
  );
  await post(gateway, { body: new Blob([new Uint8Array(3e6)]).stream() }).catch(() => {});
  expect([refused.statusCode, upstream.requests.filter(({ body }) => body.length > 0)]).toEqual([413, []]);
  reply = () => {};
  expect((await post(gateway)).headers.get('x-wcm-problem')).toBe('timeout');
});

test.each([401, 500])('failed sign-ins (HTTP %d) are limited for that user and address alone', async (status) => {
  const gateway = await start(['--max-failed-sign-ins', '2', '--trust-proxy', 'loopback']);
  const fault = await faultReply('LoginException').text();
  reply = (response) => response.writeHead(status).end(fault);
  const statuses = [];
  for (const options of [
    {},
    {},
    {},
    { authorization: `Basic ${btoa('other:x')}` },
    { headers: { 'x-forwarded-for': '192.0.2.1' } },
  ])
    statuses.push((await post(gateway, options)).status);
  expect(statuses).toEqual([status, status, 429, status, status]);
});

test('a token works on any replica with the secret, hides the password, and expires', async () => {
  const [first, second, stranger] = [
    await start([], { WCM_SECRET: SECRET }),
    await start([], { WCM_SECRET: SECRET }),
    await start([], { WCM_SECRET: `${SECRET}!` }),
  ];
  const tokenFrom = (gateway, authorization = LOGIN) =>
    fetch(`${gateway.url}token`, { method: 'POST', headers: { authorization } });
  const { token } = await (await tokenFrom(first)).json();
  running.push(
    await startGateway({
      websites: [{ name: 'Site', url: endpoint() }],
      paneFolder: __dirname,
      host: '127.0.0.1',
      port: 0,
      secret: SECRET,
      signInHours: -1,
    }),
  );
  const expired = (await (await tokenFrom(running.at(-1))).json()).token;
  const status = async (gateway, sent) => (await post(gateway, { authorization: `Bearer ${sent}` })).status;
  expect([
    await status(second, token),
    await status(stranger, token),
    await status(first, expired),
    (await tokenFrom(first, `Bearer ${token}`)).status,
  ]).toEqual([200, 401, 401, 400]);
  expect(upstream.requests.map(({ headers }) => headers.authorization)).toEqual([LOGIN]);
  expect(
    token
      .split('.')
      .map((part) => Buffer.from(part, 'base64url').toString())
      .join(),
  ).not.toMatch(/hunter2|ZWRpdG9y/);
});

test('an upload finishes on shutdown', async () => {
  const gateway = await start();
  const upload = request(`${gateway.url}soap`, {
    method: 'POST',
    headers: { 'content-type': 'text/xml', 'content-length': 10, expect: '100-continue' },
  });
  await once(upload, 'continue');
  upload.write('first');
  gateway.child.kill('SIGTERM');
  while (
    await fetch(`${gateway.url}healthz`).then(
      (response) => response.ok,
      () => false,
    )
  );
  const [response] = await once(upload.end('-last'), 'response');
  response.resume();
  expect([response.statusCode, String(upstream.requests[0].body), (await gateway.exited)[0]]).toEqual([
    200,
    'first-last',
    0,
  ]);
});

test.each([
  [['--port', '70000'], {}, /--port.*0 to 65535/],
  [['--wcm', 'ftp://wcm.invalid'], {}, /--wcm.*http:\/\//],
  [['--wcm', 'http://wcm.invalid/Port/Site/edit'], {}, /Two websites are called Site/],
  [['--root-oid', 'Other=4'], {}, /No website is called Other/],
  [['--tls-key', __filename], {}, /go together/],
  [['--wcm-ca', __filename], {}, /holds no certificate/],
  [['--base-path', '/a/../b'], {}, /--base-path/],
  [['--field', 'Version.big=x'], {}, /no field big/],
  [[], { WCM_SECRET: 'short' }, /at least 32/],
  [[], { WCM_RECOVERY_COPIES: 'maybe' }, /WCM_RECOVERY_COPIES.*on or off/],
])('a wrong setting is named at the start: %j %j', async (flags, env, message) => {
  expect(await runCommand(['serve', '--wcm', endpoint(), ...flags], env)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
