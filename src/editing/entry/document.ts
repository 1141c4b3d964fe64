export { isBoundTo, isOutdated } from '../document/binding';
export { fileNameFor } from '../document/file-names';
export { followingOutbox } from '../document/outbox-binding';
export { prefersNewWindow, setPrefersNewWindow } from '../document/preferences';
export { openFile, reopenCopy } from '../document/recovery';
export { documentBinding } from '../document/remembering';
