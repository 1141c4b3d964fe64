import { applyProperties, readProperties } from '../../../src/editing/organise/properties';
import { startSandbox } from '../../../src/sandbox/server';
import { clientFor, SAMPLE } from '../../support/accounts';
import { Desk } from '../../support/workplace';

const oid = SAMPLE.care;
let sandbox, desk, admin;
beforeEach(async () => {
  sandbox = await startSandbox();
  [desk, admin] = [new Desk(sandbox.url, 'admin'), clientFor(sandbox.url, 'admin')];
});
afterEach(() => sandbox.close());

test.each([
  ['date', 'unreadable', 'badDate'],
  ['date', '2027-06-31T09:00', 'badDate'],
  ['date', '0027-06-01T09:00', 'badDate'],
  ['date', '20277-06-01T09:00', 'badDate'],
  ['date', '202777-06-01T09:00', 'badDate'],
  ['number', 'unreadable', 'badNumber'],
  ['number', '1e999', 'badNumber'],
  ['int', '1.5', 'badWholeNumber'],
  ['int', '2147483648', 'badWholeNumber'],
  ['long', '9007199254740993', 'badWholeNumber'],
])('the %s %s is refused by its field’s name, and nothing is written', async (kind, value, problem) => {
  const object = await desk.look(oid);
  const changes = [
    { key: 'subtitle', kind: 'text', from: '', value: 'Fine' },
    { key: 'expireDate', kind, from: '', value, label: 'Field' },
  ];
  await expect(applyProperties(desk.context, object, changes)).rejects.toMatchObject({
    problem,
    details: { title: 'Field' },
  });
  expect((await desk.look(oid)).version).toBe(object.version);
});

test.each(['0001-01-01T00:00:00Z', '1970-01-01T00:00:00Z'])('%s shows as no date', async (none) => {
  await admin.change({ objectData: { objectId: oid, expireDate: new Date(none) } });
  expect(await readProperties(desk.wcm, await desk.look(oid))).toContainEqual({
    key: 'expireDate',
    kind: 'date',
    value: '',
  });
});
