import { runSequences } from './sequences';

test('nothing goes live early or unseen, the status is true, and unfinished work is listed', async () => {
  expect([...(await runSequences(100))]).toEqual(
    expect.arrayContaining([
      'asked earlierRelease',
      'live on its date',
      'live earlier, as agreed',
      'live with another title',
      'live with another deploymentHint',
      'live with another template',
      'live with another topic',
      'submitted again',
      'released over a scheduled version',
      'part released',
      'changedMeanwhile',
      'back online',
      'status while deploying',
      'status while offline',
      'listed in checkedOut',
      'listed in drafts',
      'listed in rejected',
      'listed in submitted',
    ]),
  );
}, 300_000);
