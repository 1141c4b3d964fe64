import { propertiesChanged } from '../../../src/editing/organise';
import { startSandbox } from '../../../src/sandbox/server';
import { clientFor, SAMPLE } from '../../support/accounts';
import { Desk } from '../../support/workplace';

const oid = SAMPLE.aboutUs;
let sandbox, desk, admin, since;
const versionNow = async () => (await admin.get({ oid, attributeKeys: ['version'] })).version;
beforeEach(async () => {
  sandbox = await startSandbox();
  [desk, admin] = [new Desk(sandbox.url, 'reviewer'), clientFor(sandbox.url, 'admin')];
  since = await versionNow();
});
afterEach(() => sandbox.close());

const change = (attributes) => admin.change({ objectData: { objectId: oid, ...attributes } });
const create = (topic, objectType, title) => admin.create({ objectData: { topic, objectType, title } });
const compared = async (wcm = desk.wcm) =>
  Object.fromEntries(
    (await propertiesChanged(wcm, await desk.look(oid), since)).map(({ key, from, value, uncompared }) => [
      key,
      uncompared ? 'uncompared' : [from, value],
    ]),
  );
const answering = (get) => ({ ...desk.wcm, get });

test('a move, a file name and a template are shown, also between namesakes', async () => {
  const topic = await create(SAMPLE.root, 'TOPIC', 'Company');
  const template = await create(SAMPLE.system, 'TEMPLATE', 'Standard page');
  await change({ deploymentHint: 'us.html', template, targetGroup: 'Dealers' });
  await admin.move({ oid, newParentOID: topic });
  expect(await compared()).toEqual({
    deploymentHint: ['about.html', 'us.html'],
    targetGroup: ['', 'Dealers'],
    template: ['Standard page (OID 6)', `Standard page (OID ${template})`],
    topic: ['InternetSite › Company (OID 4)', `InternetSite › Company (OID ${topic})`],
  });
});

test('bookkeeping and a stand-in for no date are no changes', async () => {
  await change({ expireDate: new Date('0001-01-01'), pendingReleaseDate: new Date('2099-01-01') });
  expect(await compared()).toEqual({});
});

test('an attribute that only the older version’s category has is compared', async () => {
  await change({ objectCategory: 'Offer', validDays: 7 });
  since = await versionNow();
  await change({ objectCategory: null });
  expect(await compared(admin)).toEqual({ objectCategory: ['Offer', ''], validDays: ['7', ''] });
});

test('an attribute that the server refuses is named, and hides no other', async () => {
  await change({ subtitle: 'New' });
  const refusing = answering((args) =>
    desk.wcm.get(args.version && args.attributeKeys.includes('ACL') ? { ...args, attributeKeys: ['unknown'] } : args),
  );
  expect(await compared(refusing)).toEqual({ ACL: 'uncompared', subtitle: ['', 'New'] });
});

test('access rights are compared, in whatever order they come', async () => {
  await change({ subtitle: '' });
  const withOlderRights = (edit) =>
    answering(async (args) => {
      const data = await desk.wcm.get(args);
      return args.version && data.ACL ? { ...data, ACL: { entries: edit(data.ACL.entries) } } : data;
    });
  expect(await compared(withOlderRights((entries) => entries.toReversed()))).toEqual({});
  expect(Object.keys(await compared(withOlderRights((entries) => entries.slice(1))))).toEqual(['ACL']);
});
