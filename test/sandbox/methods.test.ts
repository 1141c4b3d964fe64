import { zipSync } from 'fflate';
import { startSandbox } from '../../src/sandbox/server';
import { filters, OPERATION_NAMES, sortBy } from '../../src/wcm';
import { clientFor, SAMPLE } from '../support/accounts';
import { textOf } from '../support/docx';

const {
  root,
  products,
  press,
  company,
  system,
  template,
  priceList,
  catalogue,
  picture,
  aboutUs,
  submitted,
  withoutContent,
  rejected,
  care,
  warranty,
  directions,
  workflow,
} = SAMPLE;
const FUTURE = new Date('2099-01-01T00:00Z');
const [DENIED, NOT_PERMITTED, NOT_FOUND] = ['AccessDenied', 'ActionNotPermitted', 'ObjectNotFound'];

let sandbox, editor, editor2, reviewer, admin;
beforeEach(async () => {
  sandbox = await startSandbox();
  [editor, editor2, reviewer, admin] = ['editor', 'editor2', 'reviewer', 'admin'].map((user) =>
    clientFor(sandbox.url, user),
  );
});
afterEach(() => sandbox.close());

const bytes = (text) => new TextEncoder().encode(text);
const names = async (list) => (await list).map(({ name }) => name);
const read = async (oid, key) => (await admin.get({ oid, attributeKeys: [key] }))[key];
const state = async (oid) => (await read(oid, 'objectState')).name;
const text = async (oid) => new TextDecoder().decode(await admin.getContent({ oid }));
const refused = (call, exception) => expect(call).rejects.toMatchObject({ exception: `${exception}Exception` });
const hide = (oid) => admin.change({ objectData: { objectId: oid, ACL: { entries: [] } } });
const page = (topic, title, html) =>
  editor.create({ objectData: { topic, objectType: 'HTML', title }, content: bytes(html) });
const fetchPage = async (path) =>
  fetch(new URL(`/pages/${path}`, sandbox.url), { headers: { Authorization: `Basic ${btoa('admin:admin')}` } });
const start = { workflowOid: workflow, startTransition: 'Start' };
const assign = (oid = care) => editor.assignWorkflow({ oid, ...start });
const activity = async (oid) => (await admin.getAssignedWorkflow({ oid }))?.currentActivity.name;
async function forward(wcm, name, oid = care) {
  const current = await wcm.getAssignedWorkflow({ oid });
  await wcm.forward({
    workflow: current,
    transition: current.currentActivity.transitions.find((way) => way.name === name),
    remark: name,
  });
}

const METHODS = {
  async getGroupProfiles() {
    const [group, ...others] = await admin.getGroupProfiles({ filter: filters.like('name', 'Ed*') });
    expect([await names(group.members), others]).toEqual([['editor', 'editor2'], []]);
    await refused(editor.getGroupProfiles(), DENIED);
  },
  async getRoleProfiles() {
    expect(await names(admin.getRoleProfiles())).toEqual(['Administrators']);
    await refused(editor.getRoleProfiles(), DENIED);
  },
  async getUserProfiles() {
    const users = await admin.getUserProfiles({
      sortList: [sortBy('name', 'descending')],
      startResult: 1,
      numberOfResults: 1,
    });
    expect(users).toMatchObject([{ name: 'editor2', subsitute: { name: 'editor' }, groups: [{ name: 'Editors' }] }]);
    await refused(admin.getUserProfiles({ filter: filters.greater('name', 'a') }), 'VipApi');
    await refused(editor.getUserProfiles(), DENIED);
  },
  async getFunctionalAreas() {
    expect((await admin.getFunctionalAreas())[0]).toMatchObject({
      name: 'VIP',
      users: [],
      groups: [{ name: 'Editors' }],
      roles: [{ name: 'Administrators' }],
    });
    await refused(editor.getFunctionalAreas(), DENIED);
  },
  getAttributeSets: async () =>
    expect(await editor.getAttributeSets()).toContainEqual({ name: 'Picture', attributeNames: ['copyright'] }),
  getObjectCategories: async () => expect(await names(editor.getObjectCategories())).toEqual(['Offer']),
  getObjectTypes: async () =>
    expect((await editor.getObjectTypes())[0]).toMatchObject({ name: 'TOPIC', topic: true, mimeType: 'text/html' }),
  getWebsiteNames: async () => expect(await editor.getWebsiteNames()).toEqual(['InternetSite']),
  async getDeploymentSystems() {
    expect((await editor.getDeploymentSystems({ website: 'InternetSite' })).map(({ type }) => type)).toEqual([
      'edit',
      'qa',
      'prod',
    ]);
    await refused(editor.getDeploymentSystems({ website: 'Other' }), NOT_FOUND);
  },
  async getRunlevel() {
    sandbox.store.transaction(() => (sandbox.store.data.runlevel = 8));
    expect([(await editor.getRunlevel()).level, await state(care)]).toEqual([8, 'edited']);
    await refused(editor.checkOut({ oid: care }), 'Runlevel');
  },
  listAllRunlevels: async () =>
    expect((await editor.listAllRunlevels()).map(({ level }) => level)).toEqual([...Array(11).keys()]),
  getLanguages: async () => expect((await editor.getLanguages()).map(({ language }) => language)).toEqual(['en', 'de']),
  getVIPVersion: async () => expect((await editor.getVIPVersion()).versionString).toMatch(/^9\.5/),
  async changePassword() {
    await editor.changePassword({ newPassword: 'größer' });
    expect(await editor.getWebsiteNames()).toHaveLength(1);
    await expect(clientFor(sandbox.url, 'editor').getWebsiteNames()).rejects.toMatchObject({ problem: 'unauthorized' });
  },
  async logout() {
    await editor.addRemark({ oid: care });
    await editor.logout();
    expect(sandbox.logins.count()).toEqual({ logins: 0, licences: 0 });
  },
  async substituteLogin() {
    await editor2.substituteLogin({ userName: 'editor' });
    await editor2.checkOut({ oid: care });
    expect((await read(care, 'modifiedBy')).name).toBe('editor');
    await refused(reviewer.substituteLogin({ userName: 'editor' }), DENIED);
  },

  async checkIn() {
    await refused(editor.checkIn({ oid: care, content: bytes('x') }), NOT_PERMITTED);
    await editor.checkOut({ oid: care });
    await refused(editor2.checkIn({ oid: care, content: bytes('x') }), 'ObjectInUse');
    await editor.checkIn({ oid: care, content: bytes('kept'), keepCheckOut: true });
    expect([await state(care), await text(care)]).toEqual(['checked_out', 'kept']);
  },
  async checkOut() {
    await refused(reviewer.checkOut({ oid: care }), DENIED);
    await refused(editor.checkOut({ oid: submitted }), NOT_PERMITTED);
    await editor.checkOut({ oid: care });
    expect(await state(care)).toBe('checked_out');
  },
  async directRelease() {
    await refused(editor.directRelease({ oids: [care] }), NOT_PERMITTED);
    await refused(reviewer.directRelease({ oids: [rejected] }), NOT_PERMITTED);
    await editor.directRelease({ oids: [directions], pendingReleaseDate: FUTURE });
    expect(await state(directions)).toBe('release_at');
  },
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
  async submitImmediately() {
    await editor.submitImmediately({ oids: [care, rejected] });
    expect([await state(care), await state(rejected)]).toEqual(['submitted', 'submitted']);
    await refused(editor.submitImmediately({ oids: [care] }), NOT_PERMITTED);
  },
  async undoCheckOut() {
    await refused(editor.undoCheckOut({ oids: [catalogue] }), NOT_PERMITTED);
    await editor.checkOut({ oid: catalogue });
    await editor.undoCheckOut({ oids: [catalogue] });
    expect(await state(catalogue)).toBe('released');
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

  async addRemark() {
    await editor.addRemark({ oid: submitted, remark: 'Note' });
    expect([(await editor.getLastLogEntries({ oid: submitted }))[0].remark, await state(submitted)]).toEqual([
      'Note',
      'submitted',
    ]);
    await refused(editor.addRemark({ oid: template }), DENIED);
  },
  async change() {
    await editor.change({
      objectData: { objectId: aboutUs, keywords: ['a', 'b'], department: 'Sales', reviewDate: FUTURE },
    });
    expect(
      await editor.get({ oid: aboutUs, attributeKeys: ['title', 'keywords', 'department', 'reviewDate'] }),
    ).toEqual({ title: 'About us', keywords: ['a', 'b'], department: 'Sales', reviewDate: FUTURE });
    expect(await state(aboutUs)).toBe('edited');
    await refused(editor.change({ objectData: { objectId: care, contentSize: 1 } }), 'Attribute');
    await refused(editor.change({ objectData: { objectId: care, ACL: { entries: [] } } }), DENIED);
    await editor.checkOut({ oid: care });
    await refused(editor.change({ objectData: { objectId: care, title: 'x' } }), NOT_PERMITTED);
  },
  checkReferencesForDelete: async () =>
    expect(await editor.checkReferencesForDelete({ oids: [picture, care] })).toEqual([picture]),
  async checkReferencesForRelease() {
    const oid = await page(products, 'Links', '<a href="care.pdf">');
    expect(await editor.checkReferencesForRelease({ oids: [oid] })).toEqual([]);
    await editor.submit({ oids: [oid] });
    expect([
      await editor.checkReferencesForRelease({ oids: [oid] }),
      await editor.checkReferencesForRelease({ oids: [oid, care] }),
    ]).toEqual([[oid], []]);
  },
  async checkReferencesForSubmit() {
    const oid = await page(products, 'Links', '<a href="care.pdf">');
    expect([
      await editor.checkReferencesForSubmit({ oids: [oid, aboutUs] }),
      await editor.checkReferencesForSubmit({ oids: [oid, care] }),
    ]).toEqual([[oid], []]);
  },
  async convertContent() {
    const oid = await editor.create({
      objectData: { topic: press, objectType: 'COMPOUND', title: 'Kit' },
      content: zipSync({ 'a.txt': bytes('A') }),
    });
    await refused(reviewer.convertContent({ oid }), DENIED);
    await refused(editor.convertContent({ oid: care }), NOT_PERMITTED);
    await editor.convertContent({ oid });
    await editor.convertContent({ oid });
    expect(await Promise.all((await editor.getChildren({ oid, view: 3 })).map(text))).toEqual(['A']);
  },
  async copy() {
    const oid = await editor.copy({ oid: catalogue, newParentOID: products });
    expect([await read(oid, 'title'), await state(oid), await state(catalogue), await text(oid)]).toEqual([
      'Catalogue',
      'edited',
      'released',
      await text(catalogue),
    ]);
    await refused(editor.copy({ oid: catalogue, newParentOID: system }), DENIED);
    await refused(editor.copy({ oid: submitted, newParentOID: press }), NOT_PERMITTED);
  },
  async create() {
    const oid = await page(press, 'New', 'Hello');
    expect([await state(oid), await read(oid, 'topic'), await text(oid)]).toEqual(['edited', press, 'Hello']);
    await refused(page(system, 'New', ''), DENIED);
    await refused(editor.create({ objectData: { topic: press, objectType: 'TEMPLATE', title: 'x' } }), DENIED);
    await refused(editor.create({ objectData: { topic: press, title: 'x' } }), 'Attribute');
  },
  async delete() {
    await refused(reviewer.delete({ oids: [care] }), DENIED);
    await refused(editor.delete({ oids: [submitted] }), NOT_PERMITTED);
    await editor.delete({ oids: [care, catalogue] });
    await refused(state(care), NOT_FOUND);
    expect(await state(catalogue)).toBe('deleted');
  },
  async depublishPage() {
    const args = { dplSystem: 'InternetSite_prod', oids: [catalogue] };
    await refused(editor.depublishPage(args), DENIED);
    const before = await fetchPage('prod/products/catalogue.pdf');
    await reviewer.depublishPage(args);
    expect([before.status, (await fetchPage('prod/products/catalogue.pdf')).status]).toEqual([200, 404]);
    await refused(editor.generatePage(args), NOT_PERMITTED);
  },
  async destroy() {
    await refused(reviewer.destroy({ oids: [catalogue] }), NOT_PERMITTED);
    await editor.delete({ oids: [catalogue] });
    await refused(editor.destroy({ oids: [catalogue] }), DENIED);
    await reviewer.destroy({ oids: [catalogue] });
    await refused(admin.getVersionList({ oid: catalogue }), NOT_FOUND);
  },
  async generatePage() {
    await admin.checkOut({ oid: template });
    await admin.checkIn({ oid: template, content: bytes('<body>Draft frame{VIPCONTENT}</body>') });
    const framed = async (useReleasedTemplate) => {
      await editor.generatePage({ dplSystem: 'InternetSite_edit', oids: [aboutUs], useReleasedTemplate });
      return (await (await fetchPage('edit/company/about.html')).text()).includes('Draft frame');
    };
    expect([await framed(true), await framed(false)]).toEqual([false, true]);
    await hide(aboutUs);
    await refused(framed(true), NOT_FOUND);
  },
  async get() {
    expect(
      await editor.get({ oid: priceList, version: { major: 1, minor: 0, micro: 0 }, attributeKeys: ['objectState'] }),
    ).toMatchObject({ objectState: { name: 'released' } });
    await refused(editor.get({ oid: priceList, version: await read(priceList, 'version') }), NOT_FOUND);
    await refused(editor.get({ oid: care, attributeKeys: ['colour'] }), 'Attribute');
    await hide(care);
    await refused(editor.get({ oid: care }), NOT_FOUND);
  },
  async getCheckOutContent() {
    expect(
      [new TextDecoder().decode(await editor.getCheckOutContent({ oid: aboutUs })), await text(aboutUs)].map((html) =>
        html.includes('generator'),
      ),
    ).toEqual([true, false]);
    await hide(aboutUs);
    await refused(editor.getCheckOutContent({ oid: aboutUs }), NOT_FOUND);
  },
  async getChildren() {
    expect([await editor.getChildren({ oid: press }), await editor.getChildren({ oid: template, view: 2 })]).toEqual([
      [submitted, withoutContent],
      [aboutUs],
    ]);
    await hide(press);
    await refused(editor.getChildren({ oid: press }), NOT_FOUND);
  },
  async getContent() {
    expect(textOf(await editor.getContent({ oid: priceList, version: { major: 1, minor: 0, micro: 0 } }))).toContain(
      '2,900',
    );
    await refused(editor.getContent({ oid: withoutContent }), 'VipApi');
    await hide(care);
    await refused(editor.getContent({ oid: care }), NOT_FOUND);
  },
  async getDeploymentJobs() {
    const jobs = () => editor.getDeploymentJobs({ dplSystem: 'InternetSite_prod', oid: directions });
    expect(await jobs()).toEqual([]);
    await editor.directRelease({ oids: [directions], pendingReleaseDate: FUTURE });
    expect(await jobs()).toMatchObject([{ objectId: directions }]);
  },
  async getExternalLinks() {
    expect(await editor.getExternalLinks({ oids: [aboutUs, root] })).toEqual([
      { url: 'https://partner.example/', objectId: aboutUs },
    ]);
    await hide(aboutUs);
    await refused(editor.getExternalLinks({ oids: [aboutUs] }), NOT_FOUND);
  },
  async getLastLogEntries() {
    const actions = async (first, number) =>
      (await editor.getLastLogEntries({ oid: priceList, first, number })).map(({ action }) => action);
    expect([await actions(-1, 2), await actions(1, -1)]).toEqual([
      ['checkIn', 'checkOut'],
      ['submit', 'create'],
    ]);
    await hide(priceList);
    await refused(actions(-1, 1), NOT_FOUND);
  },
  async getParent() {
    expect([
      await editor.getParent({ oid: care }),
      await editor.getParent({ oid: care, toRoot: true }),
      await editor.getParent({ oid: root }),
    ]).toEqual([[products], [products, root], []]);
  },
  async getVersionList() {
    expect(
      (await editor.getVersionList({ oid: priceList })).map((version) => Object.values(version).join('.')),
    ).toEqual(['0.0.1', '0.1.0', '1.0.0', '1.0.1']);
    await hide(priceList);
    await refused(editor.getVersionList({ oid: priceList }), NOT_FOUND);
  },
  async move() {
    await refused(editor.move({ oid: rejected, newParentOID: press }), NOT_PERMITTED);
    await refused(editor.move({ oid: press, newParentOID: press }), NOT_PERMITTED);
    await refused(reviewer.move({ oid: care, newParentOID: press }), DENIED);
    await editor.move({ oid: catalogue, newParentOID: press });
    expect([await read(catalogue, 'topic'), await state(catalogue)]).toEqual([press, 'edited']);
  },
  async multiImport() {
    const part = (name, html) => ({
      objectData: { title: name, deploymentHint: name, objectType: 'HTML' },
      content: bytes(html),
    });
    const children = [part('a.html', '<a href="b.html">'), part('b.html', ''), part('unlinked.html', '')];
    const imported = async (topic, title, content) => {
      const initialData = { topic, objectType: 'TOPIC', title, deploymentHint: title, description: 'Shared' };
      const oid = await editor.multiImport({ initialData, imports: { content, children } });
      return (await editor.filter({ startOID: oid, filter: filters.equal('description', 'Shared') })).map(
        (row) => row.title,
      );
    };
    expect(await imported(press, 'linked', bytes('<a href="a.html">'))).toEqual(['linked', 'a.html', 'b.html']);
    expect(await imported(press, 'all', null)).toEqual(['all', 'a.html', 'b.html', 'unlinked.html']);
    await refused(imported(system, 'denied', null), DENIED);
  },
  async restoreVersion() {
    const version = { major: 1, minor: 0, micro: 0 };
    await refused(reviewer.restoreVersion({ oid: priceList, version }), DENIED);
    await refused(editor.restoreVersion({ oid: submitted, version }), NOT_PERMITTED);
    await editor.restoreVersion({ oid: priceList, version });
    expect([textOf(await editor.getContent({ oid: priceList })), await state(priceList)]).toEqual([
      expect.stringContaining('2,900'),
      'edited',
    ]);
  },
  async sortParentsFirst() {
    expect(await editor.sortParentsFirst({ oids: [care, picture, products, company, root] })).toEqual([
      root,
      products,
      care,
      company,
      picture,
    ]);
  },
  async filter() {
    const found = await editor.filter({
      startOID: products,
      filter: filters.equal('objectType', 'PDF'),
      sortList: [sortBy('title')],
      startResult: 1,
      attributeKeys: ['title'],
    });
    expect(found).toEqual([{ title: 'Catalogue' }, { title: 'Warranty terms' }]);
    await refused(editor.filter({ startOID: care }), NOT_PERMITTED);
  },
};

test.each(OPERATION_NAMES)('%s', (name) => METHODS[name]());
test('there are 63', () => expect(OPERATION_NAMES).toHaveLength(63));
