import { startSandbox } from '../../src/sandbox/server';
import { runCommand } from '../support/command';
import { faultReply, serve } from '../support/http';

let sandbox;
beforeEach(async () => (sandbox = await startSandbox({ dialect: 'terse' })));
afterEach(() => sandbox.close());

async function doctor(url, { password = 'editor', flags = [] } = {}) {
  const { code, stdout } = await runCommand(['doctor', '--wcm', url, '--user', 'editor', '--json', ...flags], {
    WCM_PASSWORD: password,
  });
  const { findings } = JSON.parse(stdout);
  expect(findings.filter(({ status, remedy }) => status !== 'ok' && !remedy)).toEqual([]);
  return { code, findings, failure: findings.find(({ status }) => status === 'failure') };
}

test('it reports on a usable server, changes nothing and logs out', async () => {
  const before = JSON.stringify(sandbox.store.data);
  const { code, stdout } = await runCommand(
    ['doctor', '--wcm', sandbox.url, '--user', 'editor2'],
    { WCM_PASSWORD: undefined },
    'grüße:2\n',
  );
  for (const line of [
    /ok +Cookies/,
    /version: 9\.5/,
    /Run level: 10/,
    /All 63/,
    /major=v1 \(by order\)/,
    /WARN +Field Version\.major: It is ambiguous/,
    /Word can edit .*DOCX/,
    /is usable/,
  ])
    expect(stdout).toMatch(line);
  expect([code, stdout.includes('grüße'), JSON.stringify(sandbox.store.data), sandbox.logins.count().logins]).toEqual([
    0,
    false,
    before,
    0,
  ]);
});

test('the setting settles an ambiguous field', async () => {
  const { findings } = await doctor(sandbox.url, { flags: ['--field', 'Version.major=v1,Version.minor=v2'] });
  expect(findings.filter(({ check }) => check.startsWith('Field'))).toEqual([]);
});

test.each([
  ['Login', /password/, () => doctor(sandbox.url, { password: 'wrong' })],
  ['Endpoint', /allowedWebsites/, () => doctor(sandbox.url.replace('InternetSite', 'Other'))],
  ['TLS', /--wcm-ca/, () => doctor(sandbox.url.replace('http:', 'https:'))],
  ['View', /\/edit/, () => doctor(sandbox.url.replace(/edit$/, 'qa'))],
  ['Root topic', /--root-oid/, () => doctor(sandbox.url, { flags: ['--root-oid', '999'] })],
  [
    'Run level',
    /level 10/,
    () => (sandbox.store.transaction(() => (sandbox.store.data.runlevel = 9)), doctor(sandbox.url)),
  ],
  [
    'Reachability',
    /firewalls/,
    async () => {
      const server = await serve((_, response) => response.destroy());
      return doctor(server.url).finally(server.close);
    },
  ],
  [
    'Endpoint',
    /allowedWebsites/,
    async () => {
      const server = await serve(async (_, response) =>
        response.writeHead(500).end(await faultReply('AccessDeniedException').text()),
      );
      return doctor(server.url).finally(server.close);
    },
  ],
])('a failure of %s names its remedy', async (check, remedy, run) => {
  expect(await run()).toMatchObject({ code: 1, failure: { check, remedy: expect.stringMatching(remedy) } });
});

test('a password in the address is refused and not repeated', async () => {
  const { code, stderr } = await runCommand([
    'doctor',
    '--wcm',
    'http://editor:hunter2@wcm.invalid/',
    '--user',
    'editor',
  ]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^--wcm.*must not hold a user name or password\.\n$/)]);
});
