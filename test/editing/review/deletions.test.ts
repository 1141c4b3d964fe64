import { submittedByMe, toReview } from '../../../src/editing/review/queues';
import { stageAll } from '../../../src/editing/review/staging';
import { readPublication } from '../../../src/editing/server/publication';
import { SAMPLE } from '../../support/accounts';
import { browserAt } from '../../support/line';
import { useSite } from '../../support/site';

const oids = [SAMPLE.priceList, SAMPLE.aboutUs];
const note = { remark: 'Outdated' };
const deleted = ({ objects }) => objects.filter(({ state }) => state === 'deleted');

describe.each([{}, { hidesDestroy: true }, { deletedOnlyInQa: true }])('a deletion on a server with %j', (quirks) => {
  const site = useSite(quirks);
  const states = () => oids.map((oid) => site.sandbox.store.data.objects[oid]?.revisions.at(-1).state);
  let editor, reviewer, line, waiting;
  beforeEach(async () => {
    const browser = browserAt(site.sandbox.url, 'reviewer');
    [editor, reviewer, line] = [site.desk(null), browser.window(null), browser.line];
    await stageAll(editor.context, 'delete', await Promise.all(oids.map(editor.look)), note);
    waiting = deleted(await toReview(reviewer.context, 0));
  });

  test('is listed once for both, with its reason, and only the reviewer may confirm it', async () => {
    const own = deleted(await submittedByMe(editor.context, 0));
    expect([...waiting, ...own].map(({ actions }) => actions.includes('destroy'))).toEqual([true, true, false, false]);
    expect((await readPublication(reviewer.context, await reviewer.look(oids[0]))).log[0]).toMatchObject(note);
  });

  test.each([
    ['destroy', undefined],
    ['reject', 'rejected'],
  ])('takes %s', async (action, state) => {
    expect(await stageAll(reviewer.context, action, waiting, note)).toBe(true);
    expect(states()).toEqual([state, state]);
  });

  test('is not called confirmed when the request was lost', async () => {
    line.spoil('destroy', 'drop-request');
    await expect(stageAll(reviewer.context, 'destroy', [await reviewer.look(oids[0])], note)).rejects.toMatchObject({
      problem: 'notCarriedOut',
    });
    expect(states()).toEqual(['deleted', 'deleted']);
  });
});
