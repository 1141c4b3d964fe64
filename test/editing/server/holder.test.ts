import { discard } from '../../../src/editing/check-out/discard';
import { myCheckOuts } from '../../../src/editing/server/search';
import { clientFor, SAMPLE } from '../../support/accounts';
import { DIFFERENCES } from '../../support/differing-server';
import { browserAt } from '../../support/line';
import { useSite } from '../../support/site';

const oid = SAMPLE.priceList;

describe.each([true, false])('where actions are listed by rights (own words in the log: %s)', (ownLogWords) => {
  const site = useSite({ listsActionsByRights: true, ownLogWords });
  const colleagueTakesIt = () => clientFor(site.sandbox.url, 'editor2').checkOut({ oid });
  const stored = () => site.sandbox.store.data.objects[oid].revisions.at(-1);

  async function expectColleagues(desk) {
    const object = await desk.look(oid);
    expect([object.holder, (await myCheckOuts(desk.context, 0)).objects]).toEqual(['other', []]);
    await discard(desk.context, object);
    expect(stored()).toMatchObject({ state: 'checked_out', modifiedBy: 'editor2' });
  }

  test('a colleague’s check-out is not mine, and Discard leaves it', async () => {
    await colleagueTakesIt();
    await expectColleagues(site.desk());
  });

  test.each(['editor', 'u4711'])('nor is it after mine was undone, signed in as %s', async (name) => {
    const desk = site.desk();
    desk.context.user = name;
    await desk.checkOut(oid);
    expect(desk.seen.get(oid).holder).toBe('me');
    await site.admin.undoCheckOut({ oids: [oid] });
    await colleagueTakesIt();
    await expectColleagues(desk);
  });

  test('nor if the line broke right after my check-out', async () => {
    const { line, window } = browserAt(site.sandbox.url);
    const desk = window();
    line.spoil('checkOut', '', { meanwhile: () => void (line.isCut = true) });
    await desk.checkOut(oid).catch(() => undefined);
    line.mend();
    await site.admin.undoCheckOut({ oids: [oid] });
    await colleagueTakesIt();
    await expectColleagues(desk);
  });

  test('mine is mine in another browser, and after a colleague’s remark', async () => {
    await site.desk().checkOut(oid);
    await site.admin.addRemark({ oid, remark: 'How long?' });
    expect((await site.desk().look(oid)).holder).toBe('me');
  });

  test('mine is mine where the server leaves modifiedBy alone', async () => {
    const desk = site.desk();
    DIFFERENCES['leaves modifiedBy alone'](desk.wcm);
    await desk.checkOut(oid);
    desk.word.type('Mine');
    expect([await desk.checkIn(oid), desk.questions]).toEqual([true, []]);
  });
});
