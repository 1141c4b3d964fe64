import { clientFor, SAMPLE } from '../support/accounts';
import { Line } from '../support/line';
import { useSite } from '../support/site';

const oid = SAMPLE.care;
const IDLE_MS = 90_000;
const site = useSite({ reusesCookie: true, now: () => new Date(Date.now()) });
const lastWriter = async () => (await site.admin.getLastLogEntries({ oid, number: 1 }))[0].user.name;
const licences = () => site.sandbox.logins.count().licences;
let line, wcm, idle;

beforeEach(() => {
  line = new Line();
  wcm = clientFor(site.sandbox.url, 'editor', { fetch: line.fetch, idleLogoutMs: IDLE_MS });
  const real = setTimeout;
  jest.spyOn(globalThis, 'setTimeout').mockImplementation((task, ms, ...rest) => {
    if (ms !== IDLE_MS) return real(task, ms, ...rest);
    idle = task;
    return real(() => undefined);
  });
});
afterEach(() => jest.restoreAllMocks());

async function until(isSo) {
  for (let looks = 0; looks < 300 && !isSo(); looks++) await new Promise((resolve) => setTimeout(resolve, 5));
}

async function idleWith(how) {
  const timer = idle;
  line.spoil('logout', how);
  timer();
  await until(() => idle !== timer);
  line.mend();
}

describe('a substitute, where a new login gets the old cookie', () => {
  beforeEach(() => wcm.substituteLogin({ userName: 'editor2' }));

  test('writes as the other user after the server has lost the login', async () => {
    site.sandbox.logins.open.clear();
    await wcm.addRemark({ oid, remark: 'x' });
    expect(await lastWriter()).toBe('editor2');
  });

  test('reads as the other user after a time-out', async () => {
    await clientFor(site.sandbox.url, 'editor2').checkOut({ oid });
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 31 * 60_000);
    expect((await wcm.get({ oid, attributeKeys: ['possibleActions'] })).possibleActions).toContain('checkIn');
  });

  test('starts a new login if the server takes one substitution for each', async () => {
    line.spoil('substituteLogin', 'AccessDeniedException');
    await wcm.addRemark({ oid, remark: 'x' });
    expect([site.sandbox.logins.count().logins, await lastWriter()]).toEqual([1, 'editor2']);
  });

  test('reads as the other user after an idle logout whose answer was lost', async () => {
    await clientFor(site.sandbox.url, 'editor2').checkOut({ oid });
    await idleWith('drop-response');
    expect((await wcm.get({ oid, attributeKeys: ['possibleActions'] })).possibleActions).toContain('checkIn');
  });

  test('writes nothing in a view that has logins of its own', async () => {
    const apart = clientFor(site.sandbox.url, 'editor', {
      fetch: (url, { headers: { Cookie, ...headers }, ...init }) =>
        fetch(url, { ...init, headers: url.endsWith('qa') || !Cookie ? headers : { ...headers, Cookie } }),
    });
    await apart.substituteLogin({ userName: 'editor2' });
    await expect(apart.addRemark({ oid: SAMPLE.submitted, remark: 'x' }, { view: 'qa' })).rejects.toThrow(/substitute/);
  });
});

describe.each(['cut-before', 503])('an idle logout that fails (%s)', (how) => {
  beforeEach(async () => {
    await wcm.addRemark({ oid, remark: 'Before' });
    await idleWith(how);
  });

  test('costs no second licence', async () => {
    await wcm.addRemark({ oid, remark: 'After' });
    expect(licences()).toBe(1);
  });

  test('is tried again', async () => {
    idle();
    await until(() => licences() === 0);
    expect(licences()).toBe(0);
  });

  test('is made up for at the sign-out', async () => {
    await wcm.logout();
    expect(licences()).toBe(0);
  });
});
