import { filters, sortBy } from '../../../src/wcm';
import { DENIED, editor, admin, names, refused, testEach } from './site';

testEach({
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
});
