import { toCorrect, toReview } from '../../../src/editing/review/queues';
import { findPage } from '../../../src/editing/server/search';
import { sortBy } from '../../../src/wcm';
import { clientFor } from '../../support/accounts';
import { docx } from '../../support/docx';
import { useMemorySite } from '../../support/memory-site';

const site = useMemorySite();
const oidsOf = ({ objects }) => objects.map(({ oid }) => oid);
async function createAll(titles) {
  const oids = [];
  for (const title of titles) oids.push(await site.create(title, docx('Text')));
  return oids;
}

test.each([{ shufflesTies: true }, { shufflesTies: true, refusesSorting: true }])(
  'with %j, the pages of a list hold each object once, in order',
  async (quirks) => {
    const [last, first, ...equal] = await createAll(['Zebra', 'Apple', ...Array(30).fill('Minutes')]);
    Object.assign(site.quirks, quirks);
    const read = async (sort, start) =>
      oidsOf(await findPage(site.desk().context, { conditions: [], childrenOf: '1', sort }, start));
    const up = sortBy('title');
    expect([...(await read(up, 0)), ...(await read(up, 25))]).toEqual([first, ...equal, last]);
    expect((await read(sortBy('title', 'descending'), 0)).slice(0, 2)).toEqual([last, equal[0]]);
  },
);

test('where the permission filter leaves groups out, work still waits for those who may do it', async () => {
  const [waiting, rejected] = await createAll(['Waiting', 'Rejected']);
  await site.admin.submitImmediately({ oids: [waiting, rejected] });
  await site.admin.reject({ oids: [rejected] });
  site.quirks.ignoresGroupRights = true;
  const [editor, reviewer] = ['editor', 'reviewer'].map((user) => site.desk(null, user).context);
  const lists = [await toReview(reviewer, 0), await toReview(editor, 0), await toCorrect(editor, 0)];
  expect(lists.map(oidsOf)).toEqual([[waiting], [], [rejected]]);
});

test.each([{}, { refusesSorting: true, ignoresGroupRights: true }])(
  'the pane’s searches run with %j',
  async (quirks) => {
    const { paneSearches } = await import('../../../src/editing/self-check/pane-searches');
    const [oid] = await createAll(['Page size: Größe']);
    await site.admin.submitImmediately({ oids: [oid] });
    Object.assign(site.quirks, quirks);
    const found = {};
    for (const { name, run } of paneSearches(clientFor(site.sandbox.url, 'reviewer'), 'reviewer', '1'))
      found[name] = await run();
    expect(found).toMatchObject({ topics: ['1'], 'find by words': [oid], 'to review': [oid], 'my drafts': [] });
  },
);
