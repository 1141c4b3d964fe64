export { checkIn } from '../check-in/check-in';
export { createTopic, saveAsNewObject, suggestedTitle } from '../check-in/new-object';
export { cancelQueued, sendOutbox, sendQueued } from '../check-in/outbox';
export { type Change, type Preview, previewCheckIn, previewFile } from '../check-in/preview';
export { isEarlierState, isOwn, queueCheckIn, waitingFor } from '../check-in/queue';
export { replaceFile } from '../check-in/replace-file';
export { hasUnsentText } from '../check-in/unsent-text';
