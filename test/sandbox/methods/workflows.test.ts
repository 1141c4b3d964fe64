import { SAMPLE } from '../../support/accounts';
import {
  FUTURE,
  DENIED,
  NOT_PERMITTED,
  NOT_FOUND,
  sandbox,
  editor,
  reviewer,
  admin,
  forward,
  names,
  read,
  state,
  refused,
  hide,
  page,
  start,
  assign,
  activity,
  testEach,
} from './site';

const { root, catalogue, submitted, care, warranty, workflow } = SAMPLE;

testEach({
  async reject() {
    await refused(editor.reject({ oids: [submitted] }), DENIED);
    await refused(reviewer.reject({ oids: [care] }), NOT_PERMITTED);
    await reviewer.reject({ oids: [submitted], emailInfo: { subject: 'No' } });
    expect([await state(submitted), sandbox.store.data.outbox]).toMatchObject([
      'rejected',
      [{ subject: 'No', to: ['editor@company.example'] }],
    ]);
  },
  async release() {
    await refused(editor.release({ oids: [submitted] }), DENIED);
    await refused(reviewer.release({ oids: [submitted, care] }), NOT_PERMITTED);
    await reviewer.release({ oids: [submitted] });
    expect(await state(submitted)).toBe('released');
  },
  async submit() {
    await refused(editor.submit({ oids: [catalogue] }), NOT_PERMITTED);
    const topic = await editor.create({ objectData: { topic: root, objectType: 'TOPIC', title: 'New' } });
    await refused(editor.submit({ oids: [await page(topic, 'Child', '')] }), NOT_PERMITTED);
    await editor.submit({ oids: [care], pendingReleaseDate: FUTURE });
    expect([await state(care), await read(care, 'pendingReleaseDate')]).toEqual(['submitted', FUTURE]);
  },
  async assignWorkflow() {
    await refused(reviewer.assignWorkflow({ oid: care, ...start }), DENIED);
    await refused(assign(submitted), 'Workflow');
    await refused(editor.assignWorkflow({ oid: care, ...start, startTransition: 'Other' }), 'Workflow');
    await assign();
    expect([await activity(care), await state(care)]).toEqual(['Writing', 'edited']);
    await refused(editor.submit({ oids: [care] }), 'Workflow');
  },
  async assignWorkflowAsync() {
    await refused(reviewer.assignWorkflowAsync({ oids: [care], ...start }), DENIED);
    await editor.assignWorkflowAsync({ oids: [care, warranty], ...start });
    expect([await activity(care), await activity(warranty)]).toEqual(['Writing', 'Writing']);
  },
  async forward() {
    await assign();
    const seen = [];
    for (const [wcm, name] of [
      [editor, 'Send to review'],
      [reviewer, 'Send back'],
      [editor, 'Send to review'],
      [reviewer, 'Approve'],
      [admin, 'Publish'],
    ]) {
      await refused(forward(wcm === editor ? reviewer : editor, name), DENIED);
      await forward(wcm, name);
      seen.push(`${await state(care)} ${await activity(care)}`);
    }
    expect(seen).toEqual([
      'submitted Review',
      'rejected Writing',
      'submitted Review',
      'submitted Final approval',
      'released undefined',
    ]);
  },
  async getAssignedJobs() {
    await assign();
    expect([
      await editor.getAssignedJobs(),
      await editor.getAssignedJobs({ activityId: 'review' }),
      await reviewer.getAssignedJobs(),
    ]).toEqual([[care], [], []]);
  },
  async getAssignedWorkflow() {
    expect(await editor.getAssignedWorkflow({ oid: care })).toBeNull();
    await assign();
    expect(await editor.getAssignedWorkflow({ oid: care })).toMatchObject({
      assignedObject: care,
      hasBeenForwarded: false,
      workflowOid: workflow,
    });
  },
  async getAssignedWorkflowActivities() {
    await Promise.all([assign(), assign(warranty)]);
    expect(
      (await editor.getAssignedWorkflowActivities()).map((info) => [info.workflow.name, info.activity.name]),
    ).toEqual([['Two-step review', 'Writing']]);
  },
  async getAssignedWorkflows() {
    await assign();
    await forward(editor, 'Send to review');
    expect([await editor.getAssignedWorkflows(), (await reviewer.getAssignedWorkflows())[0].assignedObject]).toEqual([
      [],
      care,
    ]);
  },
  async getAvailableWorkflows() {
    expect(await names(editor.getAvailableWorkflows())).toEqual(['Two-step review']);
    await hide(workflow);
    expect(await editor.getAvailableWorkflows()).toEqual([]);
  },
  async getWorkflow() {
    const { activities, startActivities } = await editor.getWorkflow({
      workflowOid: workflow,
      version: { major: 1, minor: 0, micro: 0 },
    });
    expect(startActivities[0].transitions[0].toActivity).toBe(activities[1]);
    await refused(editor.getWorkflow({ workflowOid: care }), 'Workflow');
    await hide(workflow);
    await refused(editor.getWorkflow({ workflowOid: workflow }), NOT_FOUND);
  },
  async isForwardable() {
    await assign();
    expect([await editor.isForwardable({ oid: care }), await reviewer.isForwardable({ oid: care })]).toEqual([
      true,
      false,
    ]);
  },
  async isRemovable() {
    await assign();
    expect([await editor.isRemovable({ oid: care }), await admin.isRemovable({ oid: care })]).toEqual([false, true]);
  },
  async removeWorkflow() {
    await assign();
    await refused(editor.removeWorkflow({ oid: care }), DENIED);
    await admin.removeWorkflow({ oid: care });
    expect(await activity(care)).toBeUndefined();
  },
  async removeWorkflowAsync() {
    await Promise.all([assign(), assign(warranty)]);
    await refused(editor.removeWorkflowAsync({ oids: [care] }), DENIED);
    await admin.removeWorkflowAsync({ oids: [care, warranty] });
    expect(await editor.getAssignedJobs()).toEqual([]);
  },

  async delete() {
    await refused(reviewer.delete({ oids: [care] }), DENIED);
    await refused(editor.delete({ oids: [submitted] }), NOT_PERMITTED);
    await editor.delete({ oids: [care, catalogue] });
    await refused(state(care), NOT_FOUND);
    expect(await state(catalogue)).toBe('deleted');
  },
  async destroy() {
    await refused(reviewer.destroy({ oids: [catalogue] }), NOT_PERMITTED);
    await editor.delete({ oids: [catalogue] });
    await refused(editor.destroy({ oids: [catalogue] }), DENIED);
    await reviewer.destroy({ oids: [catalogue] });
    await refused(admin.getVersionList({ oid: catalogue }), NOT_FOUND);
  },
});
