import { reviewQueue, toReview } from '../../../src/editing/review/queues';
import { SAMPLE } from '../../support/accounts';
import { useSite } from '../../support/site';

describe.each([{}, { deletedOnlyInQa: true }])('on a server with %j', (quirks) => {
  const site = useSite(quirks);

  test('the review queue goes oldest first, deletions among the rest', async () => {
    await site.admin.delete({ oids: [SAMPLE.priceList] });
    const { context } = site.desk(null, 'reviewer');
    for (const { objects } of [await toReview(context, 0), await reviewQueue(context)]) {
      const times = objects.map(({ modifiedDate }) => Number(modifiedDate));
      expect(times.length).toBeGreaterThan(1);
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      expect(objects.at(-1).oid).toBe(SAMPLE.priceList);
    }
  });
});
