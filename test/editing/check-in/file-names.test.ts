import { createTopic, saveAsNewObject } from '../../../src/editing/check-in/new-object';
import { applyProperties } from '../../../src/editing/organise';
import { startSandbox } from '../../../src/sandbox/server';
import { SAMPLE } from '../../support/accounts';
import { docx } from '../../support/docx';
import { Desk } from '../../support/workplace';

let sandbox, desk;
beforeEach(async () => {
  sandbox = await startSandbox();
  desk = new Desk(sandbox.url, 'admin', null);
  desk.context.types = await desk.wcm.getObjectTypes();
});
afterEach(() => sandbox.close());

const place = { topic: SAMPLE.products, title: 'Price list', remark: '' };
const save = (text, more = {}) =>
  saveAsNewObject(desk.context, { ...place, format: 'docx', file: { name: 'a.docx', bytes: docx(text) }, ...more });
const newNames = () =>
  Object.values(sandbox.store.data.objects)
    .filter(({ oid }) => Number(oid) > Number(SAMPLE.workflow))
    .map(({ revisions }) => revisions.at(-1).attributes.deploymentHint);

test('a suggested name is numbered until it is free, and a repeat makes no second object', async () => {
  await save('One');
  await save('One');
  await save('Two');
  await save('Two', { fileName: ' v1.2 ' });
  await save('Two', { fileName: ' v1.2 ' });
  expect(newNames()).toEqual(['price-list-2.docx', 'price-list-3.docx', 'v1.2.docx']);
});

test.each([
  ['Café & Crème: 50 %', 'cafe-creme-50.docx'],
  ['Новости', 'новости.docx'],
  ['???', 'object.docx'],
  ['Index', 'index-2.docx'],
])('the title %s suggests %s', async (title, name) => {
  await save('One', { title });
  expect(newNames()).toEqual([name]);
});

test.each([
  ['Price-List', 'fileNameTaken'],
  ['../up', 'badFileName'],
  ['two words', 'badFileName'],
])('the name %s is refused, for a new object and in Properties', async (fileName, problem) => {
  await expect(save('One', { fileName })).rejects.toMatchObject({ problem });
  await save('One', { fileName: 'free' });
  const changes = [{ key: 'deploymentHint', kind: 'fileName', from: 'free.docx', value: fileName }];
  await expect(applyProperties(desk.context, await desk.look('18'), changes)).rejects.toMatchObject({ problem });
  expect(newNames()).toEqual(['free.docx']);
});

test('a topic takes its parent’s template, and a repeat makes no second one', async () => {
  await desk.wcm.change({ objectData: { objectId: place.topic, template: SAMPLE.template } });
  await createTopic(desk.context, place);
  await expect(createTopic(desk.context, place)).rejects.toMatchObject({ problem: 'fileNameTaken' });
  expect(newNames()).toEqual(['price-list']);
  expect(await desk.wcm.get({ oid: '18', attributeKeys: ['template'] })).toEqual({ template: SAMPLE.template });
});
