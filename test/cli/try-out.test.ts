import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { examine } from '../../src/cli/doctor/examine';
import { formatReport } from '../../src/cli/doctor/finding';
import { MEASUREMENTS, NEVER_TRIED } from '../../src/cli/doctor/measurements';
import { objectTypeFinding } from '../../src/cli/doctor/service-checks';
import { tryOut } from '../../src/cli/doctor/try-out';
import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';
import { CLI, runCommand } from '../support/command';
import { DIFFERENCES } from '../support/differing-server';
import { useSite } from '../support/site';

const site = useSite();
/** Without what the sandbox notes for itself at any move. */
const objects = () =>
  JSON.stringify(site.sandbox.store.data.objects, (key, value) => (key === 'targets' ? undefined : value));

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

const amiss = (findings) => findings.filter(({ status }) => status !== 'ok').map(({ check }) => check);

async function trialOn(change, options = {}) {
  const wcm = clientFor(site.sandbox.url, 'editor');
  const types = await wcm.getObjectTypes();
  change(wcm);
  return tryOut({ wcm, user: 'editor', topic: SAMPLE.press, types, logins: () => 1, ...options });
}

test.each([
  ['leaves modifiedBy alone', ['Holder', 'User name']],
  ['has an unknown action', ['Actions']],
  ['rewrites content', ['Content']],
])('it finds a server that %s', async (difference, checks) => {
  expect(amiss((await trialOn(DIFFERENCES[difference])).findings)).toEqual(checks);
});

/** For each switch of the sandbox, the checks that report it, or the reason why one account can't. */
const SWITCHES = {
  ownLogWords: ['Log'],
  keepsOldReferences: ['References after a move'],
  absoluteReferences: ['References'],
  namesPictures: ['Picture’s file name'],
  ignoresGroupRights: ['Rights in searches'],
  shufflesTies: ['Order of equal titles'],
  refusesSorting: ['Searches', 'Order of equal titles'],
  listsActionsByRights: NEVER_TRIED.holder,
  reusesCookie: NEVER_TRIED.cookie,
  hidesDestroy: NEVER_TRIED.deletion,
  deletedOnlyInQa: NEVER_TRIED.deletion,
  ...Object.fromEntries(
    ['clearsDateAtRejection', 'yearOneForNoDate', 'deploymentDelayMs', 'noProductionView', 'releaseKeepsMicro'].map(
      (name) => [name, NEVER_TRIED.release],
    ),
  ),
};

test('no switch of the sandbox is forgotten', () => {
  const source = readFileSync(join(__dirname, '../../src/sandbox/quirks.ts'), 'utf8');
  expect(Object.keys(SWITCHES).sort()).toEqual(source.match(/(?<=^ {2})\w+(?=\?:)/gm).sort());
});

test.each(Object.entries(SWITCHES))(
  'under %s it reports the difference, or says that it did not try',
  async (name, told) => {
    const sandbox = await startSandbox({ [name]: true });
    const options = { url: sandbox.url, user: 'editor', password: 'editor', rootOid: '1', tryIn: SAMPLE.press };
    const { findings } = await examine(options).finally(sandbox.close);
    if (typeof told === 'string') expect(findings.at(-1)).toMatchObject({ details: expect.arrayContaining([told]) });
    else expect(amiss(findings)).toEqual(expect.arrayContaining(told));
    expect(amiss(findings)).not.toContain('Scratch objects');
  },
);

test('a step that fails takes no other finding with it', async () => {
  const { findings } = await trialOn((wcm) => (wcm.getVersionList = () => Promise.reject(new Error('No list'))));
  expect([amiss(findings), findings.length]).toEqual([['Versions'], MEASUREMENTS.length + 2]);
});

test('once an object can’t be deleted, no other is made', async () => {
  const before = Object.keys(site.sandbox.store.data.objects).length;
  const { findings, notTried } = await trialOn(DIFFERENCES['refuses to delete']);
  expect([amiss(findings), Object.keys(site.sandbox.store.data.objects).length]).toEqual([
    ['Scratch objects'],
    before + 1,
  ]);
  expect(notTried).toContainEqual(expect.stringMatching(/^Picture’s file name: .*could not be deleted/));
});

test('nothing is made on a server without the method to delete it', async () => {
  const before = objects();
  const { findings } = await trialOn((wcm) => {
    wcm.describe = async () => ({ missingMethods: ['delete'] });
    wcm.delete = undefined;
  });
  expect([amiss(findings), objects()]).toEqual([['Trial'], before]);
});

test('an object that the server makes after the time limit is named first, and removed', async () => {
  const before = objects();
  const events = [];
  const createLate = (wcm) => {
    const { create } = wcm;
    wcm.create = async (args) => {
      events.push(args.objectData.title);
      setTimeout(() => void create(args), 300);
      throw new Error('No answer in time');
    };
  };
  const { findings } = await trialOn(createLate, { announce: (title) => events.push(`told ${title}`) });
  expect([events[0], findings.at(-1).summary, objects()]).toEqual([`told ${events[1]}`, 'None is left.', before]);
});

test('on SIGTERM it stops, removes its objects and logs out', async () => {
  const before = objects();
  const flags = ['--wcm', site.sandbox.url, '--user', 'editor', '--try-in', SAMPLE.press];
  const child = spawn(process.execPath, [CLI, 'doctor', ...flags], { env: { ...process.env, WCM_PASSWORD: 'editor' } });
  const report = text(child.stdout);
  await once(child.stderr, 'data');
  child.kill('SIGTERM');
  await once(child, 'close');
  expect([await report, objects(), site.sandbox.logins.count().logins]).toEqual([
    expect.stringContaining('the trial was stopped'),
    before,
    0,
  ]);
});

describe('a trial that does not reach its end gives no verdict on the server', () => {
  async function expectNoVerdict(options) {
    const report = await examine({
      ...{ url: site.sandbox.url, user: 'editor', password: 'editor', rootOid: '1', tryIn: SAMPLE.press },
      ...options,
    });
    expect([report.usable, amiss(report.findings)]).toEqual([false, ['TLS', 'Trial']]);
    expect(formatReport(report)).toMatch(/\nThe other checks found no obstacle, but the trial did not finish\.$/);
    return report.findings.at(-1).details;
  }

  test.each([
    ['a wrong topic', { tryIn: '9999' }],
    ['a user without rights', { user: 'reviewer', password: 'reviewer' }],
  ])('with %s', (_, options) => expectNoVerdict(options).then(() => undefined));

  test('when it is stopped, and it says so once', async () => {
    const stop = new AbortController();
    const details = await expectNoVerdict({ signal: stop.signal, announce: () => stop.abort() });
    expect(details.filter((line) => line.endsWith('the trial was stopped'))).toHaveLength(1);
  });

  test('when it is stopped before its start, and it makes nothing', async () => {
    const announce = jest.fn();
    await expectNoVerdict({ signal: AbortSignal.abort(), announce });
    expect(announce).not.toHaveBeenCalled();
  });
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
