import { changeProperties, readProperties } from '../../../src/editing/organise/properties';
import { stageAll } from '../../../src/editing/review/staging';
import { startSandbox } from '../../../src/sandbox/server';
import { clientFor, SAMPLE } from '../../support/accounts';
import { flakyProxy } from '../../support/flaky-proxy';
import { Desk } from '../../support/workplace';

let sandbox, proxy, desk, admin, results;
beforeEach(async () => {
  sandbox = await startSandbox();
  proxy = await flakyProxy(sandbox.url);
  [desk, admin, results] = [new Desk(proxy.url, 'admin'), clientFor(sandbox.url, 'admin'), []];
  desk.context.notify = ({ code, title, error }) =>
    results.push([code, title, error?.problem ?? error?.exception].filter(Boolean).join(' '));
});
afterEach(() => Promise.all([proxy.close(), sandbox.close()]));

const create = (topic, objectType, title) => admin.create({ objectData: { topic, objectType, title } });
const look = (...oids) => Promise.all(oids.map(desk.look));
const note = { remark: '', emailInfo: { subject: 'S' } };

test('parents are submitted first and deleted last', async () => {
  const topic = await create('1', 'TOPIC', 'Parent');
  const objects = await look(await create(topic, 'DOCX', 'Child'), topic);
  await stageAll(desk.context, 'delete', objects.toReversed(), note);
  const second = await create('1', 'TOPIC', 'Parent');
  await stageAll(desk.context, 'submit', await look(await create(second, 'DOCX', 'Child'), second), note);
  expect(results).toEqual(['deleted Child', 'deleted Parent', 'submitted Parent', 'submitted Child']);
});

test('each object gets its own result when some fail', async () => {
  const objects = await look(
    SAMPLE.care,
    await create(await create('1', 'TOPIC', 'Unsubmitted'), 'DOCX', 'Orphan'),
    SAMPLE.warranty,
  );
  await admin.change({ objectData: { objectId: SAMPLE.warranty, description: 'Changed since' } });
  expect(await stageAll(desk.context, 'submit', objects, note)).toBe(false);
  expect(results).toEqual([
    'submitted Care instructions',
    'objectFailed Warranty terms changedMeanwhile',
    'objectFailed Orphan ActionNotPermittedException',
  ]);
});

test('a lost reply sends no second e-mail, nor does a repeat', async () => {
  const objects = await look(SAMPLE.care, SAMPLE.warranty);
  proxy.fail('submit', 'drop-response');
  expect([
    await stageAll(desk.context, 'submit', objects, note),
    await stageAll(desk.context, 'submit', objects, note),
  ]).toEqual([true, true]);
  expect([results[0], sandbox.store.data.outbox.length]).toEqual(['replyLost', 1]);
});

test('a version that the reviewer has not seen is not released', async () => {
  const objects = await look(SAMPLE.submitted);
  await admin.reject({ oids: [SAMPLE.submitted] });
  await admin.submit({ oids: [SAMPLE.submitted] });
  await expect(stageAll(desk.context, 'release', objects, note)).rejects.toMatchObject({ problem: 'changedMeanwhile' });
});

test('a property that someone else changed is not overwritten, and one beside it is saved', async () => {
  const [object] = await look(SAMPLE.care);
  const properties = await readProperties(desk.wcm, object);
  const change = (key) =>
    properties
      .filter((property) => property.key === key)
      .map((property) => ({ ...property, from: property.value, value: 'Mine' }));
  await admin.change({ objectData: { objectId: SAMPLE.care, title: 'Theirs' } });
  await expect(changeProperties(desk.context, object, change('title'))).rejects.toMatchObject({
    problem: 'changedMeanwhile',
  });
  await changeProperties(desk.context, object, change('subtitle'));
  expect(await admin.get({ oid: SAMPLE.care, attributeKeys: ['title', 'subtitle'] })).toEqual({
    title: 'Theirs',
    subtitle: 'Mine',
  });
});

test('when the properties fail after a check-in, only they and the submit are repeated', async () => {
  const oid = SAMPLE.priceList;
  await desk.checkOut(oid);
  desk.word.type('Mine');
  proxy.fail('change', 'VetoException');
  const properties = [{ key: 'subtitle', kind: 'text', from: '', value: 'New' }];
  const error = await desk.checkIn(oid, { properties, submit: { remark: '' } }).catch((thrown) => thrown);
  await error.details.remainder(desk.context);
  expect([error.problem, (await admin.getLastLogEntries({ oid, number: 4 })).map(({ action }) => action)]).toEqual([
    'propertiesFailed',
    ['submit', 'change', 'checkIn', 'checkOut'],
  ]);
});
