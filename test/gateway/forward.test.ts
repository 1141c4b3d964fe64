import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { startGateway } from '../../src/gateway/gateway';
import { serve } from '../support/http';

let upstream, gateway, reply;
beforeEach(async () => {
  reply = (response) => response.end('<reply/>');
  upstream = await serve((_, response) => reply(response));
  gateway = await startGateway({
    websites: [{ name: 'Site', url: `${upstream.url}/wcm/WebService/Port/Site/edit`, rootOid: '1' }],
    host: '127.0.0.1',
    port: 0,
    paneFolder: tmpdir(),
  });
});
afterEach(() => Promise.all([gateway.close(), upstream.close()]));

const post = (headers = {}) =>
  fetch(`${gateway.url}soap`, {
    method: 'POST',
    body: '<call/>',
    headers: { 'Content-Type': 'text/xml', ...headers },
    redirect: 'manual',
  });

test('the session travels as a header on our side and as a cookie on the server’s', async () => {
  reply = (response) => response.setHeader('Set-Cookie', ['JSESSIONID=A1; Path=/wcm', 'route=2']).end('<reply/>');
  const first = await post({ Cookie: 'private=1', Authorization: 'Basic eDp5' });
  expect([await first.text(), first.headers.get('set-cookie')]).toEqual(['<reply/>', null]);
  await post({ 'X-WCM-Session': first.headers.get('x-wcm-session') });
  expect(upstream.requests.map(({ headers, body }) => [headers.cookie, headers.authorization, String(body)])).toEqual([
    [undefined, 'Basic eDp5', '<call/>'],
    ['JSESSIONID=A1; route=2', undefined, '<call/>'],
  ]);
});

test('neither a Basic challenge nor a redirect reaches the browser', async () => {
  reply = (response) => response.writeHead(302, { 'WWW-Authenticate': 'Basic', Location: '/elsewhere' }).end();
  const { status, headers } = await post();
  expect([status, headers.get('www-authenticate'), headers.get('location'), upstream.requests.length]).toEqual([
    302,
    null,
    null,
    1,
  ]);
});

test('no path or header reaches anything but the configured endpoint', async () => {
  const other = await serve((_, response) => response.end());
  const { host } = new URL(other.url);
  for (const path of [
    '/soap',
    '/soap?WSDL',
    `/soap?url=${other.url}`,
    '/soap/../admin',
    '/soap/%2e%2e/admin',
    `/soap//${host}`,
    `${other.url}/soap`,
    `/soap/@${host}`,
  ]) {
    for (const method of ['GET', 'POST']) {
      const headers = { Host: host, 'X-Forwarded-Host': host, 'X-Original-URL': '/admin', 'Content-Type': 'text/xml' };
      await new Promise((resolve) =>
        request(gateway.url, { path, method, headers }, (response) => response.resume().on('end', resolve)).end(),
      );
    }
  }
  await other.close();
  expect(other.requests).toEqual([]);
  expect(
    new Set(
      upstream.requests.map(({ url, headers }) => `http://${headers.host}${url}${headers['x-original-url'] ?? ''}`),
    ),
  ).toEqual(new Set(['', '?WSDL'].map((query) => `${upstream.url}/wcm/WebService/Port/Site/edit${query}`)));
});

test('a lost reply is reported as such, and the request is not sent again', async () => {
  reply = (response) => response.destroy();
  const { status, headers } = await post();
  expect([status, headers.get('x-wcm-problem'), upstream.requests.length]).toEqual([502, 'no-answer', 1]);
});

test('a request can choose among the website’s views, and nothing else', async () => {
  for (const view of ['prod', 'qa', '../other'])
    await fetch(`${gateway.url}soap?view=${view}`, { method: 'POST', body: '<call/>' });
  expect(upstream.requests.map(({ url }) => url.replace(/.*Site/, ''))).toEqual(['/prod', '/qa', '/edit']);
});

test('the server’s time is passed on in a header that no proxy replaces', async () => {
  const date = 'Mon, 01 Feb 2027 08:00:00 GMT';
  reply = (response) => response.setHeader('Date', date).end('<reply/>');
  expect((await post()).headers.get('x-wcm-date')).toBe(date);
});
