import { startSandbox } from '../../src/sandbox/server';
import { formatVersion } from '../../src/wcm';
import { clientFor, SAMPLE } from '../support/accounts';

let sandbox;
beforeEach(async () => (sandbox = await startSandbox({ licences: 2 })));
afterEach(() => sandbox.close());

test('states and version numbers follow the manual through a whole life', async () => {
  const [editor, reviewer] = ['editor', 'reviewer'].map((user) => clientFor(sandbox.url, user));
  const oid = SAMPLE.care;
  const oids = [oid];
  const seen = [];
  for (const step of [
    () => editor.checkOut({ oid }),
    () => editor.checkIn({ oid, content: new Uint8Array(1) }),
    () => editor.submit({ oids }),
    () => reviewer.reject({ oids }),
    () => editor.submit({ oids }),
    () => reviewer.release({ oids }),
    () => editor.checkOut({ oid }),
    () => editor.undoCheckOut({ oids }),
  ]) {
    await step();
    const { objectState, version } = await editor.get({ oid });
    seen.push(`${objectState.name} ${formatVersion(version)}`);
  }
  expect(seen).toEqual([
    'checked_out 0.0.2',
    'edited 0.0.2',
    'submitted 0.1.0',
    'rejected 0.1.0',
    'submitted 0.2.0',
    'released 1.0.0',
    'checked_out 1.0.1',
    'released 1.0.0',
  ]);
});

test('a login that writes holds a licence until it logs out', async () => {
  const [first, second, third] = [1, 2, 3].map(() => clientFor(sandbox.url, 'editor'));
  const write = (wcm) => wcm.addRemark({ oid: SAMPLE.care, remark: 'x' });
  await write(first);
  await write(second);
  expect((await third.get({ oid: SAMPLE.care })).title).toBe('Care instructions');
  await expect(write(third)).rejects.toMatchObject({ exception: 'LicenseException' });
  await first.logout();
  await expect(write(third)).resolves.toBeUndefined();
});
