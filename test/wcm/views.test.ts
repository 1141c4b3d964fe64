import { UnsupportedError } from '../../src/wcm';
import { endpointOfView } from '../../src/wcm/views';
import { clientFor, SAMPLE } from '../support/accounts';
import { useSite } from '../support/site';

const THEN = new Date('2031-05-04T03:02:01Z');
const site = useSite({ now: () => THEN });
const ask = (wcm, options?) => wcm.get({ oid: SAMPLE.priceList, attributeKeys: ['version'] }, options);

test.each([
  ['http://h/wcm/WebService/Port/Site/edit', 'http://h/wcm/WebService/Port/Site/prod'],
  ['http://h/wcm/WebService/Port/Site/edit/Site_edit', 'http://h/wcm/WebService/Port/Site/prod'],
  ['http://h/wcm/WebService/Port/Site', 'http://h/wcm/WebService/Port/Site/prod'],
  ['https://h/soap/Site', 'https://h/soap/Site?view=prod'],
])('the Production view of %s', (url, expected) => expect(endpointOfView(url, 'prod')).toBe(expected));

test('another view is read in the same login', async () => {
  const cookies = [];
  const wcm = clientFor(site.sandbox.url, 'editor', {
    fetch: (url, init) => (cookies.push(init.headers.Cookie), fetch(url, init)),
  });
  const versions = [await ask(wcm), await ask(wcm, { view: 'prod' }), await ask(wcm)];
  expect(versions.map(({ version }) => version.micro)).toEqual([1, 0, 1]);
  expect(cookies.slice(-2)).toEqual([expect.stringContaining('JSESSIONID'), cookies.at(-2)]);
});

test('a view with logins of its own does not take the place of the Edit view’s login', async () => {
  const sent = [];
  const wcm = clientFor(site.sandbox.url, 'editor', {
    fetch(url, { headers: { Cookie, ...headers }, ...init }) {
      sent.push([url.replace(/.*\//, ''), /logout/.test(init.body ?? ''), Cookie]);
      return fetch(url, { ...init, headers: url.endsWith('prod') || !Cookie ? headers : { ...headers, Cookie } });
    },
  });
  for (const view of [undefined, 'prod', undefined]) await ask(wcm, { view });
  const [[, , own], logout, last] = sent.slice(-3);
  expect([logout, last]).toEqual([
    ['prod', true, expect.not.stringContaining(own)],
    ['edit', false, own],
  ]);
});

test('a view that the server lacks is asked for once', async () => {
  let asked = 0;
  const wcm = clientFor(site.sandbox.url, 'editor', {
    fetch: async (url, init) =>
      url.endsWith('prod') ? (asked++, new Response('', { status: 404 })) : fetch(url, init),
  });
  await expect(ask(wcm, { view: 'prod' })).rejects.toMatchObject({ problem: 'refused' });
  await expect(ask(wcm, { view: 'prod' })).rejects.toThrow(UnsupportedError);
  expect(asked).toBe(1);
});

test('the client knows the server’s time from its replies', async () => {
  await ask(site.admin);
  expect(site.admin.serverTime().toISOString()).toMatch(/^2031-05-04T03:0/);
});
