import assert from 'node:assert/strict';
import fc from 'fast-check';
import { INSERT_TIMEOUT_MS } from '../../../src/editing/check-out/insert';
import { EditingError } from '../../../src/editing/editing-error';
import { SoapError } from '../../../src/wcm';
import { ACTIONS, boundOid, FILE_ACTIONS } from './actions';
import { objectsIn } from './content';
import { STRANGER } from './stranger';
import { World } from './world';

const WEIGHTS = {
  checkOut: 5,
  checkIn: 6,
  checkInFile: 4,
  download: 2,
  checkInOffline: 3,
  checkInFileOffline: 2,
  reconnect: 5,
  sendNow: 2,
  reject: 2,
  settle: 2,
  undoByAdmin: 3,
};
const MODES = [
  'drop-request',
  'drop-response',
  'drop-response',
  'cut-before',
  'cut-after',
  'cut-after',
  'html',
  'RunlevelException',
  'InvalidContextIdException',
];
const MISBEHAVIOURS = [
  'insertion fails',
  'insertion fails halfway',
  'insertion works but reports failure',
  'insertion arrives late',
  'insertion arrives late',
  'insertion never answers',
  'export is corrupt',
  'no getFileAsync',
];

/** The types of the two objects. */
const SITES = [
  ['DOCX', 'DOCX'],
  ['DOCX', 'DOCX'],
  ['HTML', 'DOCX'],
  ['HTML', 'HTML'],
  ['PDF', 'PDF'],
];
/** Word can't open a PDF, so its users work with files. */
const WITH_PDF = { checkOutInNewWindow: 'download', checkIn: 'checkInFile', checkInOffline: 'checkInFileOffline' };
/** Longer than an entry of the outbox waits after its first failures. */
const STEP_MS = 60_000;

const failure = fc.record({
  on: fc.constantFrom('any', 'any', 'write', 'write', 'checkIn', 'submit'),
  mode: fc.constantFrom(undefined, undefined, undefined, ...MODES),
  meanwhile: fc.option(fc.constantFrom(...Object.keys(STRANGER)), { freq: 2 }),
});
const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name))),
  desk: fc.constantFrom(0, 0, 1, 2, 2, 2),
  oid: fc.constantFrom('2', '2', '3'),
  flag: fc.boolean(),
  types: fc.constantFrom(true, true, false),
  andSubmit: fc.constantFrom(false, false, true),
  settlesAfter: fc.boolean(),
  choice: fc.constantFrom(0, 0, 0, 1, 2, 2, 3),
  pick: fc.nat(5),
  failures: fc.oneof(fc.constant([]), fc.array(failure, { maxLength: 3 })),
  misbehaviour: fc.option(fc.constantFrom(...MISBEHAVIOURS), { freq: 2 }),
});

const plain = { desk: 2, oid: '2', flag: false, types: true, settlesAfter: true, choice: 0, pick: 0, failures: [] };
const example = (types, steps) => [types, steps.map((given) => ({ ...plain, ...given }))];
const OVERTAKEN = [{ action: 'checkIn', failures: [{ on: 'checkIn', mode: 'drop-request', meanwhile: 'edits' }] }];
/** Too rare for a short run to meet by chance. */
const EXAMPLES = [
  [{ action: 'checkOut', oid: '3', misbehaviour: 'insertion arrives late' }, { action: 'checkIn' }],
  [
    { action: 'checkOut', oid: '3', misbehaviour: 'insertion never answers' },
    { action: 'checkIn', choice: 3 },
  ],
  [{ action: 'download' }, { action: 'checkInFile', flag: true }, { action: 'checkInFile', pick: 1, choice: 2 }],
  [{ action: 'checkIn', failures: [{ on: 'write', mode: 'drop-response' }] }],
  [{ action: 'checkInOffline', flag: true }, { action: 'reconnect' }, { action: 'checkIn' }],
  [{ action: 'checkInOffline' }, { action: 'undoByAdmin' }, { action: 'reconnect', desk: 0 }, { action: 'sendNow' }],
  [{ action: 'checkIn' }, { action: 'checkIn', desk: 1, choice: 2 }],
  [{ action: 'undoByAdmin' }, { action: 'checkIn' }, { action: 'checkIn', types: false }],
  [
    { action: 'checkIn', andSubmit: true, failures: [{ on: 'submit', mode: 'cut-after', meanwhile: 'rejects' }] },
    { action: 'reconnect' },
  ],
  [
    { action: 'checkIn', andSubmit: true, failures: [{ on: 'submit', mode: 'cut-before', meanwhile: 'edits' }] },
    { action: 'reconnect' },
  ],
  OVERTAKEN,
  [{ action: 'checkInOffline', andSubmit: true }, { action: 'checkInOffline' }, { action: 'reconnect' }],
  [{ action: 'checkInOffline' }, { action: 'checkInOffline', desk: 0 }, { action: 'reconnect' }],
  [{ action: 'checkInOffline' }, { action: 'checkInFileOffline' }, { action: 'reconnect' }],
].map((steps) => example(SITES[0], steps));
EXAMPLES.push(example(['HTML', 'HTML'], OVERTAKEN), example(['PDF', 'PDF'], OVERTAKEN));

async function takeStep(world, next, seen) {
  const isPdf = world.types[0] === 'PDF';
  const action = (isPdf && WITH_PDF[next.action]) || next.action;
  const desk = action in FILE_ACTIONS && !isPdf ? world.browser : world.desks[next.desk];
  const given = [];
  const choose = ({ kind, reason, choices, when }) => {
    if (choices[next.choice] === 'replaceWaiting')
      world.claims.giveUp([...desk.context.outbox.entries.values()].find(({ entry }) => entry.date === when));
    given.push(`${kind}: ${choices[next.choice]}`);
    seen.add(reason);
    return choices[next.choice];
  };
  Object.assign(desk, { notices: [], answers: new Proxy({}, { get: () => choose }) });
  Object.assign(world, { failures: [...next.failures], uploads: [], overwritten: [], misplaced: [] });
  Object.assign(world, { stepStart: world.history.length, inHand: undefined, changedAfterRead: false });
  world.target = /^(reconnect|sendNow)$/.test(action)
    ? ((await desk.context.outbox.list())[0]?.oid ?? next.oid)
    : /^checkIn(Offline)?$/.test(action)
      ? await boundOid(desk, next.oid)
      : next.oid;
  const waiting = desk.context.outbox.entries.size;
  if (desk.word) desk.word.misbehaviours = new Set([next.misbehaviour]);
  try {
    await ACTIONS[action](world, desk, next);
  } catch (error) {
    if (!(error instanceof EditingError || error instanceof SoapError)) throw error;
    seen.add(error.problem);
  }
  world.offline = false;
  if (desk.word && next.settlesAfter && next.action === 'checkOut') ACTIONS.settle(world, desk);

  if (given.includes('conflict: saveAsNew')) world.claims.excuseSubmit(desk.user, [world.target]);
  world.claims.check();
  const surviving = world.surviving();
  const sent = world.history.slice(world.stepStart).flatMap(({ action, edits }) => (action === 'checkIn' ? edits : []));
  const isUsersWord =
    given.includes('otherContent: checkIn') ||
    (isPdf && (given.includes('otherCheckOut: checkInHere') || sent.some((edit) => world.untraceable.includes(edit))));
  assert.deepEqual(
    world.edits.filter((edit) => !surviving.has(edit)),
    [],
    'An edit is lost.',
  );
  if (!isUsersWord && !given.includes('conflict: overwrite'))
    assert.deepEqual(world.overwritten, [], 'An edit was overwritten without a question.');
  // Keeping a document's text for an object is the editor's own decision.
  if (given.includes('replaceDocument: keepMine')) world.adopted.push(...objectsIn(desk.word.parts.bytes()));
  if (!isUsersWord && !given.includes('conflict: overwrite') && !given.includes('otherCheckOut: checkInHere'))
    assert.deepEqual(
      world.misplaced.filter((name) => !world.adopted.includes(name)),
      [],
      'Content was stored under another object without a question.',
    );
  // A second check-in of unchanged content is the user's own answer to "Nothing has changed".
  if (next.action === 'reconnect')
    assert.ok(world.uploads.filter((name) => name === 'checkIn').length <= waiting, 'Sent twice.');
  else if (!given.includes('unchanged: checkIn')) assert.deepEqual(world.uploads, [...new Set(world.uploads)]);
  [...given, ...desk.notices].forEach((event) => seen.add(event));
  if (world.uploads.includes('checkIn')) seen.add(`${world.types[0]} checked in`);
}

/** Runs random sequences of steps against the invariants, and gives the events that occurred in them. */
export async function runSequences(numRuns) {
  const seen = new Set();
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (task, ms, ...args) => setTimeout(task, ms === INSERT_TIMEOUT_MS ? 0 : ms, ...args);
  const { now } = Date;
  let skipped = 0;
  Date.now = () => now() + skipped;
  const property = fc.asyncProperty(
    fc.constantFrom(...SITES),
    fc.array(step, { minLength: 6, maxLength: 12 }),
    async (types, steps) => {
      const world = new World(types);
      // All start from the same content, so that conflicts are near.
      // Each user gets a PDF once, since edits in an earlier download of it can't be traced.
      const isPdf = types[0] === 'PDF';
      for (const desk of world.desks.slice(isPdf ? 1 : 0)) {
        await desk.checkOut('2');
        if (desk !== world.desks[2]) await world.admin.undoCheckOut({ oids: ['2'] });
      }
      if (!isPdf) await world.browser.checkOut('2');
      for (const next of steps) {
        await takeStep(world, next, seen);
        skipped += STEP_MS;
      }
    },
  );
  await fc.assert(property, { numRuns, examples: EXAMPLES, includeErrorInReport: true }).finally(() => {
    globalThis.setTimeout = setTimeout;
    Date.now = now;
  });
  return seen;
}
