import { runSequences } from './sequences';

test('whatever the users do and whatever fails, no edit is lost, misplaced, overwritten in silence or written twice, and the pane tells the truth', async () => {
  expect([...(await runSequences(60))]).toEqual(
    expect.arrayContaining([
      'conflict: overwrite',
      'lockLost: checkOutAgain',
      'replaceDocument: replace',
      'lateInsertion',
      'insertTimedOut',
      'replyLost',
      'queued',
      'outboxNeedsYou',
      'alreadyCheckedIn',
      'restQueued',
      'alreadySubmitted',
      'waitingCheckIn: replaceWaiting',
      'HTML checked in',
      'PDF checked in',
    ]),
  );
}, 300_000);
