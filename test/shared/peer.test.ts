import { filters, sortBy } from '../../src/wcm';
import { AWKWARD_TEXTS, clientFor } from '../support/accounts';
import { startPeer } from '../support/shared';

describe.each([true, false])('against Apache Axis (multiRefs: %s)', (multiRefs) => {
  let peer;
  beforeAll(async () => (peer = await startPeer(multiRefs)));
  beforeEach(() => peer.control('reset'));
  afterAll(() => peer.close());

  test.each(AWKWARD_TEXTS)('the title and remark %j come back unchanged', async (text) => {
    const wcm = clientFor(peer.url, 'editor2');
    const oid = await wcm.create({ objectData: { topic: '2', objectType: 'DOCX', title: text }, remark: text });
    // Axis writes a carriage return as it is, and XML reads that as part of a line end.
    const expected = text.replaceAll('\r\n', '\n');
    expect([(await wcm.get({ oid })).title, (await wcm.getLastLogEntries({ oid }))[0].remark]).toEqual([
      expected,
      expected,
    ]);
  });

  test('filters, sorting and a one-item result work', async () => {
    const filter = filters.and(
      filters.equal('objectType', 'PDF'),
      filters.not(filters.equal('objectState', 'released')),
      filters.or(filters.like('title', '*0*'), filters.contains('title', '<')),
    );
    const wcm = clientFor(peer.url, 'editor');
    const titles = async (numberOfResults) =>
      (await wcm.filter({ filter, numberOfResults, sortList: [sortBy('title', 'descending')] })).map(
        (row) => row.title,
      );
    expect([await titles(-1), await titles(1)]).toEqual([['a < b & "c"', '1.10', '007'], ['a < b & "c"']]);
  });

  test('users who are each other’s substitute decode, and parallel writes take one licence', async () => {
    const wcm = clientFor(peer.url, 'editor');
    await Promise.all(['3', '4', '5'].map((oid) => wcm.checkOut({ oid, remark: 'from\vWord' })));
    const { modifiedBy } = await wcm.get({ oid: '3', attributeKeys: ['modifiedBy'] });
    expect([modifiedBy.subsitute.name, modifiedBy.subsitute.subsitute]).toEqual([
      'editor2',
      multiRefs ? modifiedBy : null,
    ]);
    expect(await peer.stats()).toMatchObject({ sessions: 1, licences: 1 });
    await wcm.logout();
    expect(await peer.stats()).toMatchObject({ sessions: 0, licences: 0 });
  });
});
