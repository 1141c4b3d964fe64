import { objectTypeFinding } from '../../src/cli/doctor/service-checks';
import { tryOut } from '../../src/cli/doctor/try-out';
import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';
import { runCommand } from '../support/command';
import { DIFFERENCES } from '../support/differing-server';
import { useSite } from '../support/site';

const site = useSite();
const objects = () => JSON.stringify(site.sandbox.store.data.objects);

test('--try-in finds the sandbox as assumed, and leaves nothing', async () => {
  const before = objects();
  const flags = ['--wcm', site.sandbox.url, '--user', 'editor2', '--json', '--try-in', SAMPLE.press];
  const { code, stdout } = await runCommand(['doctor', ...flags], { WCM_PASSWORD: 'grüße:2' });
  const { findings } = JSON.parse(stdout);
  expect(findings.filter(({ status }) => status !== 'ok').map(({ check }) => check)).toEqual(['TLS']);
  expect(findings.map(({ check }) => check)).toEqual(
    expect.arrayContaining(['Holder', 'Content', 'Versions', 'Licences']),
  );
  expect([code, objects(), site.sandbox.logins.count().logins, /grüße|Second|<img/.test(stdout)]).toEqual([
    0,
    before,
    0,
    false,
  ]);
});

test.each([
  ['leaves modifiedBy alone', ['User name', 'Holder']],
  ['has an unknown action', ['Actions']],
  ['rewrites content', ['Content']],
  ['names files itself', ['Picture’s file name']],
  ['knows only release_at', ['Searches']],
  ['refuses to delete', ['Scratch objects']],
])('it finds a server that %s', async (difference, checks) => {
  const sandbox = await startSandbox();
  const wcm = clientFor(sandbox.url, 'editor');
  const types = await wcm.getObjectTypes();
  DIFFERENCES[difference](wcm);
  const findings = await tryOut({ wcm, user: 'editor', topic: SAMPLE.press, types, logins: () => 1 }).finally(
    sandbox.close,
  );
  expect(findings.filter(({ status }) => status !== 'ok').map(({ check }) => check)).toEqual(checks);
});

test('a website with .doc alone is told what to add', () => {
  const types = [
    { name: 'DOC', defaultSuffix: 'doc', mimeType: 'application/msword' },
    { name: 'HTML', mimeType: 'text/html' },
  ];
  expect(objectTypeFinding(types, true)).toMatchObject({
    status: 'warning',
    remedy: expect.stringMatching(/suffix docx.*wordprocessingml/),
  });
});
