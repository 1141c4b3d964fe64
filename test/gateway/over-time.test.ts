import { once } from 'node:events';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { connect as connectTls } from 'node:tls';
import { loopbackCertificate } from '../support/certificates';
import { startCommand } from '../support/command';
import { serve } from '../support/http';

const [OLD, NEW] = ['old', 'new'].map((name) => `the ${name} secret, of thirty-two characters or more`);
const basic = (password) => `Basic ${btoa(`editor:${password}`)}`;
let upstream, reply, running;
beforeEach(async () => {
  running = [];
  reply = ({ headers }, response) =>
    response.writeHead(headers.authorization === basic('right') ? 200 : 401).end('<r/>');
  upstream = await serve((request, response) => reply(request, response));
});
afterEach(() => Promise.all([upstream, ...running].map((server) => server.close())));

async function start(flags = [], env = {}) {
  const gateway = await startCommand(
    ['serve', '--wcm', `${upstream.url}/Port/Site/edit`, '--port', '0', ...flags],
    env,
  );
  running.push(gateway);
  return gateway;
}
const post = ({ url }, headers = {}, body = '<call/>', path = 'soap') =>
  fetch(url + path, { method: 'POST', body, headers: { authorization: basic('right'), ...headers } });
async function logged(gateway, pattern) {
  while (!pattern.test(gateway.output())) await new Promise((resolve) => setTimeout(resolve, 20));
  return pattern.exec(gateway.output());
}
async function socketTo({ url }) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  await once(socket, 'connect');
  return socket.resume();
}

test('a stop closes an idle connection, and a stalled upload at the deadline, and says what it waits for', async () => {
  const gateway = await start(['--shutdown-seconds', '1']);
  const [idle, stalled] = [await socketTo(gateway), await socketTo(gateway)];
  stalled.write('POST /soap HTTP/1.1\r\nHost: x\r\nContent-Type: text/xml\r\nContent-Length: 999\r\n\r\n<a>');
  await fetch(`${gateway.url}healthz`);
  gateway.child.kill();
  await once(idle, 'close');
  expect([stalled.destroyed, await gateway.exited]).toEqual([false, [0, null]]);
  expect(gateway.output()).toMatch(/"waitingFor":\[\{"method":"POST".*cut off/s);
});

test('wrong passwords block new sign-ins, whatever port a proxy adds, but no login that works', async () => {
  const gateway = await start(['--trust-proxy', 'loopback', '--max-failed-sign-ins', '3']);
  let port = 1000;
  const status = async (headers) =>
    (await post(gateway, { 'x-forwarded-for': `192.0.2.7:${port++}`, ...headers })).status;
  const working = [{ 'x-wcm-session': 'JSESSIONID=1' }, { 'x-wcm-pane': 'mine' }];
  for (const headers of working) await status(headers);
  for (let guess = 0; guess < 4; guess++) await status({ authorization: basic(guess) });
  const guesses = [{}, { 'x-wcm-pane': 'another' }, { ...working[0], authorization: basic('guess') }];
  expect(await Promise.all([...working, ...guesses].map(status))).toEqual([200, 200, 429, 429, 429]);
});

test('the previous secret’s tokens are still read', async () => {
  const [before, both, after] = await Promise.all(
    [{ WCM_SECRET: OLD }, { WCM_SECRET: NEW, WCM_PREVIOUS_SECRET: OLD }, { WCM_SECRET: NEW }].map((env) =>
      start([], env),
    ),
  );
  const bearer = async (gateway) => ({
    authorization: `Bearer ${(await (await post(gateway, {}, '', 'token')).json()).token}`,
  });
  const replies = [
    await post(both, await bearer(before)),
    await post(after, await bearer(before)),
    await post(after, await bearer(both)),
  ];
  expect(replies.map(({ status }) => status)).toEqual([200, 401, 200]);
});

test.each([404, 500])('an endpoint that answers %i is not ready', async (status) => {
  reply = (_, response) => response.writeHead(status).end();
  const ready = await fetch(`${(await start()).url}readyz`);
  expect([ready.status, (await ready.json()).problems]).toEqual([503, { Site: `HTTP ${status}` }]);
});

test('headers and then silence are a time-out, and logged', async () => {
  reply = (_, response) => response.writeHead(200).flushHeaders();
  const gateway = await start(['--timeout', '1']);
  const { status, headers } = await post(gateway);
  expect([status, headers.get('x-wcm-problem')]).toEqual([504, 'timeout']);
  await logged(gateway, /"problem":"timeout"/);
});

test('SIGHUP reloads the certificate, and keeps the former one if the new one is broken', async () => {
  const [first, second] = await Promise.all([loopbackCertificate(), loopbackCertificate()]);
  const gateway = await start(['--tls-cert', first.certFile, '--tls-key', first.keyFile]);
  const trusts = async ({ cert }) => {
    const socket = connectTls({ host: '127.0.0.1', port: Number(new URL(gateway.url).port), ca: cert });
    return once(socket, 'secureConnect')
      .then(
        () => true,
        () => false,
      )
      .finally(() => socket.destroy());
  };
  copyFileSync(second.certFile, first.certFile);
  gateway.child.kill('SIGHUP');
  await logged(gateway, /former certificate/);
  expect([await trusts(first), await trusts(second)]).toEqual([true, false]);
  copyFileSync(second.keyFile, first.keyFile);
  gateway.child.kill('SIGHUP');
  await logged(gateway, /is reloaded/);
  expect([await trusts(first), await trusts(second)]).toEqual([false, true]);
  for (const { folder } of [first, second]) rmSync(folder, { recursive: true });
});

test('a closed log pipe ends nothing', async () => {
  const gateway = await start();
  gateway.child.stderr.destroy();
  gateway.child.stdout.destroy();
  for (let call = 0; call < 5; call++) expect((await post(gateway)).status).toBe(200);
});

test('settings saved on Windows work, from the environment and from a file', async () => {
  const { folder } = await loopbackCertificate();
  const file = join(folder, 'wcm.env');
  writeFileSync(file, '\ufeffWCM_MAX_CONTENT_MB="30" \r\n# A note\r\nWCM_TIMEOUT=1\r\nWCM_CSP=report  \r\n', 'utf16le');
  const env = {
    WCM_SETTINGS_FILE: file,
    WCM_LOG_LEVEL: 'info\r',
    WCM_HOST: '"127.0.0.1" \r',
    '\ufeffWCM_TIMEOUT': "'600'\r",
    WCM_BASE_PATH: '\r',
  };
  const gateway = await start([], env);
  expect(await (await fetch(`${gateway.url}config.json`)).json()).toMatchObject({
    maxContentMb: 30,
    timeoutSeconds: 600,
  });
  rmSync(folder, { recursive: true });
});

test('it tells its version, varies by encoding, and says what users miss without a secret', async () => {
  const gateway = await start();
  const { version } = await (await fetch(`${gateway.url}healthz`)).json();
  await logged(gateway, /“Stay signed in” is off/);
  expect([version, JSON.parse(/^\{.*/m.exec(gateway.output())[0]).version]).toEqual([
    expect.stringMatching(/^\d/),
    version,
  ]);
  const script = /src="(js[^"]*)/.exec(await (await fetch(gateway.url)).text())[1];
  expect((await fetch(gateway.url + script)).headers.get('vary')).toMatch(/^accept-encoding$/i);
});

test('metrics have a port of their own, and only known labels', async () => {
  const gateway = await start(['--metrics-port', '0']);
  const call = (name) => `<s:Envelope><s:Body><tns:${name}/></s:Body></s:Envelope>`;
  await (await post(gateway, {}, call('checkIn'))).text();
  await (await post(gateway, { authorization: basic('wrong') }, call('madeUp'))).text();
  const [, address] = await logged(gateway, /"url":"http: ([^"]*)"/);
  const text = await (await fetch(`http://${address}`)).text();
  expect(text).toContain('wcm_requests_total{website="Site",method="checkIn"} 1');
  expect(text).toContain('wcm_errors_total{website="Site",method="other",cause="sign-in"} 1');
  expect(text).toContain('wcm_request_seconds_count{website="Site",method="checkIn"} 1');
  expect([/editor|madeUp/.test(text), (await fetch(`${gateway.url}metrics`)).status]).toEqual([false, 404]);
  expect(String(upstream.requests[0].body)).toBe(call('checkIn'));
});

test('office.js may come from another address, which the policy then allows', async () => {
  const page = await fetch(
    `${(await start(['--office-js', 'https://cdn.government.example/lib/office.js'])).url}taskpane.html`,
  );
  expect(await page.text()).toContain('src="https://cdn.government.example/lib/office.js"');
  expect(page.headers.get('content-security-policy')).toMatch(
    /script-src[^;]*cdn\.government\.example.*frame-src[^;]*appsforoffice.*frame-ancestors[^;]*outlook\.office365\.com https:\/\/\*\.mcas\.ms/,
  );
});
