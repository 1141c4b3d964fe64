import * as transitions from '../../../src/editing/document/transitions';

const HOUR = 3600_000;
const NOW = 100 * HOUR;
const origin = { id: 'a', website: 'Site', oid: '7', created: 'then', title: 'Prices', format: 'docx', kind: 'zip' };
const base = { baseHash: 'h1', stamp: 's1', fingerprint: 'f1', inherited: { styles: 'x' }, checkedOut: true };
const idle = { formatVersion: 1, ...origin, merged: false, ...base, losses: ['headers'] };
const reading = { fingerprint: 'f2', inherited: {}, references: [['new', 'old']] };
const write = { sent: 'h2', sentReading: reading };
const job = { queued: 'key', queuedFingerprint: 'f2', outboxId: 'entry' };
const insertion = (hash, time = NOW) => ({ title: hash, hash, sample: [], time });
const many = Array.from({ length: 10 }, (_, index) => insertion(`i${index}`));
const strays = [insertion('late')];
const busy = { ...idle, ...write, ...job, strays };
const later = { ...idle, baseHash: 'h2', checkedOut: false };

test.each([
  [
    'checkedOut',
    'starts from the stored content',
    [origin, { baseHash: 'h1', stamp: 's1' }],
    { ...idle, fingerprint: 'h1', inherited: {}, losses: [] },
  ],
  ['checkedOut', 'takes a reading that is given', [origin, base], { ...idle, losses: [] }],
  ['inserted', 'takes what was read back', [idle, reading], { ...idle, ...reading, merged: true }],
  ['doubted', 'marks the copy', [idle], { ...idle, doubtful: true }],
  ['embedded', 'adds the sample', [idle, [1, 2]], { ...idle, sample: [1, 2] }],
  ['lockChanged', 'leaves the base', [busy, { checkedOut: false }], { ...busy, checkedOut: false }],
  ['sending', 'leaves the base', [idle, 'h2', reading], { ...idle, ...write }],
  ['failed', 'forgets only the write', [busy], { ...idle, ...job, strays }],
  [
    'confirmed',
    'moves the base, and ends the job, the losses and the doubt',
    [{ ...busy, doubtful: true }, { baseHash: 'h2', checkedOut: false }, NOW],
    { ...later, stamp: undefined, losses: [], strays },
  ],
  [
    'confirmed',
    'stops expecting an insertion after an hour',
    [{ ...idle, strays: [insertion('old', NOW - HOUR), insertion('young', NOW - HOUR + 1)] }, base, NOW],
    { ...idle, losses: [], strays: [insertion('young', NOW - HOUR + 1)] },
  ],
  [
    'seenOnServer',
    'confirms what was sent',
    [busy, 'h2'],
    { ...idle, ...job, ...reading, strays, baseHash: 'h2', stamp: undefined },
  ],
  ['seenOnServer', 'ignores other content', [busy, 'h3'], busy],
  ['seenOnServer', 'learns nothing from the base itself', [{ ...busy, sent: 'h1' }, 'h1'], { ...busy, sent: 'h1' }],
  ['queued', 'names the check-in', [idle, 'key', 'f2'], { ...idle, queued: 'key', queuedFingerprint: 'f2' }],
  ['caughtUp', 'ends a job that went out', [busy, { ...later, ...job }], { ...later, strays }],
  [
    'caughtUp',
    'learns of a write without an answer',
    [
      { ...idle, ...job, strays },
      { ...busy, strays: [] },
    ],
    busy,
  ],
  ['caughtUp', 'keeps its own later write', [busy, { ...idle, ...job, sent: 'h3' }], busy],
  ['copied', 'passes on no job', [busy, 'b'], { ...idle, id: 'b', strays }],
  ['leftBehind', 'goes back to an older base', [idle, 'h0'], { ...idle, baseHash: 'h0', stamp: undefined }],
  ['leftBehind', 'fits no content without one', [idle], { ...idle, baseHash: 'unknown', stamp: undefined }],
  ['expecting', 'adds nothing for no insertion', [idle, []], idle],
  [
    'expecting',
    'lists each content once',
    [busy, [insertion('other'), insertion('late')]],
    { ...busy, strays: [insertion('other'), insertion('late')] },
  ],
  ['expecting', 'keeps ten', [idle, [insertion('first'), ...many]], { ...idle, strays: many }],
])('%s %s', (name, _, args, expected) => {
  const before = JSON.stringify(args);
  expect(transitions[name](...args)).toEqual(expected);
  expect(JSON.stringify(args)).toBe(before);
});
