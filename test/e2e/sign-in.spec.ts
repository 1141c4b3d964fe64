import { request } from 'node:http';
import { SAMPLE } from '../support/accounts';
import { expect, gatewayFor, test } from '../support/fixtures';
import { serve } from '../support/http';
import { Pane } from '../support/pane';

const oid = SAMPLE.priceList;

test('a sign-out reaches the user’s other tab, and the name is remembered', async ({ pane, context }) => {
  const other = new Pane(await context.newPage(), pane.url);
  for (const each of [other, pane]) {
    await each.inBrowser();
    await each.signIn();
    await expect(each.tab('My work')).toHaveAccessibleDescription(/waiting/);
  }
  await pane.signOut();
  await expect(other.field('User name')).toHaveValue('editor');
});

test('an idle pane gives its licence back, and goes on unnoticed', async ({ pane, page, sandbox }) => {
  await page.clock.install();
  const word = await pane.inWord(undefined, `?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  await page.waitForLoadState('networkidle');
  expect(sandbox.logins.count().licences).toBe(1);
  await expect.poll(() => page.clock.fastForward(100_000).then(() => sandbox.logins.count().licences)).toBe(0);
  word.type('After a pause');
  await pane.act('Check in');
  await expect(pane.status).toContainText('is checked in');
});

test('behind a sign-on proxy the pane sends its cookie, which the server never sees', async ({
  sandbox,
  page,
  context,
}) => {
  const relay = (target) => (incoming, response, body) =>
    request(new URL(incoming.url, target), { method: incoming.method, headers: incoming.headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    )
      .on('error', () => response.destroy())
      .end(body);
  const server = await serve(relay(sandbox.url));
  const gateway = await gatewayFor(server.url + new URL(sandbox.url).pathname);
  const proxy = await serve((incoming, response, body) =>
    incoming.headers.cookie === 'sso=ticket'
      ? relay(gateway.url)(incoming, response, body)
      : response.writeHead(403).end(),
  );
  await context.addCookies([{ name: 'sso', value: 'ticket', url: proxy.url }]);
  const pane = new Pane(page, `${proxy.url}/`);
  await pane.inBrowser();
  await pane.signIn('editor', 'wrong');
  await expect(pane.alert).toContainText('password is wrong');
  await pane.signIn();
  await pane.open('Price list');
  expect(server.requests.filter(({ headers }) => headers.cookie?.includes('sso'))).toEqual([]);
  await page.close();
  await Promise.all([proxy, gateway, server].map((each) => each.close()));
});

test('after a new secret the pane asks to sign in again, and returns to its object', async ({ sandbox, page }) => {
  let gateway = await gatewayFor(sandbox.url, { secret: 'a'.repeat(32) });
  const pane = new Pane(page, gateway.url);
  const word = await pane.inWord();
  await pane.field('Stay signed in').check();
  await pane.signIn();
  await expect(pane.field('Search')).toBeVisible();
  await pane.inWord(word);
  await pane.open('Price list');
  await page.waitForLoadState('networkidle');
  await gateway.close();
  gateway = await gatewayFor(sandbox.url, { secret: 'b'.repeat(32), port: Number(new URL(gateway.url).port) });
  await pane.button('Check out').click();
  await expect(pane.status).toContainText('Your sign-in is no longer valid');
  await pane.status.getByRole('button', { name: 'Sign in again' }).click();
  await pane.signIn();
  await expect(page.getByRole('heading', { name: 'Price list' })).toBeVisible();
  await gateway.close();
});

test.describe('with the gateway’s own limits', () => {
  test.use({ gatewayOptions: { maxContentMb: 1, timeoutSeconds: 600 } });

  test('the pane refuses content over the limit before it locks', async ({ pane, as }) => {
    const content = Buffer.concat([Buffer.from('%PDF-1.4'), Buffer.alloc(2_000_000)]);
    const large = await as('editor').create({ objectData: { topic: '1', objectType: 'PDF', title: 'Large' }, content });
    await pane.inBrowser(`?oid=${large}`);
    await pane.signIn();
    await pane.button('Check out').click();
    await expect(pane.alert).toContainText('limit of 1 MB');
    expect(await as('editor').getLastLogEntries({ oid: large })).toHaveLength(1);
  });

  test('the pane waits as long as the gateway does, and names a 404 as such', async ({ pane, page }) => {
    await page.clock.install();
    await pane.inBrowser();
    const held = [];
    await page.route('**/soap', (route) =>
      route.request().method() === 'GET' ? route.continue() : void held.push(route),
    );
    await pane.signIn();
    await expect.poll(() => held.length).toBe(1);
    await page.clock.fastForward(500_000);
    await page.route('**/soap', (later) => later.fulfill({ status: 404 }));
    await held[0].fulfill({ status: 404 });
    await expect(pane.alert).toContainText('no service at this address');
  });
});
