import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';

test('an idle client gives its licence back, and goes on as the same substitute', async () => {
  const sandbox = await startSandbox();
  const wcm = clientFor(sandbox.url, 'editor2', { idleLogoutMs: 50 });
  await wcm.substituteLogin({ userName: 'editor' });
  await wcm.addRemark({ oid: SAMPLE.care, remark: 'Before' });
  expect(sandbox.logins.count().licences).toBe(1);
  while (sandbox.logins.count().logins > 0) await new Promise((resolve) => setTimeout(resolve, 10));
  await wcm.addRemark({ oid: SAMPLE.care, remark: 'After' });
  const [entry] = await wcm.getLastLogEntries({ oid: SAMPLE.care, number: 1 });
  await wcm.logout();
  await sandbox.close();
  expect([entry.remark, entry.user.name]).toEqual(['After', 'editor']);
});
