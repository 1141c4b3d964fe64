import { takeOffline } from '../../../src/editing/review/take-offline';
import { readPublication } from '../../../src/editing/server/publication';
import { SAMPLE } from '../../support/accounts';
import { useSite } from '../../support/site';

const [START, FEBRUARY, MARCH] = ['2027-01-10', '2027-02-01', '2027-03-01'].map((day) => new Date(day));
const HOUR = 3_600_000;
const oid = SAMPLE.aboutUs;

describe.each([[{}], [{ noProductionView: true, yearOneForNoDate: true, releaseKeepsMicro: true }]])(
  '%o',
  (options) => {
    let now;
    beforeEach(() => (now = START));
    const site = useSite({ ...options, now: () => now, deploymentDelayMs: 60_000 });
    const change = () => site.admin.change({ objectData: { objectId: oid, directRelease: true } });
    const release = async (pendingReleaseDate?) => {
      await change();
      await site.admin.submit({ oids: [oid], pendingReleaseDate });
      await site.admin.release({ oids: [oid] });
    };
    const read = async (id = oid) => {
      const desk = site.desk(null);
      const { live, upcoming, isOffline, askedDate } = await readPublication(desk.context, await desk.look(id));
      return { live: live?.label, upcoming: upcoming.map(({ label, date }) => [label, date]), isOffline, askedDate };
    };

    test('a scheduled version is not live while a correction lies on top of it, and is once its date has come', async () => {
      await release(FEBRUARY);
      await change();
      expect(await read()).toMatchObject({ live: '1.0.0', upcoming: [['2.0.0', FEBRUARY]], askedDate: FEBRUARY });
      now = new Date(+FEBRUARY + HOUR);
      expect(await read()).toMatchObject({ live: '2.0.0', upcoming: [], askedDate: undefined });
    });

    test('a scheduled version that a newer one overtakes never goes live', async () => {
      await release(MARCH);
      await release(FEBRUARY);
      await release(MARCH);
      expect((await read()).upcoming).toEqual([
        ['3.0.0', FEBRUARY],
        ['4.0.0', MARCH],
      ]);
    });

    test('a direct release is live whatever its number, but only once it is deployed', async () => {
      await change();
      await site.admin.directRelease({ oids: [oid] });
      const { version } = await site.desk(null).look(oid);
      await change();
      expect(await read()).toMatchObject({ live: '1.0.0', upcoming: [[version, undefined]] });
      now = new Date(+START + HOUR);
      expect(await read()).toMatchObject({ live: version, upcoming: [] });
    });

    test('a release is not live before its deployment, although a scheduled one waits behind it', async () => {
      await release();
      await release(FEBRUARY);
      const scheduled = ['3.0.0', FEBRUARY];
      expect(await read()).toMatchObject({ live: '1.0.0', upcoming: [['2.0.0', undefined], scheduled] });
      now = new Date(+START + HOUR);
      expect(await read()).toMatchObject({ live: '2.0.0', upcoming: [scheduled] });
    });

    test('a page that was taken offline is so for everyone, until its next release', async () => {
      const reviewer = site.desk(null, 'reviewer');
      await takeOffline(reviewer.context, await reviewer.look(oid));
      const page = await fetch(new URL('/pages/prod/company/about.html', site.sandbox.url));
      expect([page.status, await read()]).toMatchObject([404, { live: undefined, isOffline: true }]);
      await release();
      now = new Date(+START + HOUR);
      expect(await read()).toMatchObject({ live: '2.0.0', isOffline: false });
    });

    test('nothing is live of an object that was never released', async () => {
      expect(await read(SAMPLE.submitted)).toMatchObject({ live: undefined, upcoming: [], isOffline: false });
    });
  },
);
