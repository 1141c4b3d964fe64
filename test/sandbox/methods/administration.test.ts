import { clientFor, SAMPLE } from '../../support/accounts';
import { DENIED, NOT_FOUND, sandbox, editor, editor2, reviewer, names, read, state, refused, testEach } from './site';

const { care } = SAMPLE;

testEach({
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
});
