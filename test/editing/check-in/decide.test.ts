import { factsOf, startAttempt } from '../../../src/editing/check-in/attempt';
import { decide } from '../../../src/editing/check-in/decide';

const colours = { code: 'formattingDropped', kinds: ['colours'] };
const comments = { code: 'comments', count: 1 };
const rewritten = { kind: 'otherContent', reason: 'rewritten' };
const late = { kind: 'otherContent', reason: 'lateInsertion' };
const free = { holder: undefined, mayCheckOut: true };
const theirs = { serverHash: 'theirs' };

const ordinary = {
  holder: 'me',
  mayCheckOut: false,
  lockedHere: false,
  baseHash: 'base',
  serverHash: 'base',
  sameAsServer: false,
  untouched: false,
  keepsCheckOut: false,
  isRepeat: false,
  doubts: [],
  unsendable: [],
  warnings: [],
  picturesToCreate: false,
};

test.each([
  ['an edit under my lock', {}, {}, 'send'],
  ['no edit', { untouched: true }, {}, 'askUnchanged'],
  ['an edit that was undone', { sameAsServer: true }, {}, 'askUnchanged'],
  ['no edit, and a yes', { untouched: true }, { sendUnchanged: true }, 'send'],
  ['no edit and no lock', { ...free, untouched: true }, {}, 'alreadyThere'],
  ['a repeat that keeps the lock', { ...theirs, sameAsServer: true, keepsCheckOut: true }, {}, 'alreadyThere'],
  ['only edits that can’t be sent', { sameAsServer: true, unsendable: [colours] }, {}, 'warn'],
  ['those, seen', { sameAsServer: true, unsendable: [colours] }, { warnings: [colours] }, 'askUnchanged'],
  ['other content on the server', theirs, {}, 'askConflict'],
  ['other content, and my copy untouched', { ...theirs, untouched: true }, {}, 'askConflict'],
  ['other content, and a yes to it', theirs, { writeOver: ['theirs'] }, 'send'],
  ['other content, and a yes to an earlier one', theirs, { writeOver: ['earlier'] }, 'askConflict'],
  ['an unknown base', { baseHash: undefined }, {}, 'askConflict'],
  ['someone else’s lock', { holder: 'other' }, { writeOver: ['base'] }, 'askConflict'],
  ['a lost lock', free, {}, 'askLockLost'],
  ['a lost lock and other content', { ...free, ...theirs }, {}, 'askConflict'],
  ['those, and a yes', { ...free, ...theirs }, { writeOver: ['theirs'] }, 'lock'],
  ['a lock that is lost again', { ...free, lockedHere: true }, {}, 'giveUp'],
  ['a new warning', { warnings: [colours, comments] }, { warnings: [colours] }, 'warn'],
  ['a warning before pictures', { warnings: [comments], picturesToCreate: true }, {}, 'warn'],
  ['a repeat of what arrived', { isRepeat: true, sameAsServer: true, keepsCheckOut: true }, {}, 'alreadyThere'],
  ['a doubt', { doubts: [rewritten], warnings: [comments] }, {}, 'askDoubt'],
  ['a doubt, and a yes', { doubts: [rewritten] }, { doubts: ['otherContent'] }, 'send'],
  ['a rewrite and other content', { ...theirs, doubts: [rewritten] }, {}, 'askConflict'],
  ['those, and a yes to the conflict', { ...theirs, doubts: [rewritten] }, { writeOver: ['theirs'] }, 'send'],
  ['a late insertion and other content', { ...theirs, doubts: [late] }, { writeOver: ['theirs'] }, 'askDoubt'],
  ['a doubt, and no edit', { doubts: [late], untouched: true }, {}, 'askUnchanged'],
  ['those, and a yes to sending it', { doubts: [late], untouched: true }, { sendUnchanged: true }, 'askDoubt'],
  ['new pictures', { picturesToCreate: true }, {}, 'createPictures'],
])('%s', (_, facts, agreed, step) => {
  const nothing = { sendUnchanged: false, doubts: [], writeOver: [], warnings: [] };
  expect(decide({ ...ordinary, ...facts, agreed: { ...nothing, ...agreed } }).step).toBe(step);
});

describe('a Word file that seems unchanged', () => {
  function stepFor(warnings, doubts) {
    const binding = { format: 'docx', baseHash: 'base', fingerprint: 'same', inherited: {} };
    const attempt = startAttempt({ options: {} }, { binding, mine: { fingerprint: 'same' } });
    const server = { hash: 'base', object: { holder: 'me', actions: [] } };
    return decide(factsOf(attempt, { server, prepared: { sameAsServer: true, warnings }, doubts }));
  }

  test('tells of edits that could not be read before it offers to discard', () => {
    const unread = { code: 'editsUnread' };
    expect(stepFor([{ code: 'wordLosses' }, unread], [])).toEqual({ step: 'warn', warnings: [unread] });
  });

  test.each(['otherKind', 'oldWordType'])('still asks about %s', (kind) => {
    expect(stepFor([], [{ kind }])).toEqual({ step: 'askDoubt', doubt: { kind } });
  });
});
