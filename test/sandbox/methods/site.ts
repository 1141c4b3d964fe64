import { startSandbox } from '../../../src/sandbox/server';
import { clientFor, SAMPLE } from '../../support/accounts';

export const FUTURE = new Date('2099-01-01T00:00Z');
export const [DENIED, NOT_PERMITTED, NOT_FOUND] = ['AccessDenied', 'ActionNotPermitted', 'ObjectNotFound'];

export let sandbox, editor, editor2, reviewer, admin;
beforeEach(async () => {
  sandbox = await startSandbox();
  [editor, editor2, reviewer, admin] = ['editor', 'editor2', 'reviewer', 'admin'].map((user) =>
    clientFor(sandbox.url, user),
  );
});
afterEach(() => sandbox.close());

export const bytes = (text) => new TextEncoder().encode(text);
export const names = async (list) => (await list).map(({ name }) => name);
export const read = async (oid, key) => (await admin.get({ oid, attributeKeys: [key] }))[key];
export const state = async (oid) => (await read(oid, 'objectState')).name;
export const text = async (oid) => new TextDecoder().decode(await admin.getContent({ oid }));
export const refused = (call, exception) => expect(call).rejects.toMatchObject({ exception: `${exception}Exception` });
export const hide = (oid) => admin.change({ objectData: { objectId: oid, ACL: { entries: [] } } });
export const page = (topic, title, html) =>
  editor.create({ objectData: { topic, objectType: 'HTML', title }, content: bytes(html) });
export const fetchPage = async (path) =>
  fetch(new URL(`/pages/${path}`, sandbox.url), { headers: { Authorization: `Basic ${btoa('admin:admin')}` } });
export const start = { workflowOid: SAMPLE.workflow, startTransition: 'Start' };
export const assign = (oid = SAMPLE.care) => editor.assignWorkflow({ oid, ...start });
export const activity = async (oid) => (await admin.getAssignedWorkflow({ oid }))?.currentActivity.name;
export async function forward(wcm, name, oid = SAMPLE.care) {
  const current = await wcm.getAssignedWorkflow({ oid });
  await wcm.forward({
    workflow: current,
    transition: current.currentActivity.transitions.find((way) => way.name === name),
    remark: name,
  });
}

/** One test for each method, named after it. */
export const testEach = (methods) => test.each(Object.keys(methods))('%s', (name) => methods[name]());
