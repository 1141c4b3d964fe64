import { inspect } from 'node:util';
import { startSandbox } from '../../src/sandbox/server';
import { createClient, filters, possibleActions, toState } from '../../src/wcm';
import { AWKWARD_TEXTS, clientFor, SAMPLE } from '../support/accounts';
import { noise } from '../support/docx';
import { envelope, faultReply, methodOf, replying, serve } from '../support/http';

let sandbox;
let clock;
beforeEach(async () => {
  clock = Date.now();
  sandbox = await startSandbox({ now: () => new Date(clock) });
});
afterEach(() => sandbox.close());

test.each(AWKWARD_TEXTS)('the title and remark %j come back unchanged', async (text) => {
  const wcm = clientFor(sandbox.url, 'editor2');
  const oid = await wcm.create({ objectData: { topic: '1', objectType: 'DOCX', title: text }, remark: text });
  expect(await wcm.filter({ filter: filters.equal('title', text), attributeKeys: ['objectId', 'title'] })).toEqual([
    { objectId: oid, title: text },
  ]);
  expect((await wcm.getLastLogEntries({ oid }))[0]).toEqual({
    date: new Date(clock),
    user: expect.objectContaining({ name: 'editor2' }),
    action: 'create',
    remark: text,
    version: { major: 0, minor: 0, micro: 1 },
  });
});

test('a remark pasted from Word goes through', async () => {
  const wcm = clientFor(sandbox.url, 'editor');
  await wcm.addRemark({ oid: SAMPLE.care, remark: 'line\vbreak\fpage' });
  expect((await wcm.getLastLogEntries({ oid: SAMPLE.care }))[0].remark).toBe('line\nbreak\npage');
});

test('large content goes up and down whole', async () => {
  const wcm = clientFor(sandbox.url, 'editor');
  const content = noise(5_000_001);
  const oid = await wcm.create({ objectData: { topic: '1', objectType: 'PDF', title: 'Large' }, content });
  expect(Buffer.compare(await wcm.getContent({ oid }), content)).toBe(0);
});

describe('the login', () => {
  const tenRemarks = (wcm) =>
    Promise.all(Array.from({ length: 10 }, () => wcm.addRemark({ oid: SAMPLE.care, remark: 'x' })));

  test('is one, with one licence, for calls that start together, and ends at logout', async () => {
    const wcm = clientFor(sandbox.url, 'editor');
    await tenRemarks(wcm);
    expect(sandbox.logins.count()).toEqual({ logins: 1, licences: 1 });
    await wcm.logout();
    expect(sandbox.logins.count()).toEqual({ logins: 0, licences: 0 });
  });

  test('is one again after it timed out', async () => {
    const wcm = clientFor(sandbox.url, 'editor');
    await wcm.getVIPVersion();
    clock += 3_600_000;
    await Promise.all([1, 2, 3].map(() => wcm.addRemark({ oid: SAMPLE.care, remark: 'x' })));
    expect(sandbox.logins.count()).toEqual({ logins: 1, licences: 1 });
  });

  test('is renewed after InvalidContextIdException, and the call is made once', async () => {
    let refusals = 1;
    const wcm = clientFor(sandbox.url, 'editor', {
      fetch: (url, init) =>
        methodOf(init.body) === 'checkOut' && refusals-- > 0
          ? faultReply('InvalidContextIdException')
          : fetch(url, init),
    });
    await tenRemarks(wcm);
    await wcm.checkOut({ oid: SAMPLE.care });
    expect(
      (await wcm.getLastLogEntries({ oid: SAMPLE.care })).filter(({ action }) => action === 'checkOut'),
    ).toHaveLength(1);
    expect(sandbox.logins.count()).toEqual({ logins: 1, licences: 1 });
  });

  test('sends the password as ISO-8859-1 and never prints it', async () => {
    const server = await serve((_, response) => response.writeHead(401).end());
    const wcm = clientFor(server.url, 'editor2');
    const error = await wcm.getVIPVersion().catch((thrown) => thrown);
    await server.close();
    expect(server.requests[0].headers.authorization).toBe('Basic ZWRpdG9yMjpncvzfZToy');
    expect(inspect([wcm, error], { depth: 10, showHidden: true })).not.toMatch(/grüße|ZWRpdG9y/);
  });
});

describe('each failure has its own problem', () => {
  test.each([
    ['unauthorized', 401, '<html/>'],
    ['refused', 404, 'Not found'],
    ['refused', 302, ''],
    ['not-xml', 502, '<html><body>Bad Gateway<br></body></html>'],
    ['not-xml', 200, envelope('<v:r><x>cut off</x></v:r>').slice(0, -30)],
    ['no-envelope', 200, '<other/>'],
    ['no-body', 200, envelope('')],
    ['malformed', 200, `<!DOCTYPE e []>${envelope('<v:r/>')}`],
    ['malformed', 200, envelope('<v:r/>')],
  ])('%s for HTTP %d', async (problem, status, body) => {
    await expect(
      clientFor('http://wcm.invalid', 'editor', { fetch: replying(body, { status }) }).getVIPVersion(),
    ).rejects.toMatchObject({ problem, status });
  });

  test.each([
    ['no-answer', (request) => request.destroy()],
    ['timeout', () => {}],
  ])('%s, and a write is not repeated', async (problem, handle) => {
    const server = await serve((request, response) =>
      request.method === 'GET' ? response.writeHead(404).end() : handle(request.socket),
    );
    await expect(clientFor(server.url, 'editor', { timeoutMs: 1000 }).checkOut({ oid: '1' })).rejects.toMatchObject({
      problem,
    });
    await server.close();
    expect(server.requests.filter(({ method }) => method === 'POST')).toHaveLength(1);
  });
});

test('only the attributes that a reply lists count', async () => {
  const reply = envelope(
    '<v:r><x><attributeKeys c:arrayType="s:string[1]"><k>title </k></attributeKeys><title>T</title><contentSize>0</contentSize></x></v:r>',
  );
  expect(
    await clientFor('http://wcm.invalid', 'editor', { fetch: replying(reply) }).get({
      oid: '1',
      attributeKeys: ['title', 'contentSize'],
    }),
  ).toEqual({ title: 'T' });
});

test.each([
  [{ oid: '7' }, 'needs the parameter content'],
  [{ oid: '7', content: new Uint8Array(1), keepCheckout: true }, 'no parameter keepCheckout'],
  [{ oid: '7', content: 'text' }, 'content must be a valid Uint8Array'],
  [{ oid: '7', content: new Uint8Array(100 * 1024 * 1024 + 1) }, 'limited to 100 MB'],
])('a wrong argument is named (%#)', (args, message) =>
  expect(clientFor(sandbox.url, 'editor').checkIn(args)).rejects.toThrow(message),
);

test('credentials in the URL are refused', () =>
  expect(() => createClient({ url: 'http://a:b@wcm.invalid', user: 'a', password: 'b' })).toThrow('not in the url'));

test('states and actions are read in any spelling, and the state table stands in for unknown ones', () => {
  expect(['release_at', 'PENDING_RELEASE', 'CHECKED_OUT ', 'archived'].map(toState)).toEqual([
    'pending_release',
    'pending_release',
    'checked_out',
    undefined,
  ]);
  expect(possibleActions('checked_out', false, ['action.UNDO_CHECKOUT'])).toEqual(['undoCheckOut']);
  expect(possibleActions('checked_out', false, ['17', '18'])).toEqual(['checkIn', 'undoCheckOut']);
  expect(possibleActions('checked_out', true, undefined)).toEqual([]);
  expect(possibleActions('submitted', false, [])).toEqual([]);
});
